import { GrowingColumn } from '../../data/columns';
import type { Field } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { quote } from '../text/lines';
import { TaggedLines } from '../text/tagged-lines';
import { Geometry } from './geometry';

const DAMAGED = 'Let its writer finish, or copy the file again.';

/** The geometry that PISCES writes for its grid editor, IGGI. It has no quantities. */
export function readGeometry(bytes: Uint8Array): Field {
  const lines = new TaggedLines(bytes);
  const [x, y] = [new GrowingColumn(), new GrowingColumn()];
  const regions: { code: number; triangles: number[] }[] = [];
  const contacts: Set<number>[] = [];
  let contact: Set<number> | undefined;

  const index = (what: string, most: number): number => {
    const number = lines.whole(`a ${what} number`, 1);
    if (number <= most) return number - 1;
    throw new Problem(
      `There is no ${what} ${number} among ${count(most, what)}.`,
      DAMAGED,
      lines.place,
    );
  };

  while (lines.next()) {
    const { tag } = lines;
    if (tag === 'd') return new Geometry({ x: x.view(), y: y.view(), regions, contacts }).field({});
    if (tag === 'c') {
      x.push(lines.number('x'));
      y.push(lines.number('y'));
    } else if (tag === 'b') contact?.add(index('node', x.length));
    else if (tag === 'e') contacts.push((contact = new Set()));
    else if (tag === 'p') contact = undefined;
    else if (tag === 'r') {
      contact = undefined;
      regions.push({ code: lines.whole('a material code', -99), triangles: [] });
    } else if (tag === 't') {
      const corners = [0, 1, 2].map(() => index('node', x.length));
      regions[index('region', regions.length)]!.triangles.push(...corners);
    } else throw new Problem(`A geometry has no ${quote(tag)} lines.`, DAMAGED, lines.place);
  }
  throw new Problem('The file ends before its closing "d" line.', DAMAGED, lines.place);
}
