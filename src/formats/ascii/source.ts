import type { Warn } from '../../data/diagnostics';
import { Lines } from '../text/lines';
import type { TableOptions } from './options';

/** A file as narrow text, and how the user wants it read. */
export interface Source {
  readonly bytes: Uint8Array;
  readonly options: TableOptions;
  readonly warn: Warn;
}

/** The lines that "Skip lines" and "Read lines" leave. They keep their numbers in the file. */
export class ChosenLines extends Lines {
  /** Whether the file goes on after the last chosen line. */
  limited = false;
  private readonly skip: number;
  private readonly last: number;

  constructor({ bytes, options: { skipLines = 0, readLines = Infinity } }: Source) {
    super(bytes);
    this.skip = skipLines;
    this.last = skipLines + readLines;
  }

  override next(): boolean {
    while (!this.limited && super.next()) {
      this.limited = this.number > this.last;
      if (!this.limited && this.number > this.skip) return true;
    }
    return false;
  }
}
