import type { Curve } from '../../../data/dataset';
import { count } from '../../../data/text';
import { Block } from '../block';
import { linesFacts, textFact } from '../facts';
import { warnOfCutRow } from '../last-row';
import { LineList } from '../line-list';
import { ChosenLines, type Source } from '../source';
import { varyingTags } from '../tags';
import type { Dialect } from './dialect';
import { damaged, someOf, StrictRows, tableOf } from './rows';

export const gnuplot: Dialect = {
  name: 'gnuplot table',
  signatures: [/^# x y (.* )?type[ \t]*$/m],
  read,
};

const [HASH, INSIDE, OUTSIDE, UNDEFINED] = Array.from('#iou', (mark) => mark.charCodeAt(0));

interface Plot {
  readonly block: Block;
  readonly names: readonly string[];
  readonly title: string;
  readonly undefinedRows: LineList;
}

function read(source: Source): Curve[] {
  const { bytes, warn } = source;
  const lines = new ChosenLines(source);
  const rows = new StrictRows(source, 'runs');
  const plots: Plot[] = [];
  const dropped = new LineList();
  let [names, title, flagged, blanks] = [['x', 'y'], '', true, 0];
  let plot: Plot | undefined;
  while (lines.next()) {
    let { end } = lines;
    while (end > lines.start && bytes[end - 1]! <= 32) end--;
    blanks = end === lines.start ? blanks + 1 : 0;
    if (blanks === 2) plot = undefined;
    if (blanks > 0) continue;
    if (bytes[lines.start] === HASH) {
      const text = lines.text().trim();
      const [, level] = /^# Contour \d+, label:\s*(.*)/.exec(text) ?? [];
      if (level !== undefined || /^# (Curve|Surface) \d+ of/.test(text))
        [plot, title] = [undefined, ''];
      if (level !== undefined)
        [names, title, flagged] = [['x', 'y', 'z'], `contour ${level}`, false];
      title = /^# Curve title: "(.*)"/.exec(text)?.[1] ?? title;
      if (/^# x y (.* )?type$/.test(text))
        [names, flagged] = [text.split(/\s+/).slice(1, -1), true];
      continue;
    }
    if (!plot)
      plots.push((plot = { block: new Block(), names, title, undefinedRows: new LineList() }));
    const flag = bytes[end - 2]! <= 32 ? bytes[end - 1] : undefined;
    if (flag === UNDEFINED) {
      for (const list of [dropped, plot.undefinedRows]) list.add(lines.number, () => lines.text());
    } else if (flag === INSIDE || flag === OUTSIDE) {
      rows.add(plot.block, plot.names.length, lines, { end: end - 1 });
    } else if (!flagged) rows.add(plot.block, plot.names.length, lines);
    else if (lines.terminated) throw damaged('The row does not end in i, o or u.', lines);
    else warnOfCutRow(lines, warn);
  }
  if (dropped.count > 0) {
    warn({
      ...dropped.where,
      cause: `Left out ${count(dropped.count, 'point')} that gnuplot marks as undefined. A curve runs straight across them.`,
    });
  }
  const filled = someOf(
    plots.filter(({ block }) => block.rows > 0),
    'a gnuplot table',
    lines,
  );
  const tags = varyingTags(
    filled.map((each) => (each.title ? [textFact('curve', each.title)] : [])),
  );
  return filled.map((each, index) => ({
    ...tableOf(
      each.title || 'table',
      each.block,
      each.names.map((name) => ({ name })),
      source,
    ),
    facts: linesFacts('Rows left out', each.undefinedRows),
    tags: tags[index],
  }));
}
