import type { Diagnostic } from '../../data/diagnostics';
import { baseName, withoutExtension } from '../../data/paths';
import type { Destination, TextFile } from '../../graph/lineage';
import { ColourTable } from './colours';

/** Subkeys and their values. `true` is a bare subkey; `false` and undefined leave it out. */
export type Subkeys = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Section {
  readonly keyword: string;
  readonly argument?: string;
  readonly subkeys: Subkeys;
  /** Subkeys that it was imported with and that mean nothing here, as lines of a `.pmi`. */
  readonly kept?: readonly string[];
}

/** A column file, whose text is made only when it is written. */
export interface LazyFile extends Pick<TextFile, 'name'> {
  text(): string;
}

/** What gathers beside the sections while one `.pmi` is put together. */
export class Draft {
  readonly files: LazyFile[] = [];
  readonly notes: Diagnostic[] = [];
  readonly colours: ColourTable;

  constructor(
    readonly destination: Destination,
    table: 'line' | 'map',
  ) {
    this.colours = new ColourTable(table);
  }

  note(cause: string): void {
    if (!this.notes.some((note) => note.cause === cause)) this.notes.push({ cause });
  }

  /** Gives the name by which the `.pmi` refers to the file. */
  addFile(text: () => string): string {
    // With the dot, no other export's column file can have this name.
    const name = `${withoutExtension(this.destination.name)}.${this.files.length + 1}.dat`;
    this.files.push({ name, text });
    return baseName(name);
  }
}
