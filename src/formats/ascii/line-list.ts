import type { Diagnostic } from '../../data/diagnostics';
import { count } from '../../data/text';

const MOST_LISTED = 5;

/** The lines on which one kind of fault occurs, so that a million of them make one warning. */
export class LineList {
  count = 0;
  /** What the first of them holds. */
  example = '';
  private last = 0;
  private readonly first: number[] = [];

  static of(lines: readonly { readonly number: number; readonly text: string }[]): LineList {
    const list = new LineList();
    for (const { number, text } of lines.toSorted((a, b) => a.number - b.number)) {
      list.add(number, () => text);
    }
    return list;
  }

  add(line: number, example: () => string): void {
    if (this.count++ === 0) this.example = example();
    this.last = line;
    if (this.first.length < MOST_LISTED) this.first.push(line);
  }

  /** Such as "lines 3, 7", or "40 lines from 1 to 52". */
  get span(): string {
    if (this.count <= MOST_LISTED) return this.where.place!;
    return `${count(this.count, 'line')} from ${this.first[0]} to ${this.last}`;
  }

  get where(): Pick<Diagnostic, 'place'> {
    const rest = this.count > MOST_LISTED ? ` and ${this.count - MOST_LISTED} more` : '';
    return { place: `${this.count === 1 ? 'line' : 'lines'} ${this.first.join(', ')}${rest}` };
  }
}
