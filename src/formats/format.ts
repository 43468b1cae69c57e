import type { Dataset } from '../data/dataset';
import type { Warn } from '../data/diagnostics';
import type { InputFile } from '../data/files';
import type { Volume } from '../data/volume';
import type { TableOptions } from './ascii/options';

export interface ReadOptions extends TableOptions {
  /** The file's name, and the type that the user gave for it. */
  readonly file?: string;
  readonly type?: string;
  /** For a binary format whose byte order can only be guessed. */
  readonly byteOrder?: 'auto' | 'little' | 'big';
  /** What the user says that the coordinates are in. Only derived fields need it. */
  readonly lengthUnit?: string;
  /** The files that `Format.companions` named, in that order, unpacked. */
  readonly companions?: readonly InputFile[];
}

/** Every file here is unpacked, and only its start is given unless it says otherwise. */
export interface CompanionSearch {
  readonly file: InputFile;
  /** Those that the user named. Where there are any, no others are meant. */
  readonly named: readonly InputFile[];
  /** The other files of its folder. */
  readonly beside: () => Promise<readonly InputFile[]>;
  /** A file that this one lists; undefined if it cannot be read. */
  readonly peek: (path: string) => Promise<InputFile | undefined>;
  /** All of the file, or of another, for one that lists its parts. */
  whole(path?: string): Promise<Uint8Array>;
}

export interface Format {
  /** As `info` reports it and `--type` takes it. */
  readonly id: string;
  /** Other words that `--type` takes for it. */
  readonly otherTypes?: readonly string[];
  /** It gets the bytes as they are. The others get text in which ASCII is one byte a character. */
  readonly binary?: boolean;
  /** Its devices get EX, EY and EZ from their potential, where the file has none. */
  readonly derivesField?: boolean;
  /** `head` is the start of the file as text, and `bytes` at least as much of it, as it is. */
  recognises(head: string, bytes: Uint8Array): boolean;
  /** The paths of the other files that this one needs. Throws a Problem if they are not clear. */
  companions?(search: CompanionSearch): Promise<readonly string[]>;
  /** Loads code that is too large to be there always, before `read`. */
  prepare?(bytes: Uint8Array): Promise<void>;
  read(bytes: Uint8Array, warn: Warn, options: ReadOptions): (Dataset | Volume)[];
}
