import { typedNumber } from '../../data/text';
import type { Params } from '../../graph/params';
import { DEVICES, takesOf } from '../../pmi/keywords';
import { readValue } from '../../pmi/values';
import { asUsage, UsageError, type Arguments } from '../arguments';
import { imageSettings } from '../commands/image-options';
import { complain } from '../terminal';
import { classicSpelling } from './flags';

const SCREENS = /^(x11|win32|motif)$/i;
const SCALE = { min: 0.1, max: 1 };

function deviceSettings(args: Arguments): Params {
  const typed = args.text('device');
  if (typed === undefined) return {};
  if (SCREENS.test(typed)) {
    if (args.has('batch'))
      complain('warning', { cause: `${typed} is a screen, so -batch uses the hardcopy device.` });
    return {};
  }
  const device = asUsage(undefined, () =>
    readValue('-device', takesOf('GLOBAL', 'HARDCOPY')!, typed),
  ) as keyof typeof DEVICES;
  return { colours: 'colour', ...DEVICES[device] };
}

/** The settings of an image export that POSTMINI's flags ask for. */
export function hardcopyAsked(args: Arguments): Params {
  const typed = args.text('scale') ?? '1';
  const scale = typedNumber(typed) ?? NaN;
  if (!(scale >= SCALE.min && scale <= SCALE.max)) {
    throw new UsageError(
      `-scale cannot be "${typed}".`,
      `It takes a number from ${SCALE.min} to ${SCALE.max}.`,
    );
  }
  const flags = Object.entries(imageSettings(args, classicSpelling)).filter(
    ([, value]) => value !== undefined,
  );
  return {
    ...deviceSettings(args),
    ...Object.fromEntries(flags),
    ...(args.has('portrait') && { orientation: 'portrait' }),
  };
}
