import type { Warn } from '../../data/diagnostics';
import type { InputFile } from '../../data/files';
import { baseName } from '../../data/paths';
import { count, typedNumber } from '../../data/text';
import type { CompanionSearch } from '../format';
import { narrowText } from '../text/encoding';
import { Lines } from '../text/lines';
import type { Run } from './run';
import { tagValue } from './steps';

/** The file that holds a run's step values: the one named, else the one beside it called `name`. */
export async function findStepFile(search: CompanionSearch, name: string): Promise<string[]> {
  const found =
    search.named[0] ??
    (await search.beside()).find(({ path }) => baseName(path).toLowerCase() === name.toLowerCase());
  return found ? [found.path] : [];
}

/** Undefined, with a warning, if the file is from another run. */
export function stepValues(
  file: InputFile | undefined,
  steps: number,
  warn: Warn,
): Run['tags'][] | undefined {
  if (!file) return undefined;
  const listed = listedSteps(file.bytes);
  if (listed.length === steps) return listed;
  warn({
    cause: `${baseName(file.path)} lists ${count(listed.length, 'step')} but this file has ${steps}, so the steps are only numbered.`,
    remedy: 'Keep the two files of one finished run together.',
  });
  return undefined;
}

/** LTspice's log has lines such as ".step r1=1000". Xyce's .res file is a table headed STEP. */
function listedSteps(bytes: Uint8Array): Run['tags'][] {
  const steps: Run['tags'][] = [];
  const lines = new Lines(narrowText(bytes));
  let heading: string[] | undefined;
  while (lines.next()) {
    const [first = '', ...words] = lines
      .text()
      .trim()
      .split(/[\s,]+/);
    if (first === '.step' && words.length > 0 && words.every((word) => word.includes('='))) {
      steps.push(tagsOf(words.map((word) => word.split('='))));
    } else if (first === 'STEP' && lines.number === 1) heading = words;
    else if (heading?.length === words.length && /^\d+$/.test(first)) {
      steps.push(tagsOf(heading.map((name, at) => [name, words[at]!])));
    }
  }
  return steps;
}

function tagsOf(pairs: readonly (readonly string[])[]): Run['tags'] {
  return Object.fromEntries(
    pairs.map(([name = '', text = '']) => {
      const [, digits = '', unit] = /^(.*?)(°C)?$/.exec(text) ?? [];
      const value = typedNumber(digits);
      return [name, value === undefined ? text : tagValue(value, unit)];
    }),
  );
}
