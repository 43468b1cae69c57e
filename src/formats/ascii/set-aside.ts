import type { Fact } from '../../data/dataset';
import { splitText, type Separator } from './cells';
import { settingFacts } from './facts';
import type { HeadedBlock } from './headed-blocks';
import type { TextLine } from './header';
import { LineList } from './line-list';
import type { Scan } from './scan';

/** The lines of a file that are neither rows, headers nor comments. */
export interface SetAside {
  /** Titles, settings and footers. */
  readonly text: LineList;
  /** They could be damaged rows. */
  readonly doubtful: LineList;
  /** For each table, the numbers that such lines record for it. */
  readonly settings: readonly (readonly Fact[])[];
}

export function setAside(
  scan: Scan,
  tables: readonly HeadedBlock[],
  separator: Separator,
  summary?: RegExp,
): SetAside {
  const settings = settingsOf(scan, tables);
  const text = [...scan.footer];
  const doubtful: TextLine[] = [];
  for (const line of scan.strays) (summary?.test(line.text) ? text : doubtful).push(line);
  tables.forEach(({ block, own }, index) => {
    const isUsedSetting = (line: TextLine): boolean =>
      settingFacts([line]).some(({ name }) => settings[index]!.some((fact) => fact.name === name));
    // Settings come before the first header. With no clear header, rows may start earlier than it seems.
    const isPreamble = (line: TextLine): boolean =>
      index === 0 &&
      line.number < (own?.line.number ?? Infinity) &&
      (own?.line.hasNumbers === false ||
        splitText(line.text, separator).length !== block.usualWidth);
    for (const line of block.above) {
      if (own && line.number >= own.line.number && line.number <= own.lastLine) continue;
      const isText = !line.hasNumbers || isPreamble(line) || isUsedSetting(line);
      (isText ? text : doubtful).push(line);
    }
  });
  return { text: LineList.of(text), doubtful: LineList.of(doubtful), settings };
}

/** Between tables a setting could belong to either, unless it stands above each one. */
function settingsOf({ footer, strays }: Scan, tables: readonly HeadedBlock[]): Fact[][] {
  const above = tables.map(({ block }) => [...block.above, ...block.commentsAbove]);
  if (above.length === 1) return [settingFacts([...above[0]!, ...footer, ...strays])];
  const all = above.map(settingFacts);
  const everywhere = (all[0] ?? [])
    .map(({ name }) => name)
    .filter((name) => all.every((facts) => facts.some((fact) => fact.name === name)));
  return all.map((facts) => facts.filter(({ name }) => everywhere.includes(name)));
}
