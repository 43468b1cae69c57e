import { newColumn } from '../../data/columns';
import type { Quantity, QuantityHints } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';

/** The simulator writes 0, 1, 1e5 or 1e8 where a species is absent. */
const FILLER_BELOW = 1e10;
const CONCENTRATION = { unit: 'cm^-3', hints: { scale: 'log', floor: FILLER_BELOW } } as const;
const DENSITY = { unit: 'cm^-3', hints: { scale: 'log', floor: 10 } } as const;
const linear = (unit: string): { unit: string; hints: QuantityHints } => ({ unit, hints: {} });

interface Meaning {
  readonly name?: string;
  readonly label: string;
  readonly unit: string;
  readonly hints: QuantityHints;
}

interface Dopant {
  readonly element: string;
  readonly symbol?: string;
  readonly total: number;
  readonly active: number;
  /** +1 for a donor, -1 for an acceptor, 0 where only the deck knows. */
  readonly sign: number;
}

const DOPANTS: readonly Dopant[] = [
  { element: 'arsenic', symbol: 'AS', total: 2, active: 20, sign: 1 },
  { element: 'phosphorus', symbol: 'P', total: 3, active: 21, sign: 1 },
  { element: 'antimony', symbol: 'SB', total: 4, active: 22, sign: 1 },
  { element: 'boron', symbol: 'B', total: 5, active: 23, sign: -1 },
  { element: 'beryllium', total: 31, active: 32, sign: -1 },
  { element: 'magnesium', total: 33, active: 34, sign: -1 },
  { element: 'selenium', total: 35, active: 36, sign: 1 },
  { element: 'silicon', total: 37, active: 38, sign: 1 },
  { element: 'tin', total: 39, active: 40, sign: 1 },
  { element: 'germanium', total: 41, active: 42, sign: 1 },
  { element: 'zinc', total: 43, active: 44, sign: -1 },
  { element: 'carbon', total: 45, active: 46, sign: -1 },
  { element: 'generic dopant', total: 47, active: 48, sign: 0 },
];

const MEANINGS = new Map<number, Meaning>([
  [0, { name: 'VACANCIES', label: 'Vacancies', ...DENSITY }],
  [1, { name: 'INTERSTITIALS', label: 'Interstitials', ...DENSITY }],
  [6, { name: 'ELECTRONS', label: 'Electrons', ...DENSITY }],
  [7, { name: 'HOLES', label: 'Holes', ...DENSITY }],
  [8, { name: 'XVELOCITY', label: 'Oxide velocity in x', ...linear('cm/s') }],
  [9, { name: 'YVELOCITY', label: 'Oxide velocity in y', ...linear('cm/s') }],
  [10, { name: 'DRYO2', label: 'Dry oxidant', ...CONCENTRATION }],
  [11, { name: 'WETO2', label: 'Wet oxidant', ...CONCENTRATION }],
  [12, { name: 'ITRAPS', label: 'Interstitial traps', ...DENSITY }],
  [13, { label: 'Gold', ...CONCENTRATION }],
  [14, { name: 'POTENTIAL', label: 'Potential', ...linear('V') }],
  [15, { label: 'Stress xx', ...linear('') }],
  [16, { label: 'Stress yy', ...linear('') }],
  [17, { label: 'Stress xy', ...linear('') }],
  [18, { label: 'Caesium', ...CONCENTRATION }],
  [19, { name: 'DELA', label: 'Change of interface area', ...linear('') }],
  [24, { label: 'Polysilicon grain size', ...linear('') }],
  [25, { label: 'Gallium', ...CONCENTRATION }],
  ...DOPANTS.flatMap(({ element, symbol, total, active }): [number, Meaning][] => [
    [total, { name: symbol && `${symbol}_CHEM`, label: `Total ${element}`, ...CONCENTRATION }],
    [active, { name: symbol, label: `Active ${element}`, ...CONCENTRATION }],
  ]),
]);

/** The element whose total or active concentration a code stands for, if there is one. */
export const dopantWithCode = (code: number): string[] =>
  DOPANTS.filter(({ total, active }) => code === total || code === active).map(
    ({ element }) => element,
  );

type Columns = ReadonlyMap<number, Float64Array>;

/** The stored columns under the manual's names, led by the net doping that follows from them. */
export function nameQuantities(columns: Columns, warn: Warn): Quantity[] {
  const stored = [...columns].map(([code, values]): Quantity => {
    const meaning = MEANINGS.get(code);
    return {
      ...(meaning ?? linear('')),
      name: meaning?.name ?? `SUPREM_ID_${code}`,
      aliases: [],
      values,
    };
  });
  const derived = [
    netDoping(columns, 'active', { name: 'NET_DOPING', aliases: ['DOPING'], label: 'Net doping' }),
    netDoping(columns, 'total', { name: 'NET_CHEM', aliases: [], label: 'Net chemical doping' }),
  ];
  warnOfDoubtfulDoping(columns, warn);
  return [...derived.filter((quantity) => quantity !== undefined), ...stored];
}

function netDoping(
  columns: Columns,
  part: 'active' | 'total',
  naming: Pick<Quantity, 'name' | 'aliases' | 'label'>,
): Quantity | undefined {
  let values: Float64Array | undefined;
  for (const dopant of DOPANTS) {
    const column = columns.get(dopant[part]);
    if (!column || dopant.sign === 0) continue;
    values ??= newColumn(column.length);
    for (let row = 0; row < column.length; row++) values[row]! += dopant.sign * column[row]!;
  }
  const hints = { scale: 'signed-log', floor: FILLER_BELOW, netDoping: true } as const;
  return values && { ...naming, unit: 'cm^-3', values, hints };
}

function warnOfDoubtfulDoping(columns: Columns, warn: Warn): void {
  for (const { element, total, active, sign } of DOPANTS) {
    const totals = columns.get(total);
    const actives = columns.get(active);
    if (!totals) continue;
    if (sign === 0) {
      warn({
        cause:
          'The file does not say if its generic dopant is n- or p-type, so NET_DOPING omits it.',
        remedy: `Add or subtract SUPREM_ID_${active} in an expression.`,
      });
    } else if (totals.some((value, row) => value > FILLER_BELOW && (actives?.[row] ?? 0) <= 1)) {
      warn({
        cause: `Some ${element} was added after the last diffusion step, so it is not yet active and NET_DOPING omits it.`,
        remedy: 'NET_CHEM is the same sum over the total concentrations.',
      });
    }
  }
}
