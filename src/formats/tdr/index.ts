import { Problem } from '../../data/diagnostics';
import type { Format } from '../format';
import { readCollection } from './collection';
import { readHdf5 } from './hdf5';
import { reserveLibrary } from './hdf5-library';
import { openOgawa } from './ogawa';

const startsWith = (bytes: Uint8Array, text: string): boolean =>
  String.fromCharCode(...bytes.subarray(0, text.length)) === text;
const isHdf5 = (bytes: Uint8Array): boolean => startsWith(bytes, '\x89HDF');
/** The sixth byte tells whether the writer has finished. */
const isOgawa = (bytes: Uint8Array): boolean =>
  startsWith(bytes, 'Ogawa\xff') || startsWith(bytes, 'Ogawa\0');

export const tdr: Format = {
  id: 'tdr',
  binary: true,
  derivesField: true,
  recognises: (_, bytes) => isHdf5(bytes) || isOgawa(bytes),
  prepare: async (bytes) => (isHdf5(bytes) ? reserveLibrary() : undefined),
  read(bytes, warn) {
    if (isHdf5(bytes)) return readHdf5(bytes, (root) => readCollection(root, warn));
    if (isOgawa(bytes)) return readCollection(openOgawa(bytes), warn);
    throw new Problem(
      'This is not a TDR file: it starts like neither HDF5 nor Ogawa.',
      'Leave the type to be recognised, or copy the file again in binary mode.',
      { place: 'byte 0' },
    );
  },
};
