export interface InputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Enough of a file's start to tell what it is and what it belongs to. */
export const PEEK_BYTES = 8192;

/** What may be looked at to learn which other files a file needs. */
export interface Surroundings {
  /** The first `PEEK_BYTES` of a file. */
  peek(path: string): Promise<InputFile>;
  /** The same for every readable file in the folder of `path`, itself included. */
  peekBeside(path: string): Promise<readonly InputFile[]>;
  read(path: string): Promise<InputFile>;
}
