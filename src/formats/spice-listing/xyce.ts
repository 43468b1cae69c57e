import type { InputFile } from '../../data/files';
import { analysisAlong } from '../circuit/analysis';
import type { Run, Trace } from '../circuit/run';
import { stepValues } from '../circuit/step-files';
import { splitAt, tagSteps } from '../circuit/steps';
import { Rows, type Listing } from './listing';

export const FOOTER = /^End of Xyce\(TM\)/m;
const COUNTERS = ['STEPNUM', 'Index'];

/** One heading, rows and a footer. `results` is the .res file with the step values. */
export function readXyce(listing: Listing, results?: InputFile): Run[] {
  while (listing.next() && listing.isBlank);
  const names = namesIn(listing.text);
  const rows = new Rows(names.length);
  let isClosed = false;
  while (listing.next()) {
    if (listing.isBlank) continue;
    isClosed = !listing.isNumeric && FOOTER.test(listing.text);
    if (!isClosed) listing.addRow(rows);
  }
  const traces = names.flatMap((name, at): Trace[] =>
    COUNTERS.includes(name)
      ? []
      : [{ name, values: rows.column(at), parameter: /^(TEMP|[^(){}]+:\w+)$/.test(name) }],
  );
  if (rows.length === 0 || traces.length === 0) return [];
  if (!isClosed) listing.warnUnfinished(rows);

  const isNoise = names.some((name) => /^[IO]NOISE$/.test(name)) && !names.includes('TIME');
  const along = analysisAlong(traces[0]!.name);
  const hasSignals = names.some((name) => name.startsWith('Re('));
  const analysis = isNoise && !hasSignals ? 'noise' : along;
  const steps = splitAt({ analysis, traces, tags: {}, facts: [] }, stepStarts(names, rows));
  const known = steps.length > 1 ? stepValues(results, steps.length, listing.warn) : undefined;
  return tagSteps(steps, known);
}

function stepStarts(names: readonly string[], rows: Rows): number[] {
  const counter = COUNTERS.find((name) => names.includes(name));
  const counts = counter ? rows.column(names.indexOf(counter)) : [];
  const starts = [0];
  for (let row = 1; row < counts.length; row++) {
    if (counter === 'Index' ? counts[row] === 0 : counts[row] !== counts[row - 1]) starts.push(row);
  }
  return starts;
}

/** Blanks and commas within brackets belong to the name: {20.0 + V(30)}, V(a,b). */
function namesIn(heading: string): string[] {
  const names = [''];
  let depth = 0;
  for (const character of heading) {
    if ('({'.includes(character)) depth++;
    if (')}'.includes(character)) depth--;
    if (depth <= 0 && /[\s,;]/.test(character)) names.push('');
    else names[names.length - 1] += character;
  }
  return names.filter(Boolean);
}
