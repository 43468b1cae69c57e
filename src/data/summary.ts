import { assumedUnitOf } from './assumed-unit';
import { rangeOf, type Range } from './columns';
import type { Dataset } from './dataset';
import { materialsPresent } from './materials';
import { count, shortNumber } from './text';
import { displayUnit } from './units';
import type { OutputFile, Result, Value, ValueKind } from './values';

/** What is worth remembering about a value after the value itself has left the cache. */
export interface Summary {
  readonly kind: ValueKind;
  readonly line: string;
  readonly assumedUnit?: string;
  readonly quantities?: readonly string[];
  readonly materials?: readonly string[];
  readonly extent?: { readonly x?: Range; readonly y?: Range };
  readonly fileNames?: Pick<OutputFile, 'name' | 'nameInSet'>;
}

export function summarize(value: Value): Summary {
  switch (value.kind) {
    case 'curve':
    case 'field':
      return {
        kind: value.kind,
        line: datasetLine(value),
        quantities: value.quantities.map(({ name }) => name),
        materials: materialsPresent(value.materials),
        assumedUnit: assumedUnitOf(value),
        extent: {
          x: rangeOf(value.x.values),
          y: value.kind === 'field' ? rangeOf(value.y.values) : undefined,
        },
      };
    case 'volume':
      return {
        kind: value.kind,
        line: `3D, ${count(value.points, 'point')}`,
        quantities: value.quantities.map(({ name }) => name),
        materials: materialsPresent(value.materials),
        assumedUnit: assumedUnitOf(value),
      };
    case 'result':
      return { kind: value.kind, line: resultLine(value) };
    case 'figure':
      return {
        kind: value.kind,
        line:
          value.type === 'line'
            ? count(value.traces.length, 'curve')
            : count(value.colourScale.levels.length, 'level'),
      };
    case 'file': {
      const { kind, name, nameInSet } = value;
      return { kind, line: name, fileNames: { name, nameInSet } };
    }
  }
}

function datasetLine(dataset: Dataset): string {
  if (dataset.kind === 'curve') return count(dataset.x.values.length, 'sample');
  const { cells } = dataset;
  return cells.kind === 'grid'
    ? `${cells.columns} × ${cells.rows} grid`
    : count(cells.triangles.length / 3, 'triangle');
}

export function resultLine({ values, unit, extraDigits = 0 }: Result, most = 4): string {
  if (values.length === 0) return 'none found';
  const shown = values.slice(0, most).map((value) => shortNumber(value, 5 + extraDigits));
  const rest = values.length > most ? ` and ${values.length - most} more` : '';
  return `${shown.join(', ')} ${displayUnit(unit)}`.trim() + rest;
}
