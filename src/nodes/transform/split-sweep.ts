import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { bareName } from '../../data/names';
import { count, shortNumber, TYPED_DIGITS } from '../../data/text';
import type { Item, Tags } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { asTyped, groupRows, isFlatIn, steppedColumns, type Groups } from '../../math/group-rows';
import { columnNamed, rowsFrom, takeRows } from '../../math/rows';
import { branchesOf, type Reversal } from '../../math/sweep-branches';

const MOST_CURVES = 10_000;
const FEW_ROWS = 3;
const UNEVEN = 5;
const DIRECTIONS = ['falling', 'constant', 'rising'];

/** A tag must not replace one that the item has, such as its file or an earlier split. */
function freeTag(wanted: string, taken: Tags): string {
  let tag = wanted;
  for (let number = 2; Object.hasOwn(taken, tag); number++) tag = `${wanted}_${number}`;
  return tag;
}

function tagText({ unit, categories }: Quantity, value: number): string {
  const number = shortNumber(value, TYPED_DIGITS);
  return categories?.[value - 1] ?? (unit === '' || unit === '1' ? number : `${number} ${unit}`);
}

/** Scraps of curves mean that the data is no family of sweeps, or is noisy. */
function checkSizes(sizes: readonly number[], remedy: string, warn: Warn): void {
  if (sizes.length === 0 || sizes.length > MOST_CURVES) {
    throw new Problem(`The split would give ${count(sizes.length, 'curve')}.`, remedy);
  }
  const single = sizes.filter((size) => size === 1).length;
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  if (single > 0) {
    warn({ cause: `The split gives ${count(single, 'curve')} of only one row.`, remedy });
  } else if (least <= FEW_ROWS && most >= UNEVEN * least) {
    warn({
      cause: `The split gives curves of as few as ${least} rows and as many as ${most}.`,
      remedy,
    });
  }
}

/** A stepped column is flat in every curve, so it gives way as the current one to any that is not. */
function currentBeside(curve: Curve, stepped: readonly Quantity[], groups: Groups): string {
  if (!stepped.some(({ name }) => name === curve.current)) return curve.current;
  const isMeasured = (column: Quantity): boolean =>
    !stepped.includes(column) && column.values !== curve.x.values && !isFlatIn(column, groups);
  return curve.quantities.find(isMeasured)?.name ?? curve.current;
}

function byColumn(
  curve: Curve,
  key: Quantity,
  tolerance: number,
  taken: Tags,
  warn: Warn,
): Item<Curve>[] {
  if (key.values === curve.x.values) {
    throw new Problem(
      `${key.name} is the abscissa, so each curve would stand at one position.`,
      'Choose another "x column" in the reader, or leave "By" empty to split where it restarts.',
    );
  }
  const groups = groupRows(curve, key, tolerance, warn);
  checkSizes(
    groups.map(({ rows }) => rows.length),
    `Choose the column that is stepped; if ${key.name} is noisy, give a tolerance.`,
    warn,
  );
  const current = currentBeside(
    curve,
    [key],
    groups.map(({ rows }) => rows),
  );
  const tag = freeTag(bareName(key), taken);
  return groups.map(({ value, rows }) => ({
    tags: { [tag]: tagText(key, value) },
    value: { ...takeRows(curve, rows), current },
  }));
}

function byAbscissa(curve: Curve, reversal: Reversal, taken: Tags, warn: Warn): Item<Curve>[] {
  const branches = branchesOf(curve.x.values, reversal);
  checkSizes(
    branches.map(({ first, last }) => last - first + 1),
    `Check that ${curve.x.name} is the swept column, or split by the column that is stepped.`,
    warn,
  );
  if (branches.length === 1) {
    warn({
      cause: `${curve.x.name} never restarts or turns, so the split gives one curve.`,
      remedy: 'Check that it is the swept column, or name the stepped column under "By".',
    });
  }
  const groups = branches.map(({ first, last }) => rowsFrom(first, last + 1));
  const stepped = steppedColumns(curve, groups);
  const current = currentBeside(curve, stepped, groups);
  return groups.map((rows, index) => {
    const tags: Record<string, string> = {};
    const add = (name: string, text: string): void => {
      tags[freeTag(name, { ...taken, ...tags })] = text;
    };
    for (const column of stepped) {
      add(bareName(column), tagText(column, asTyped(column.values[rows[0]!]!)));
    }
    add('sweep', String(index + 1));
    add('direction', DIRECTIONS[branches[index]!.direction + 1]!);
    return { tags, value: { ...takeRows(curve, rows), current } };
  });
}

export function splitCurve(
  curve: Curve,
  {
    by,
    tolerance,
    reversal,
  }: { readonly by: string; readonly tolerance: number; readonly reversal: Reversal },
  tags: Tags,
  warn: Warn,
): Item<Curve>[] {
  if (by) return byColumn(curve, columnNamed(curve, by), tolerance, tags, warn);
  if (tolerance === 0) return byAbscissa(curve, reversal, tags, warn);
  throw new Problem(
    'The setting "tolerance" applies only with a column in "by".',
    'Set that too, or clear this one.',
  );
}

export const splitSweep = defineNode({
  type: 'split-sweep',
  title: 'Split sweep',
  category: 'Transform',
  help: 'Splits a table into a tagged series of curves: by the value of a column, or wherever the abscissa restarts or turns.',
  inputs: { data: { label: 'Table', accepts: ['curve'] } },
  output: { name: 'curves', label: 'Curves', gives: ['curve'] },
  params: {
    by: {
      kind: 'quantity',
      label: 'By',
      help: 'The stepped column. Its name and value become a tag, such as `Vd` = `0.05 V`.',
      placeholder: 'where x reverses',
    },
    tolerance: {
      kind: 'number',
      label: 'Tolerance',
      help: 'Values of that column that differ by no more than this are one step.',
      default: 0,
      min: 0,
    },
    reversal: {
      kind: 'choice',
      label: 'A reversal is',
      help: 'A `restart` jumps to a new sweep. At a `turn`, both sweeps have the turning row.',
      choices: ['auto', 'restart', 'turn'],
      when: { by: '' },
    },
  },
  heavy: true,
  caption: ({ by }) => (by ? `by ${by}` : 'at each reversal'),
  run: ({ data: { value } }, settings, { tags, warn }) => splitCurve(value, settings, tags, warn),
});
