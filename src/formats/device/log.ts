import type { Curve, Quantity } from '../../data/dataset';

/** A contact's columns in a log. */
export interface Port {
  readonly applied?: Quantity;
  readonly voltage?: Quantity;
  /** What is plotted for it: its current, or its capacitance in an AC log. */
  readonly response?: Quantity;
}

export interface Log {
  readonly format: string;
  readonly name: string;
  readonly quantities: readonly Quantity[];
  readonly ports: readonly Port[];
  /** Time or frequency, which may be swept in place of a bias. */
  readonly clocks: readonly Quantity[];
}

function changesOf({ values }: Quantity): number {
  let changes = 0;
  for (let row = 1; row < values.length; row++) if (values[row] !== values[row - 1]) changes++;
  return changes;
}

function peakOf(quantity: Quantity | undefined): number {
  return (quantity?.values ?? new Float64Array()).reduce(
    (peak, value) => (Math.abs(value) > peak ? Math.abs(value) : peak),
    0,
  );
}

/** The first of those with the highest score. */
const best = <T>(choices: readonly T[], score: (choice: T) => number): T | undefined =>
  choices.toSorted((a, b) => score(b) - score(a))[0];

/** The columns that the deck set. A contact's voltage names its bias unless a resistor parts them. */
function controlsOf({ ports, clocks }: Log): Quantity[] {
  const biases = ports.flatMap(({ applied, voltage }) => {
    if (!applied || !voltage) return applied ?? voltage ?? [];
    const agree = applied.values.every((bias, row) => Math.abs(bias - voltage.values[row]!) < 1e-6);
    return agree ? voltage : applied;
  });
  const changes = (column: Quantity): boolean => changesOf(column) > 0;
  const set = [...clocks, ...biases].filter(changes);
  // A contact that is driven by a current has no bias to follow.
  return set.length > 0 ? set : ports.flatMap(({ voltage }) => voltage ?? []).filter(changes);
}

/** The main current flows through two contacts: the swept one stands for it, else the biased one. */
function responseOf(ports: readonly Port[], swept: Quantity): Quantity | undefined {
  const largest = Math.max(...ports.map(({ response }) => peakOf(response)));
  const main = ports.filter(({ response }) => response && peakOf(response) >= largest / 2);
  return best(main, ({ applied, voltage }) =>
    swept === applied || swept === voltage ? Number.MAX_VALUE : peakOf(applied ?? voltage),
  )?.response;
}

function turnsBack({ values }: Quantity): boolean {
  const rises = values.some((value, row) => value > values[row - 1]!);
  return rises && values.some((value, row) => value < values[row - 1]!);
}

/** A log against the column that changes most often, with the family that the next one steps. */
export function logCurve(log: Log): Curve {
  const { format, name, quantities, ports } = log;
  const controls = controlsOf(log);
  const x = best(controls, changesOf) ?? quantities[0]!;
  const stepped = best(
    controls.filter((column) => column !== x),
    changesOf,
  );
  const isFamily = stepped !== undefined && 2 * changesOf(stepped) <= changesOf(x);
  const family = turnsBack(x) && (isFamily ? stepped.name : true);
  const current = (responseOf(ports, x) ?? quantities.find((other) => other !== x) ?? x).name;
  return {
    kind: 'curve',
    name,
    format,
    points: x.values.length,
    x,
    quantities,
    current,
    suggested: { against: x.name, quantities: [current], ...(family && { family }) },
  };
}
