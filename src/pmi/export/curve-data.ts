import type { Curve, Quantity } from '../../data/dataset';
import type { LineFigure, Trace } from '../../data/figure';
import { pickQuantity } from '../../data/names';
import { factorBetween } from '../../data/units';
import type { Lineage } from '../../graph/lineage';
import { withNames } from '../../nodes/plot/bar-chart';
import { sourcesOf } from '../../plot/figure/sources';
import { escapeMathmode } from '../../plot/text/mathmode';
import { BLANK } from './axes';
import { columnText, headingFor, labelCell, type TextColumn } from './column-file';
import type { Draft, Subkeys } from './draft';
import { fold, type Folded } from './fold';
import { columnFor } from './formula';
import { columnNumber } from './origin';
import { sameNumbers } from './same-numbers';

import { Unsayable } from './unsayable';

/** One trace and what it was made from. */
interface Drawn {
  readonly item: Lineage;
  readonly curve: Curve;
  readonly trace: Trace;
  /** x and y. */
  readonly columns: readonly [Quantity, Quantity];
  /** Its labels in x are mathmode, as those of a `.pmi` are. */
  readonly hasMathNames: boolean;
}

export interface CurveData {
  readonly subkeys: Subkeys;
  readonly inColumnFile: boolean;
  /** Its automatic range left out a simulator's filler, which a column file does not mark. */
  readonly losesFloor: boolean;
  readonly item: Lineage;
}

const SIDES = ['xAxis', 'yAxis'] as const;
const isFar = ({ trace }: Drawn, axis: number): boolean =>
  ['top', 'right'].includes(trace[SIDES[axis]!] ?? '');

/** The data subkeys of each trace of a line plot or a bar chart. */
export function curveData(plot: Lineage, figure: LineFigure, draft: Draft): CurveData[] {
  const all = plot.inputs
    .curves!.filter(({ value }) => !(value as Curve).style?.omitted)
    .flatMap((item) =>
      sourcesOf(
        [{ tags: item.tags, value: item.value as Curve }],
        String(plot.params.quantity),
      ).map(({ curve, y }) => ({ item, curve, y })),
    )
    .map(({ item, curve, y }, at): Drawn => {
      const x =
        plot.type === 'bar-chart' ? withNames(curve, String(plot.params.against)).x : curve.x;
      return {
        item,
        curve,
        trace: figure.traces[at]!,
        columns: [x, y],
        hasMathNames: plot.params.mathNames === true,
      };
    });
  const sharing = (one: Drawn, axis: number): Drawn[] =>
    all.filter((other) => isFar(other, axis) === isFar(one, axis));
  const units = all.map((one) =>
    [0, 1].map((axis) =>
      shownUnit(one, plot.params.convertUnits ? sharing(one, axis) : [one], axis),
    ),
  );
  return all.map((one, at) => {
    const folded = foldCurve(one, units[at]!, draft);
    const inColumnFile = folded instanceof Unsayable;
    const subkeys = inColumnFile
      ? inFile(one, units[at]!, `Curve ${at + 1}`, folded.message, draft)
      : { ...folded.origin.subkeys, ...folded.changes, SWEEP: one.curve.style?.sweeps };
    const losesFloor = inColumnFile && Boolean(one.columns[1].hints.floor);
    return { subkeys, inColumnFile, losesFloor, item: one.item };
  });
}

/** That of the first curve on the axis, if all can be converted to it. */
function shownUnit(one: Drawn, sharing: readonly Drawn[], axis: number): string {
  const units = sharing.map(({ columns }) => columns[axis]!.unit);
  const convert = units.every((unit) => factorBetween(unit, units[0]!) !== undefined);
  return convert ? units[0]! : one.columns[axis]!.unit;
}

function foldCurve(drawn: Drawn, units: readonly string[], draft: Draft): Folded | Unsayable {
  const { item, curve, trace, columns } = drawn;
  if (columnFor(curve, columns[0]) !== 0) return new Unsayable('its x is chosen in the plot');
  if (!drawn.hasMathNames && columns[0].categories?.some((name) => escapeMathmode(name) !== name))
    return new Unsayable('a .pmi would read its labels as mathmode');
  if (columns[1].categories) return new Unsayable('it plots labels as numbers');
  const factors = columns.map(({ unit }, axis) => factorBetween(unit, units[axis]!)!);
  const shown = { item, columns: columns.map((one) => columnFor(curve, one)), factors };
  const folded = fold(shown, draft.destination);
  if (folded instanceof Unsayable || !(trace.xErrors ?? trace.yErrors)) return folded;

  const { errors } = columns[1];
  const isAsRead = !Object.values(folded.changes).some(Boolean);
  const { data, subkeys } = folded.origin;
  if (trace.xErrors || errors?.below !== errors?.above || !isAsRead || !subkeys.COL_Y)
    return new Unsayable('its error bars are no column of its file');
  const read = data.quantities.find(({ name }) => name === errors!.below);
  if (
    !read ||
    !sameNumbers(read.values, pickQuantity(curve, read.name).values) ||
    read.unit !== columns[1].unit
  )
    return new Unsayable('its error bars are no column of its file');
  return { ...folded, changes: { ...folded.changes, COL_Z: columnNumber(read), ERRORBARS: true } };
}

function inFile(
  { trace, columns: [x, y], item, hasMathNames }: Drawn,
  units: readonly string[],
  name: string,
  reason: string,
  draft: Draft,
): Subkeys {
  const { categories, ...given } = trace.given!;
  const labels = categories?.map((name) => labelCell(hasMathNames ? name : escapeMathmode(name)));
  const columns: TextColumn[] = [
    {
      heading: headingFor(x, units[0]),
      cells: labels ? Array.from(given.x, (at) => labels[at - 1] ?? BLANK) : given.x,
    },
    { heading: headingFor(y, units[1]), cells: given.y },
  ];
  const errors = errorLengths(trace, name, draft);
  if (errors)
    columns.push({
      heading: headingFor({ ...y, name: 'error', aliases: [] }, units[1]),
      cells: errors,
    });
  const file = draft.addFile(() => columnText(columns));
  draft.note(`${name} ("${item.node}") goes to a column file, because ${reason}.`);
  return {
    DATAFILE: file,
    DATAFILE_TYPE: 'ASCII',
    COL_X: 1,
    COL_Y: 2,
    COL_Z: errors && 3,
    ERRORBARS: errors !== undefined,
    CHARACTER_DATA_IN_X_COL: categories !== undefined,
  };
}

/** A `.pmi` has error bars only in y, and as long below as above. */
function errorLengths({ y, xErrors, yErrors }: Trace, name: string, draft: Draft) {
  if (xErrors) draft.note(`${name} loses its error bars in x, which a .pmi cannot hold.`);
  if (!yErrors) return undefined;
  const { low, high } = yErrors;
  const isUneven = (value: number, row: number): boolean =>
    Math.abs(high[row]! + low[row]! - 2 * value) >
    1e-12 * (Math.abs(high[row]!) + Math.abs(low[row]!));
  if (!y.some(isUneven)) return high.map((top, row) => (top - low[row]!) / 2);
  draft.note(`${name} loses its error bars, because a .pmi cannot make them longer on one side.`);
  return undefined;
}
