import type { AxisName } from '../../data/figure';
import { LINE_TYPES } from '../../data/styles';
import { leadingPair, optionalNumber, scaleParam } from '../common-params';

const GROUPS = { x: 'x axis', y: 'y axis', x2: 'Top axis', y2: 'Right axis', z: 'z axis' };

const flag = (label: string, help: string, on = false) =>
  ({ kind: 'flag', label, help, default: on }) as const;

const text = (label: string, help: string) =>
  ({ kind: 'text', label, help, placeholder: 'automatic' }) as const;

const within = (min: number, max: number, label: string, help: string) => ({
  ...optionalNumber(label, help),
  min,
  max,
});

const settingsFor = (name: string) =>
  ({
    Scale: scaleParam(`${name} scale`),
    Min: optionalNumber(`${name} min`, `The lowest ${name} shown.`),
    Max: optionalNumber(`${name} max`, `The highest ${name} shown.`),
    Label: text(`${name} label`, `Text beside the ${name} axis.`),
    Unit: text(`${name} unit`, 'Written after the label. It converts nothing.'),
    Format: text(`${name} format`, 'A C format for the numbers, such as `%.2f`.'),
    Exponent: leadingPair({
      ...within(
        -300,
        300,
        `${name} exponent`,
        'The numbers are divided by this power of ten; 0 for none.',
      ),
      whole: true,
    }),
    MajorTick: {
      ...optionalNumber(
        `${name} tick step`,
        'Between major ticks: in data units, or decades if log.',
      ),
      min: 0,
    },
    MinorTicks: {
      ...within(0, 100, `${name} parts`, 'Minor ticks cut a step into so many parts; 1 for none.'),
      whole: true,
    },
    LogTicks: {
      ...within(1, 200, `${name} decades`, 'Decades between major ticks on a log scale.'),
      whole: true,
    },
    MajorGrid: leadingPair(flag(`${name} major grid`, 'Draw a line at each major tick.')),
    MajorGridType: {
      kind: 'choice',
      label: `${name} major grid line`,
      help: 'The line type of the major grid.',
      choices: LINE_TYPES,
      when: { [`${name}MajorGrid`]: true },
    },
    MinorGrid: leadingPair(flag(`${name} minor grid`, 'Draw a line at each minor tick.')),
    MinorGridType: {
      kind: 'choice',
      label: `${name} minor grid line`,
      help: 'The line type of the minor grid.',
      choices: ['dotted', ...LINE_TYPES.filter((type) => type !== 'dotted')],
      when: { [`${name}MinorGrid`]: true },
    },
    MinorTickSize: leadingPair(
      within(
        0,
        10,
        `${name} tick size`,
        "A minor tick's length, in percent of the figure's shorter side.",
      ),
    ),
    MajorTickFactor: within(
      0,
      10,
      `${name} tick ratio`,
      "A major tick's length over a minor one's.",
    ),
    Thickness: within(
      0.1,
      10,
      `${name} thickness`,
      'Multiplies the width of the line and its ticks.',
    ),
    Colour: leadingPair(
      text(`${name} colour`, 'Of the line, ticks and text: a name, number or `#rrggbb`.'),
    ),
    Direction: {
      kind: 'choice',
      label: `${name} direction`,
      help: '`inverted` grows leftward or downward; `auto` does so for the depth of a map.',
      choices: ['auto', 'normal', 'inverted'],
    },
    Abs: flag(`${name} magnitudes`, 'Draw the absolute values of the data.'),
    Autoscale: flag(`${name} autoscale`, 'Ignore the limits, the tick step and its parts.'),
    Numbers: flag(`${name} numbers`, 'Write the values at the major ticks.', true),
    Omit: flag(`Omit the ${name} axis`, 'Draw no line, ticks, numbers or label.'),
  }) as const;

type Settings = ReturnType<typeof settingsFor>;
type AxisParams<Name extends AxisName, Without extends keyof Settings> = {
  readonly [Key in Exclude<keyof Settings, Without> as `${Name}${Key}`]: Settings[Key];
};

/**
 * Every setting of one axis, folded away under one heading, `without` those that the node has no
 * use for or lists in the open. Build the axis from `axisRequest`; `finishFigure` does the rest.
 */
export function axisParams<Name extends AxisName, Without extends keyof Settings = never>(
  name: Name,
  without: readonly Without[] = [],
  group = GROUPS[name],
): AxisParams<Name, Without> {
  const kept = Object.entries(settingsFor(name)).filter(
    ([key]) => !without.some((one) => one === key),
  );
  return Object.fromEntries(
    kept.map(([key, param]) => [name + key, { ...param, group }]),
  ) as unknown as AxisParams<Name, Without>;
}
