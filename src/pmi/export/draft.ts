import type { Diagnostic } from '../../data/diagnostics';
import { baseName, withoutExtension } from '../../data/paths';
import type { Destination, TextFile } from '../../graph/lineage';
import type { PmiItem } from '../document';
import type { PlotKind } from '../keywords';
import { ColourTable } from './colours';

/** Subkeys and their values. `true` is a bare subkey; `false` and undefined leave it out. */
export type Subkeys = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Section {
  readonly keyword: string;
  readonly argument?: string;
  readonly subkeys: Subkeys;
  /** Subkeys that it was imported with and that mean nothing here. */
  readonly kept?: readonly PmiItem[];
  /** An annotation's number among all of them, from 1. */
  readonly number?: number;
}

/** What one kind of plot adds to what all have. */
export interface Body {
  readonly kind: PlotKind;
  readonly global: Subkeys;
  /** The axes and the data. */
  readonly sections: readonly Section[];
  /** The `.pmi` shows upright the coordinate that the figure shows across. */
  readonly turned?: boolean;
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
