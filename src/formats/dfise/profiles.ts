import { GrowingColumn, toColumn } from '../../data/columns';
import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { coordinate } from '../../data/region-mesh';
import { freeName } from '../device/quantities';
import { codeOf, firstToPlot, MICRON_CONVENTION, sentaurusQuantity } from '../sentaurus/names';
import { warnOfOpenEnd } from '../text/cut-short';
import { Lines, quote } from '../text/lines';
import { warnOfMissing } from '../text/missing';
import { Tokens } from '../text/tokens';

const NAME = /^\s*"([^"]+)"\s*(#.*)?$/;
const PAIR = /^\s*[-+]?[.\d][^\s,;]*\s+([-+]?[.\d][^\s,;]*|[-+]?(nan|inf))\s*(#.*)?$/i;
const [DOUBLE_QUOTE, MINUS] = [34, 45];
const AS_TABLE = 'Correct the line, or set the type to ascii if this is no .plx profile.';

interface Profile {
  readonly name: string;
  readonly positions: GrowingColumn;
  readonly values: GrowingColumn;
}

/** A .plx file has no signature, only its shape: quoted names, each followed by pairs of numbers. */
export function looksLikeProfiles(head: string): boolean {
  if (!/^\s*["#]/.test(head)) return false;
  const lines = head.split(/[\r\n]+/).filter((line) => !/^\s*(#|$)/.test(line));
  const [first = '', second = ''] = lines;
  if (!NAME.test(first) || !PAIR.test(second)) return false;
  // A table's title has no second name after it, and may have a footer. The last line may be cut.
  const rest = lines.slice(2, /[\r\n]$/.test(head) ? undefined : -1);
  return rest.some((line) => NAME.test(line)) || rest.every((line) => PAIR.test(line));
}

/** Profiles on the same positions make one dataset. */
export function readProfiles(bytes: Uint8Array, warn: Warn): Curve[] {
  const groups: Profile[][] = [];
  for (const profile of scanProfiles(bytes, warn)) {
    const positions = profile.positions.view();
    const group = groups.find(([other]) => {
      const others = other!.positions.view();
      return others.length === positions.length && others.every((x, at) => x === positions[at]);
    });
    if (group) group.push(profile);
    else groups.push([profile]);
  }
  return groups.map((group) => {
    const x = coordinate('x', toColumn(group[0]!.positions.view()), 'um', MICRON_CONVENTION);
    const quantities: Quantity[] = [];
    for (const { name, values } of group) {
      const naming = { kind: name, code: codeOf(name), unit: '' };
      quantities.push(
        sentaurusQuantity(freeName(name, [x, ...quantities]), toColumn(values.view()), naming),
      );
    }
    const current = firstToPlot(quantities);
    return {
      kind: 'curve',
      name: groups.length > 1 ? current : 'profile',
      format: 'dfise',
      points: x.values.length,
      x,
      quantities: [x, ...quantities],
      current,
      ...(groups.length > 1 && { tags: { profile: current } }),
    };
  });
}

function scanProfiles(bytes: Uint8Array, warn: Warn): Profile[] {
  const profiles: Profile[] = [];
  const lines = new Lines(bytes);
  const tokens = new Tokens(bytes, { comment: '#' });
  const nextOnLine = (): boolean => tokens.next() && tokens.start < lines.end;
  let missing = 0;
  let sizeAbove = 0;
  while (lines.next()) {
    // A look ahead that ended beyond this line has shown that it is blank.
    if (tokens.start > lines.end) continue;
    tokens.end = lines.start;
    if (!nextOnLine()) continue;
    const name = bytes[tokens.start] === DOUBLE_QUOTE ? NAME.exec(lines.text())?.[1] : undefined;
    if (name !== undefined) {
      profiles.push({ name, positions: new GrowingColumn(), values: new GrowingColumn() });
      continue;
    }
    const position = tokens.value();
    const value = nextOnLine() ? tokens.value() : undefined;
    const { start, end, unterminated } = tokens;
    const size = end - start - (bytes[start] === MINUS ? 1 : 0);
    const profile = profiles.at(-1);
    if (profile && Number.isFinite(position) && value !== undefined && !nextOnLine()) {
      profile.positions.push(position!);
      profile.values.push(value);
      if (Number.isNaN(value)) missing++;
      if (unterminated && size < sizeAbove) warnOfOpenEnd(tokens, warn);
      sizeAbove = size;
    } else if (profile && !lines.terminated) {
      warn({
        ...lines.place,
        cause: `The last line, ${quote(lines.text())}, is incomplete and left out.`,
      });
    } else {
      throw new Problem(
        `Expected a quoted name${profile ? ', or a position and a value' : ''}, but found ${quote(lines.text())}.`,
        AS_TABLE,
        lines.place,
      );
    }
  }
  warnOfMissing(missing, warn);
  const filled = profiles.filter(({ values }) => values.length > 0);
  if (filled.length === 0)
    throw new Problem('The file has no profile with values.', AS_TABLE, lines.place);
  for (const { name, values } of profiles)
    if (values.length === 0) warn({ cause: `Profile ${quote(name)} has no values.` });
  return filled;
}
