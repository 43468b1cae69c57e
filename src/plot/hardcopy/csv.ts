import { toCsv, type Block, type Cell } from '../../data/csv';
import { labelOf, type Field } from '../../data/dataset';
import type { Figure, Trace } from '../../data/figure';
import { printedPoints } from '../../math/printed-points';
import { plainText } from '../text/mathmode';

type Columns = Readonly<Record<string, ArrayLike<Cell>>>;

/** All of the numbers behind a figure, before any axis has cut them, folded them or scaled them. */
export function figureToCsv(figure: Figure): string {
  switch (figure.type) {
    case 'line':
      return toCsv(figure.traces.flatMap(membersOf).map(curveBlock));
    case 'surface':
      return toCsv([fieldBlock(figure.field, 0)]);
    case 'contour': {
      const layers = [...(figure.below ?? []), figure, ...(figure.above ?? [])];
      return toCsv(layers.map(({ field }, index) => fieldBlock(field, index)));
    }
  }
}

function block(index: number, label: string, columns: Columns): Block {
  const repeated = (cell: Cell): Cell[] => Array.from({ length: columns.x!.length }, () => cell);
  return new Map(
    Object.entries({ curve: repeated(index + 1), label: repeated(label), ...columns }),
  );
}

/** Each sweep of a family is a curve of its own. */
function membersOf(trace: Trace): Trace[] {
  const { given, sweeps } = trace;
  if (!given || !sweeps) return [trace];
  const { x, y } = given;
  const ends = [...x.keys()].filter((row) => Number.isNaN(x[row]) && Number.isNaN(y[row]));
  return [...ends, x.length].map((end, at) => {
    const start = at === 0 ? 0 : ends[at - 1]! + 1;
    return { ...trace, given: { ...given, x: x.subarray(start, end), y: y.subarray(start, end) } };
  });
}

function curveBlock(trace: Trace, index: number): Block {
  const { x, y } = trace.given ?? trace;
  const names = trace.given?.categories;
  const places = names ? Array.from(x, (place) => names[place - 1]) : x;
  return block(index, plainText(trace.label) || (trace.given?.name ?? ''), { x: places, y });
}

/** A value on a cell stands at its centre. The material tells apart two values at one point. */
function fieldBlock(field: Field, index: number): Block {
  const [quantity] = field.quantities;
  const { places, groups } = printedPoints(field, quantity ?? field.x);
  const listed = (column: Float64Array): number[] =>
    groups.flatMap(({ rows }) => rows.map((row) => column[row]!));
  return block(index, quantity ? labelOf(quantity) : field.name, {
    x: listed(places[0]!),
    y: listed(places[1]!),
    ...(quantity && { value: listed(quantity.values) }),
    ...(field.materials && {
      material: groups.flatMap(({ rows, material }) => rows.map(() => material)),
    }),
  });
}
