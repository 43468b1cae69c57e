import type { Fact } from '../../data/dataset';
import { typedNumber } from '../../data/text';
import { analysisAlong, analysisTitled, asSinglePoint } from '../circuit/analysis';
import { temperatureFact, textFacts, type Analysis, type Run, type Trace } from '../circuit/run';
import { restartsOf, splitAt, tagValue } from '../circuit/steps';
import type { Block } from './block';
import type { Header } from './header';
import { tracesOf } from './traces';

const XYCE_STEP = /name = (\S+) value = (\S+)/g;

/** One plot: a run for each step that it joins. */
export function runsOf(header: Header, block: Block): { runs: Run[]; missing: number } {
  const { fields, flags, variables } = header;
  const title = fields.get('plotname') ?? '';
  const analysis = analysisOf(header, block.rows);
  const hasAxis =
    block.rows > 1 ||
    flags.has('stepped') ||
    analysis === 'dc' ||
    /^(time|frequency|s|Hz|sweep|dummy)$/.test(variables[0]!.type);
  const { traces, missing } = tracesOf(header, block, analysis, hasAxis);
  const run = { analysis, traces, tags: xyceTags(title), facts: factsOf(header, traces) };
  if (!hasAxis) return { runs: [asSinglePoint(run)], missing };
  const joinsSteps = flags.has('stepped') || /dc transfer/i.test(title);
  const starts = joinsSteps ? restartsOf(traces[0]!.values, traces[0]!.unit === 's') : [];
  return { runs: splitAt(run, starts), missing };
}

function analysisOf({ fields, variables, writer, flags }: Header, rows: number): Analysis {
  // Step parameters and Spectre's labels are the user's own words.
  const title = (fields.get('plotname') ?? '').replace(XYCE_STEP, '').replace(/`.*/, '');
  const titled = analysisTitled(title);
  if (titled) return titled;
  const { name, type } = variables[0]!;
  if (type === 'dummy') return 'op';
  const along = analysisAlong(name);
  if (along === 'ac') return flags.has('complex') ? 'ac' : 'other';
  return along === 'dc' && (writer !== 'spectre' || rows < 2) ? 'other' : along;
}

function xyceTags(title: string): Run['tags'] {
  return Object.fromEntries(
    [...title.matchAll(XYCE_STEP)].map(([, name, text]) => {
      const value = typedNumber(text!);
      return [name!, value === undefined ? text! : tagValue(value, name === 'TEMP' ? '°C' : '')];
    }),
  );
}

function factsOf({ fields, variables }: Header, traces: readonly Trace[]): Fact[] {
  const temperature = typedNumber(fields.get('.param temp') ?? '');
  const isFixed = temperature !== undefined && !traces.some(({ name }) => /^temp$/i.test(name));
  // ngspice saves the result of a measurement as a vector of one value.
  const measured = traces.flatMap(({ name, values, imaginary, unit = '' }, at) =>
    variables[at]!.length === 1 && !imaginary ? [{ name, value: values[0]!, unit }] : [],
  );
  return [
    ...textFacts({
      title: fields.get('title'),
      plot: fields.get('plotname'),
      date: fields.get('date'),
      simulator: fields.get('command'),
    }),
    ...(isFixed ? [temperatureFact(temperature)] : []),
    ...measured,
  ];
}
