import type { Curve } from '../../../data/dataset';
import { Block } from '../block';
import { splitText, type Separator } from '../cells';
import { warnOfStrays } from '../faults';
import { withoutEmptyEnd } from '../header';
import { LineList } from '../line-list';
import { hasAmounts, headingOfCell } from '../quantities';
import { ChosenLines, type Source } from '../source';
import { biasTag, tagsByColumn } from '../tags';
import type { Dialect } from './dialect';
import { Setup } from './easyexpert-setup';
import { checkCount, damaged, someOf, StrictRows, tableOf } from './rows';

export const easyExpert: Dialect = {
  name: 'Keysight EasyEXPERT',
  signatures: [/^"?DataName"?[,;\t].*\s+"?DataValue"?[,;\t]/m, /^"?SetupTitle"?[,;\t]/m],
  read,
};

/** One run of a test: its rows are the sweeps of all its steps, one after another. */
interface TestRecord {
  readonly setup: Setup;
  readonly names: readonly string[];
  readonly line: number;
  /** NaN where the preamble was cut off. */
  readonly rowsInSweep: number;
  readonly declaredRows: number;
  readonly sweeps: Block[];
  rows: number;
}

const TAGGED = /^\s*"?([A-Za-z]\w*)"? *(?:([,;\t])|$)/;

function read(source: Source): Curve[] {
  const lines = new ChosenLines(source);
  const records: TestRecord[] = [];
  const strays = new LineList();
  let setup = new Setup();
  let open: { record: TestRecord; rows: StrictRows } | undefined;
  while (lines.next()) {
    const text = lines.text();
    const [head = '', tag, mark = ','] = TAGGED.exec(text) ?? [];
    const separator = mark as Separator;
    if (tag === 'DataValue') {
      if (!open) throw damaged('No DataName line stands before this DataValue.', lines);
      const { record, rows } = open;
      const sweep = Math.floor(record.rows / record.rowsInSweep) || 0;
      const block = (record.sweeps[sweep] ??= new Block());
      const [start, unfinished] = [
        lines.start + head.length,
        record.rows + 1 < record.declaredRows,
      ];
      rows.add(block, record.names.length, lines, { start, unfinished });
      if (block.lastLine === lines.number) record.rows++;
    } else if (tag === 'DataName') {
      const names = withoutEmptyEnd(splitText(text, separator)).slice(1);
      const rowsInSweep = setup.size('Dimension1');
      const declaredRows = rowsInSweep * (setup.size('Dimension2') || 1);
      const record = {
        setup,
        names,
        line: lines.number,
        rowsInSweep,
        declaredRows,
        sweeps: [],
        rows: 0,
      };
      records.push(record);
      open = { record, rows: new StrictRows(source, separator) };
      setup = new Setup();
    } else if (tag === 'SetupTitle' || (tag && !open)) {
      if (tag === 'SetupTitle') [setup, open] = [new Setup(), undefined];
      setup.add(splitText(text, separator));
    } else if (tag && /^(Dimension\d|\w+Parameter|MetaData|AnalysisSetup|\w+Test)$/.test(tag)) {
      open = undefined;
      setup.add(splitText(text, separator));
    } else if (/[\p{L}\d]/u.test(text) && (open || /^\W*\d/.test(text))) {
      strays.add(lines.number, () => text);
    }
  }
  warnOfStrays(strays, source.warn);
  if (!open && !lines.limited && records.length > 0) {
    source.warn({
      ...lines.place,
      cause: 'The file ends in a record that has no data.',
      remedy: 'Check that the file is whole.',
    });
  }
  const curves = records.flatMap((record, index) => {
    if (!lines.limited)
      checkCount('row', record.rows, record.declaredRows, record.line, source.warn);
    return curvesOf(record, records.length > 1 ? { record: String(index + 1) } : {}, source);
  });
  return someOf(curves, 'an EasyEXPERT export', lines);
}

function curvesOf(record: TestRecord, recordTags: Record<string, string>, source: Source): Curve[] {
  const { setup, names } = record;
  const headings = names.map((name) => headingOfCell(name, setup.unitOf(name)));
  const title = setup.list('SetupTitle').filter(Boolean).join(', ') || 'table';
  const curves = record.sweeps
    .filter(({ rows }) => rows > 0)
    .map((block) => tableOf(title, block, headings, source));
  // With rows to spare, the counts are wrong, and so would be a bias worked out from them.
  const isTrusted = record.rows <= record.declaredRows;
  const byColumn = curves.length > 1 ? tagsByColumn(curves) : undefined;
  const facts = setup.facts();
  return curves.map((curve, step) => {
    const bias = isTrusted ? setup.stepped(step) : undefined;
    const stepTags = bias
      ? { [bias.name]: biasTag(bias.value, bias.unit) }
      : (byColumn?.[step] ?? (curves.length > 1 ? { step: String(step + 1) } : {}));
    return {
      ...withGraph(curve, setup),
      facts: bias ? [bias, ...facts] : facts,
      tags: { ...recordTags, ...stepTags },
    };
  });
}

/** Follows the graph that the operator set up on the instrument. */
function withGraph(curve: Curve, setup: Setup): Curve {
  const measured = curve.quantities.filter(hasAmounts).map(({ name }) => name);
  const shown = (axis: string): string[] =>
    [`Output.Graph.${axis}Axis.Data`, `Analysis.Setup.Vector.Graph.${axis}Axis.Name`].flatMap(
      (key) => setup.list(key),
    );
  const against = [...shown('X'), setup.sourceOf('VAR1')?.name].find((name) =>
    measured.includes(name!),
  );
  const current = shown('Y').find((name) => name !== against && measured.includes(name));
  if (!against || !current) return curve;
  const suggested = { ...(against !== curve.x.name && { against }), quantities: [current] };
  return { ...curve, current: current === curve.x.name ? curve.current : current, suggested };
}
