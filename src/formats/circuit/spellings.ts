import { isFrequency, isTemperature, isTime } from './analysis';
import type { Analysis, Trace } from './run';

/** A real number that an AC run derives from a complex signal. */
export type View = 'real' | 'imaginary' | 'magnitude' | 'phase' | 'db';

const VIEWS = new Map(
  (
    [
      ['real', 'r re real'],
      ['imaginary', 'i im img imag'],
      ['magnitude', 'm mag'],
      ['phase', 'p ph phase'],
      ['db', 'db'],
    ] as const
  ).flatMap(([view, words]) => words.split(' ').map((word) => [word, view] as const)),
);

export const DENSITY = '/sqrt(Hz)';

/** As SPICE would ask for it, whichever way the simulator wrote it. */
export function spellingOf({ name, spelling = name }: Trace): string {
  return spelling
    .replace(/^(?:i\()?([^()]+)#branch\)?$/i, 'i($1)')
    .replace(/^(?:i\()?@([^()]+)\[i\]\)?$/i, 'i($1)')
    .replace(/^v\(([^(),]+)\)-v\(([^(),]+)\)$/i, 'v($1,$2)');
}

/** VDB(4) and db(V(4)) are both the view "db" of V(4). */
export function viewOf(trace: Trace): { view: View; signal: string } | undefined {
  const spelling = spellingOf(trace);
  const [, letter, suffix, inside] = /^([vi])(r|i|m|p|db)(\([^()]+\))$/i.exec(spelling) ?? [];
  if (suffix) return { view: VIEWS.get(suffix.toLowerCase())!, signal: letter! + inside! };
  const [, word = '', signal] = /^(\w{2,5})\((\w+\([^()]+\))\)$/.exec(spelling) ?? [];
  const view = VIEWS.get(word.toLowerCase());
  return view && { view, signal: signal! };
}

/** The node of a voltage against ground. */
export const nodeOf = (trace: Trace): string | undefined =>
  /^v\(([^(),]+)\)$/i.exec(spellingOf(trace))?.[1];

/** A letter or digit after the I is a terminal: Id(M1), i1(m0). The bracket may have been cut off. */
export function unitOfSignal(spelling: string): string {
  const [, letter = ''] =
    /^([vip])(?:(?<=i)\w|(?<=v)[bcdegs]{1,2})?\([^()]+\)?$/i.exec(spelling) ?? [];
  return { v: 'V', i: 'A', p: 'W' }[letter.toLowerCase()] ?? '';
}

export function unitOf(trace: Trace, analysis: Analysis): string {
  if (trace.unit !== undefined) return trace.unit;
  const { view, signal = spellingOf(trace) } = (analysis === 'ac' && viewOf(trace)) || {};
  if (view === 'db') return 'dB';
  if (view === 'phase') return 'deg';
  return /^v\(onoise\)$/i.test(signal) ? `V${DENSITY}` : unitOfSignal(signal);
}

/** The other ways to ask for a trace. */
export function aliasesOf(trace: Trace): string[] {
  const spelling = spellingOf(trace);
  const element = /^i\(([^(),]+)\)$/i.exec(spelling)?.[1];
  // As an alias, a node's number would take the place of that constant.
  const node = nodeOf(trace)?.match(/^.*\D.*$/)?.[0];
  return [spelling, trace.storedAs ?? node, element && `${element}#branch`].filter(
    (alias) => alias !== undefined,
  );
}

interface AxisMeaning {
  readonly label?: string;
  readonly unit?: string;
  readonly aliases: readonly string[];
}

/** Gives each kind of axis the same names in every simulator. */
export function meaningOfAxis(name: string, analysis: Analysis): AxisMeaning {
  if (isTime(name)) return { label: 'Time', unit: 's', aliases: ['time'] };
  if (isFrequency(name)) return { label: 'Frequency', unit: 'Hz', aliases: ['frequency', 'freq'] };
  const aliases = analysis === 'dc' ? ['sweep'] : [];
  if (/^(v\(v-sweep\)|v-sweep|volts?)$/i.test(name))
    return { label: 'Swept voltage', unit: 'V', aliases };
  if (/^(i\(i-sweep\)|i-sweep|amps?)$/i.test(name))
    return { label: 'Swept current', unit: 'A', aliases };
  if (/^res-sweep$/i.test(name)) return { label: 'Swept resistance', unit: 'Ohm', aliases };
  if (isTemperature(name)) return { label: 'Temperature', unit: '°C', aliases };
  return { aliases };
}
