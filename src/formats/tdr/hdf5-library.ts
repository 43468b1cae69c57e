import type { Module } from 'h5wasm';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import { RECOPY } from './tree';

const FILE_NAME = 'input';
/** WebAssembly memory never shrinks, so an instance that has grown past this is let go. */
const MOST_KEPT_BYTES = 64 * 2 ** 20;

export type Hdf5 = typeof Module;

interface Instance {
  readonly hdf5: Hdf5;
  /** What the library has printed, which it does only when it fails. */
  readonly complaints: string[];
}

/** One for each read that is prepared, since a failure must not spoil another file's instance. */
const reserved: Instance[] = [];
let spare: Instance | undefined;

async function start(): Promise<Instance> {
  // The package's entry starts a single instance that prints to the console, so we go past it.
  const { default: create } = await import('../../../node_modules/h5wasm/dist/esm/hdf5_util.js');
  const complaints: string[] = [];
  const note = (line: string): void => void complaints.push(line);
  return { hdf5: await create({ print: note, printErr: note }), complaints };
}

export async function reserveLibrary(): Promise<void> {
  const instance = spare;
  spare = undefined;
  reserved.push(instance ?? (await start()));
}

/** Runs one step in the library, and turns its failure into a Problem at `place`. */
export type Ask = <T>(place: string, step: (hdf5: Hdf5, file: bigint) => T) => T;

/** Opens the bytes for as long as `read` runs. `reserveLibrary` must have been awaited. */
export function withHdf5File<T>(bytes: Uint8Array, read: (ask: Ask) => T): T {
  const instance = reserved.pop();
  if (!instance) throw new Error('the HDF5 library was not loaded before the read');
  const { hdf5, complaints } = instance;
  let file = -1n;
  const ask: Ask = (place, step) => {
    try {
      const result = step(hdf5, file);
      if (complaints.length === 0) return result;
    } catch (error) {
      if (error instanceof Problem) throw error;
    }
    throw failure(complaints.join('\n'), bytes.length, place);
  };

  hdf5.FS.createDataFile('/', FILE_NAME, bytes, true, false, true);
  try {
    file = ask('byte 0', () => hdf5.open(FILE_NAME, hdf5.H5F_ACC_RDONLY, false, -1, -1));
    const result = read(ask);
    ask('/', () => hdf5.close_file(file));
    if (hdf5.HEAPU8.length <= MOST_KEPT_BYTES) spare = instance;
    return result;
  } finally {
    // After a failure the whole instance is dropped, and its open file with it.
    hdf5.FS.unlink(FILE_NAME);
  }
}

function failure(complaint: string, size: number, place: string): Problem {
  const promised = /truncated file.*stored_eof = (\d+)/.exec(complaint)?.[1];
  return promised
    ? new Problem(
        `The file is cut short: it should have ${count(Number(promised), 'byte')}.`,
        RECOPY,
        { place: `byte ${size}` },
      )
    : new Problem('The HDF5 data is damaged.', RECOPY, { place });
}
