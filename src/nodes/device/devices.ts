import { rangeOf } from '../../data/columns';
import type { Curve } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { offerChoices } from '../../data/names';
import type { Item } from '../../data/values';
import { drainBias, drainColumn, drainTag, steadyValue } from './drain-bias';
import { FEWEST_ROWS, split, sweepsOf } from './sweeps';

/** One gate sweep, with its drain bias in volts if the data gives it. */
export interface BiasedSweep extends Item<Curve> {
  readonly bias: number | undefined;
}

/** Readings of a bias within this part of the greatest one are one step of a family. */
const SAME_STEP = 2e-3;

/** Tags that may differ between the sweeps of one device, from the likeliest on. */
const WITHIN_DEVICE = [['sweep'], ['dataset', 'step', 'run'], ['direction'], ['file', 'name']];

function membersOf({ tags, value: curve }: Item<Curve>, drain: string): Item<Curve>[] {
  const column = drainColumn(curve, drain);
  const range = column && rangeOf(column.values);
  if (!column || !range || steadyValue(column.values) !== undefined) {
    return [{ tags: {}, value: curve }];
  }
  const tolerance = SAME_STEP * Math.max(-range.min, range.max);
  // The rows that ramp the drain from one bias to the next are no sweeps.
  const members = split(curve, tags, column.name, tolerance).filter(
    ({ value }) => new Set(value.x.values).size >= FEWEST_ROWS,
  );
  if (members.length > 0) return members.map(({ value }) => ({ tags: {}, value }));
  throw new Problem(
    `${column.name} is not held at any one value during a sweep of ${curve.x.name}.`,
    'Check the "x column" of the reader, and the setting "drain".',
    { file: tags.file },
  );
}

export const biasedSweepsOf = (item: Item<Curve>, drain: string): BiasedSweep[] =>
  membersOf(item, drain)
    .flatMap(({ value }) => sweepsOf(value, item.tags))
    .map(({ tags: own, value }) => {
      const tags = { ...item.tags, ...own };
      return { tags, value, source: item.source, bias: drainBias({ tags, value }, drain) };
    });

function groupBy(
  sweeps: readonly BiasedSweep[],
  keyOf: (sweep: BiasedSweep) => unknown,
): BiasedSweep[][] {
  const groups = new Map<string, BiasedSweep[]>();
  for (const sweep of sweeps) {
    const key = JSON.stringify(keyOf(sweep));
    groups.set(key, [...(groups.get(key) ?? []), sweep]);
  }
  return [...groups.values()];
}

function byNamedTags(sweeps: readonly BiasedSweep[], device: string): BiasedSweep[][] {
  const wanted = device.split(/\s*,\s*/);
  const known = [...new Set(sweeps.flatMap(({ tags }) => Object.keys(tags)))];
  const unknown = wanted.find((tag) => !known.includes(tag));
  if (unknown !== undefined) {
    throw new Problem(`The curves have no tag "${unknown}".`, offerChoices(unknown, known));
  }
  return groupBy(sweeps, ({ tags }) => wanted.map((tag) => tags[tag]));
}

/** Two equally long wires, one for each bias, hold the same devices in the same order. */
function byWire(sweeps: BiasedSweep[]): BiasedSweep[][] {
  const wires = groupBy(sweeps, ({ source }) => source ?? '');
  const [first = [], second = []] = wires;
  const isOneBias = (wire: BiasedSweep[]) => new Set(wire.map(({ bias }) => bias)).size === 1;
  return wires.length === 2 && first.length === second.length && wires.every(isOneBias)
    ? first.map((sweep, at) => [sweep, second[at]!])
    : [sweeps];
}

/** The sweeps of each device: those that share the named tags, or else as many tags as can be. */
export function devicesOf(
  sweeps: readonly BiasedSweep[],
  device: string,
  drain: string,
): BiasedSweep[][] {
  if (device) return byNamedTags(sweeps, device);
  const hasTwoBiases = (group: readonly BiasedSweep[]): boolean =>
    group.some(({ bias }, at) => at > 0 && (bias === undefined || bias !== group[0]!.bias));
  const ignored: string[] = [];
  let groups: BiasedSweep[][] = [];
  for (const more of WITHIN_DEVICE) {
    ignored.push(...more);
    groups = groupBy(sweeps, ({ tags }) =>
      Object.entries(tags)
        .filter(([tag]) => !ignored.includes(tag) && tag !== drainTag(tags, drain))
        .sort(([a], [b]) => (a < b ? -1 : 1)),
    );
    if (groups.some(hasTwoBiases)) return groups.flatMap(byWire);
  }
  // Where only the settings give the biases, any tag might stand for them.
  return sweeps.every(({ bias }) => bias === undefined) ? byWire([...sweeps]) : groups;
}
