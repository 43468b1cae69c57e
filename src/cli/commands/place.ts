import { typedNumber } from '../../data/text';
import { parseParam, type Params } from '../../graph/params';
import type { Chain } from '../../nodes/chain';
import { cutline, pointsText } from '../../nodes/transform/cutline';
import { asUsage, UsageError, type Arguments, type OptionName } from '../arguments';

/** How the one-shot commands' options choose a plane, a line or a region. */

export const LINE_OPTIONS: readonly OptionName[] = [
  'x',
  'y',
  'from',
  'to',
  'via',
  'along',
  'offset',
  'interpolation',
  'material',
];

/** Cuts 3D data down to the field that the rest of the command works on, if a plane is given. */
export function addPlane(chain: Chain, args: Arguments): void {
  const plane = args.text('plane');
  if (plane === undefined) return;
  const [, axis, text = ''] = /^([xyz])=(.*)$/i.exec(plane) ?? [];
  const at = typedNumber(text);
  if (!axis || at === undefined)
    throw new UsageError(`--plane cannot be "${plane}".`, 'Write it like --plane z=0.5.');
  chain.add('plane', 'cut-plane', { axis: axis.toLowerCase(), at });
}

function throughPoints(
  from: number[] | undefined,
  via: number[][],
  to: number[] | undefined,
): Params {
  if (from?.length !== 2 || to?.length !== 2)
    throw new UsageError('A line needs both of its ends.', 'Write --from X,Y --to X,Y.');
  if (via.length === 0)
    return { direction: 'two-point', x1: from[0], y1: from[1], x2: to[0], y2: to[1] };
  const corners = [from, ...via, to].map(([x, y]) => ({ x: x!, y: y! }));
  return { direction: 'polyline', points: pointsText(corners) };
}

function alongInterface(pair: string, offset: number | undefined): Params {
  const [between, against, ...rest] = pair.split('/');
  if (!between || !against || rest.length > 0)
    throw new UsageError(`--along cannot be "${pair}".`, 'Write it like --along silicon/oxide.');
  if (offset !== undefined && offset < 0)
    throw new UsageError(
      '--offset cannot be negative.',
      `For the other side, write --along ${against}/${between}.`,
    );
  return { direction: 'interface', between, against, offset };
}

function courseOf(args: Arguments, limits: boolean): Params | undefined {
  const counts = limits ? [1, 2] : [2];
  const [x, y, along] = [args.number('x'), args.number('y'), args.text('along')];
  const [from, to] = [args.numbers('from', ...counts), args.numbers('to', ...counts)];
  const via = args.numberLists('via', 2);
  const hasPoints = from?.length === 2 || to?.length === 2 || via.length > 0;
  if ([x, y, along].filter((given) => given !== undefined).length + Number(hasPoints) > 1) {
    throw new UsageError(
      'More than one line is given.',
      'Use one of --x, --y, --along, or --from with --to.',
    );
  }
  if (along !== undefined) return alongInterface(along, args.number('offset'));
  if (args.has('offset'))
    throw new UsageError('--offset is for an interface.', 'Name one with --along.');
  if (x !== undefined) return { direction: 'vertical', x };
  if (y !== undefined) return { direction: 'horizontal', y };
  return hasPoints ? throughPoints(from, via, to) : undefined;
}

export const hasLine = (args: Arguments): boolean => courseOf(args, true) !== undefined;

export const interpolationOf = (args: Arguments): Params =>
  args.has('interpolation')
    ? {
        interpolation: asUsage('--interpolation', () =>
          parseParam(cutline.params, 'interpolation', args.text('interpolation')!),
        ),
      }
    : {};

/** The cutline's settings, or undefined if no line is given. With `limits`, a lone number is no end. */
export function lineSettings(args: Arguments, { limits = false } = {}): Params | undefined {
  const course = courseOf(args, limits);
  return course && { ...course, ...interpolationOf(args) };
}

export function regionOf(args: Arguments) {
  const [xa, ya, xb, yb] = args.numbers('region', 4) ?? [];
  if (xa === undefined || ya === undefined || xb === undefined || yb === undefined)
    return undefined;
  return { x0: Math.min(xa, xb), x1: Math.max(xa, xb), y0: Math.min(ya, yb), y1: Math.max(ya, yb) };
}

export const planeNeeded = (): UsageError =>
  new UsageError('The data is 3D, so this needs a plane.', 'Write it like --plane z=0.5.');

/** For a command that has no line, so that the option is not ignored. */
export function refuseInterpolation(args: Arguments): void {
  if (args.has('interpolation'))
    throw new UsageError('--interpolation is for a cut.', 'Give a line, or leave it out.');
}
