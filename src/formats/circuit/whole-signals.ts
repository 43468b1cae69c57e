import { mapColumn } from '../../data/columns';
import type { Trace } from './run';
import { spellingOf, unitOf, unitOfSignal, viewOf, type View } from './spellings';

export interface AcTrace extends Trace {
  /** Its phase is not in the file. */
  readonly magnitudeOnly?: boolean;
  /** Not a column of the file. */
  readonly derived?: boolean;
  /** The columns of the file that are its parts. */
  readonly parts?: { readonly real: Trace; readonly imaginary: Trace };
}

type Views = Partial<Record<View, Trace>> & { readonly signal: string };

const keyOf = (trace: Trace): string => spellingOf(trace).toLowerCase();

/** In an AC run, a voltage or a current that is one real number is its magnitude. */
const isBareMagnitude = (trace: Trace): boolean =>
  !trace.imaginary &&
  !viewOf(trace) &&
  /^[VA]$/.test(unitOf(trace, 'ac')) &&
  !trace.values.some((value) => value < 0);

/**
 * Puts each signal of an AC run together from the views that were printed of it, so that V(out) is
 * complex wherever the file allows. `trustsDegrees` is false where a writer can switch to radians.
 */
export function withWholeSignals(traces: readonly Trace[], trustsDegrees: boolean): AcTrace[] {
  const complex = new Set(traces.filter(({ imaginary }) => imaginary).map(keyOf));
  const bare = new Set(traces.filter(isBareMagnitude).map(keyOf));
  const present = new Set(traces.map(keyOf));
  const signals = new Map<string, Views>();
  for (const trace of traces) {
    const { view, signal } = isBareMagnitude(trace)
      ? { view: 'magnitude', signal: spellingOf(trace) }
      : (!trace.imaginary && viewOf(trace)) || {};
    if (!signal || !view) continue;
    const key = signal.toLowerCase();
    signals.set(key, { signal, [view]: trace, ...signals.get(key) });
  }

  const kept = traces.map((trace): AcTrace => {
    if (!isBareMagnitude(trace)) return trace;
    const key = keyOf(trace);
    if (!complex.has(key)) return { ...trace, ...joined(signals.get(key)!, trustsDegrees) };
    // Under its own name it would hide the complex signal.
    const name = spellingOf(trace).replace('(', 'm(');
    return { name, values: trace.values, unit: unitOf(trace, 'ac'), magnitudeOnly: true };
  });
  const added = [...signals].flatMap(([key, views]): AcTrace[] => {
    const whole = !present.has(key) && !bare.has(key) && joined(views, trustsDegrees);
    return whole
      ? [{ ...whole, name: views.signal, unit: unitOfSignal(views.signal), derived: true }]
      : [];
  });
  return [...kept, ...added];
}

function joined(views: Views, trustsDegrees: boolean): Omit<AcTrace, 'name'> | undefined {
  const { signal, real, imaginary, magnitude, db, phase } = views;
  if (real && imaginary) {
    return { values: real.values, imaginary: imaginary.values, parts: { real, imaginary } };
  }
  const sizes = magnitude?.values ?? (db && mapColumn(db.values, (level) => 10 ** (level / 20)));
  if (!sizes) return undefined;
  // Between two nodes, HSPICE can print the difference of the phases and not the difference's phase.
  if (!phase || !trustsDegrees || signal.includes(',')) {
    return { values: sizes, magnitudeOnly: true };
  }
  const part = (project: (angle: number) => number): Float64Array =>
    mapColumn(sizes, (size, row) => size * project((phase.values[row]! * Math.PI) / 180));
  return { values: part(Math.cos), imaginary: part(Math.sin) };
}
