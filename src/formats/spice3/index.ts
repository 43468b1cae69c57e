import { Problem, type Warn } from '../../data/diagnostics';
import { baseName } from '../../data/paths';
import { count } from '../../data/text';
import { curvesOf, warnUnfinished } from '../circuit/curves';
import type { Run } from '../circuit/run';
import { findStepFile, stepValues } from '../circuit/step-files';
import { tagSteps } from '../circuit/steps';
import type { Format, ReadOptions } from '../format';
import { narrowText, transcode } from '../text/encoding';
import { warnOfMissing } from '../text/missing';
import { BinaryData } from './binary-data';
import { RawText, readHeader, type Header } from './header';
import { runsOf } from './runs';
import { readTextData } from './text-data';

const HEAD_BYTES = 8192;

export const spice3: Format = {
  id: 'spice3',
  otherTypes: ['ngspice', 'ltspice', 'qspice', 'spectre', 'powerspice', 'raw'],
  binary: true,
  recognises: (head, bytes) => [head, headOf(bytes)].some(isRawHeader),
  companions(search) {
    const head = headOf(search.file.bytes);
    const hasLog = /^Flags:.*\bstepped\b/m.test(head) && /^Command:.*LTspice/m.test(head);
    const log = baseName(search.file.path).replace(/(\.[^.]*)?(\.gz)?$/i, '.log');
    return hasLog ? findStepFile(search, log) : Promise.resolve([]);
  },
  read: (bytes, warn, options) => curvesOf(spice3.id, readRuns(textOf(bytes), warn, options)),
};

const isRawHeader = (head: string): boolean =>
  /^\s*Title:/i.test(head) && /^(Plotname|No\. Variables):/im.test(head);

/** A title outside ASCII, or binary data soon after it, would defeat a guess at the encoding. */
function headOf(bytes: Uint8Array): string {
  const text = new RawText(bytes);
  return text.decode(text.start, HEAD_BYTES);
}

/** In UTF-16 only if binary data follow, which must not be decoded. */
function textOf(bytes: Uint8Array): RawText {
  const text = new RawText(bytes);
  if (text.width === 1) return new RawText(narrowText(bytes));
  if (readHeader(text, text.start)?.binary !== false) return text;
  return new RawText(transcode(bytes, 'utf-16le'));
}

function readRuns(text: RawText, warn: Warn, options: ReadOptions): Run[] {
  const { length } = text.bytes;
  const binary = new BinaryData(text.bytes, options.byteOrder, warn);
  const plots: Run[][] = [];
  let header: Header | undefined;
  let missing = 0;
  let at = text.afterBlanks(text.start);
  do {
    const where = { place: `byte ${at}` };
    header = readHeader(text, at, header);
    if (!header) {
      const cause = 'The file ends in a header, with no line "Binary:" or "Values:".';
      const remedy = 'Let the simulator finish, and check that this is a SPICE raw file.';
      if (plots.length === 0) throw new Problem(cause, remedy, where);
      warn({ ...where, cause, remedy });
      at = length;
      break;
    }
    at = text.afterBlanks(header.dataStart);
    if (header.points === 0 && (at >= length || text.startsPlot(at))) {
      warn({ ...where, cause: 'A plot has no rows, and is left out.' });
      continue;
    }
    const block = header.binary ? binary.read(header) : readTextData(text, header);
    at = text.afterBlanks(block.end);
    if (block.unfinished) warnUnfinished(block.rows, { place: `byte ${block.end}` }, warn);
    if (block.rows === 0) continue;

    const plot = runsOf(header, block);
    missing += plot.missing;
    warnOfReversal(plot.runs, where, warn);
    const log = plot.runs.length > 1 ? options.companions?.[0] : undefined;
    plots.push(tagSteps(plot.runs, stepValues(log, plot.runs.length, warn)));
  } while (at < length && text.startsPlot(at));

  if (plots.length === 0) {
    throw new Problem(
      'The file has a header but not one whole row.',
      'Let the simulator finish, and look for errors in its log.',
      { place: `byte ${length}` },
    );
  }
  if (at < length) {
    warn({
      place: `byte ${at}`,
      cause: `The ${count(length - at, 'byte')} after the last plot's rows are not a plot, and are left out.`,
      remedy: 'If the run is still going, read it again when it ends.',
    });
  }
  warnOfMissing(missing, warn);
  return plots.flat();
}

/** Binary data have no marks to check, but lost or added bytes soon show in the time axis. */
function warnOfReversal(runs: readonly Run[], where: { place: string }, warn: Warn): void {
  for (const { traces } of runs) {
    const { values: times, unit } = traces[0]!;
    const row = unit === 's' ? times.findIndex((time, at) => time < times[at - 1]!) : -1;
    if (row < 0) continue;
    warn({
      ...where,
      cause: `Time runs backwards at row ${row + 1} of this plot, so the file may be damaged.`,
      remedy: 'Copy it again in binary mode.',
    });
    return;
  }
}
