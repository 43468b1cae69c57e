import { toCsv, type Block } from '../../data/csv';
import type { Figure, Surface } from '../../data/figure';
import { plainText } from '../text/mathmode';

/** The numbers behind a figure: all of them, whatever its limits and scales show. */
export function figureToCsv(figure: Figure): string {
  if (figure.type !== 'line') {
    return toCsv([block(0, figure.colourScale.label, pointsOf(figure.surface))]);
  }
  return toCsv(figure.traces.map(({ label, x, y }, at) => block(at, label, { x, y })));
}

type Columns = { readonly x: ArrayLike<number | string> } & Record<
  string,
  ArrayLike<number | string>
>;

function block(index: number, label: string, columns: Columns): Block {
  const repeated = <T>(cell: T): T[] => Array.from({ length: columns.x.length }, () => cell);
  return new Map([
    ['curve', repeated(index + 1)],
    ['label', repeated(plainText(label))],
    ...Object.entries(columns),
  ]);
}

function pointsOf({ x, y, values, triangles }: Surface): Columns {
  const used = [...new Set(triangles)].sort((a, b) => a - b);
  const pick = (column: Float64Array): number[] => used.map((vertex) => column[vertex]!);
  return { x: pick(x), y: pick(y), value: pick(values) };
}
