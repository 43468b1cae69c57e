import { mapColumn, newColumn } from '../../data/columns';
import { Problem } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { FortranRecord, FortranRecords } from '../binary/records';
import { isCutShort } from '../text/cut-short';
import { decodeText } from '../text/encoding';
import { Tokens } from '../text/tokens';

export interface Layer {
  readonly name: string;
  readonly material: number;
  readonly thickness: number;
  /** From 1. */
  readonly topNode: number;
}

export interface Impurity {
  readonly name: string;
  readonly code: number;
  readonly total: Float64Array;
  readonly active: Float64Array;
}

/** What `savefile export` writes, in either form. */
export interface Export {
  readonly layers: readonly Layer[];
  readonly impurities: readonly Impurity[];
  /** For each layer, that of each impurity. */
  readonly doses: readonly (readonly number[])[];
  readonly depths: Float64Array;
  /** Of the layers and the depths, for messages. */
  readonly places: { readonly layers: { place: string }; readonly depths: { place: string } };
}

/** Well beyond the 10 layers and 4 impurities that Stanford's own readers allow. */
const MOST_PARTS = 50;

export const arePlausible = (layers: number, impurities: number, nodes: number): boolean =>
  layers >= 1 &&
  layers <= MOST_PARTS &&
  impurities >= 0 &&
  impurities <= MOST_PARTS &&
  nodes >= Math.max(layers, 2);

const times = <T>(length: number, make: (at: number) => T): T[] =>
  Array.from({ length }, (_, at) => make(at));

function checkCounts([layers = 0, impurities = 0, nodes = 0]: number[], place: string): number[] {
  if (arePlausible(layers, impurities, nodes)) return [layers, impurities, nodes];
  throw new Problem(
    `No SUPREM-III export has ${count(layers, 'layer')}, ${count(impurities, 'impurity', 'impurities')} and ${count(nodes, 'node')}.`,
    'Write the structure with "savefile export".',
    { place },
  );
}

function namesIn(record: FortranRecord, names: number): string[] {
  const width = Math.floor(record.length / names);
  return times(names, () => decodeText(record.bytes(width)).replaceAll('\0', ' ').trim());
}

export function readBinaryExport(records: FortranRecords): Export {
  const [layerCount = 0, impurityCount = 0, nodes = 0] = checkCounts(
    times(3, records.next('the counts').int32),
    'byte 4',
  );
  const reals = (what: string): Float64Array => {
    const record = records.next(what);
    record.skip(4 * nodes);
    record.at = 0;
    return mapColumn(newColumn(nodes), record.float32);
  };

  const stack = records.next('the layers');
  const layersPlace = stack.place;
  const layers = namesIn(records.next('the names of the layers'), layerCount).map((name) => ({
    name,
    material: stack.int32(),
    thickness: stack.float32(),
    topNode: stack.int32(),
  }));
  records.next('the crystal orientations');
  const codes = times(impurityCount, records.next('the impurities').int32);
  const names = namesIn(records.next('the names of the impurities'), impurityCount);
  const integrals = records.next('the doses');
  const doses = layers.map(() => codes.map(() => times(2, integrals.float32)[0]!));
  records.next('the spacings');
  const places = { layers: layersPlace, depths: { place: `byte ${records.offset}` } };
  const depths = reals('the depths');
  const impurities = codes.map((code, at) => ({
    code,
    name: names[at]!,
    total: reals('a total concentration'),
    active: reals('an active concentration'),
  }));
  return { layers, impurities, doses, depths, places };
}

export function readTextExport(bytes: Uint8Array): Export {
  const tokens = new Tokens(bytes, { separators: ',', repeats: true });
  const [layerCount = 0, impurityCount = 0, nodes = 0] = checkCounts(
    times(3, () => tokens.whole('the counts')),
    'line 1',
  );
  const nameLine = (what: string): string => {
    tokens.word(what);
    const { start } = tokens;
    while (tokens.end < bytes.length && ![10, 13].includes(bytes[tokens.end]!)) tokens.end++;
    return decodeText(bytes, start, tokens.end).trim();
  };

  const layers = times(layerCount, () => {
    const layer = {
      name: nameLine('the name of a layer'),
      material: tokens.whole('a material code'),
      thickness: tokens.number('a thickness'),
      topNode: tokens.whole('a top node', 1, nodes),
    };
    tokens.numbers(2, 'the orientation and grain size');
    return layer;
  });
  const species = times(impurityCount, () => ({
    name: nameLine('the name of an impurity'),
    code: tokens.whole('an impurity code'),
  }));
  const doses = layers.map(() => species.map(() => tokens.numbers(2, 'the doses')[0]!));
  const places = { layers: { place: 'line 3' }, depths: tokens.place };

  const width = 2 + 2 * impurityCount;
  const table = tokens.numbers(nodes * width, 'the nodes');
  if (isCutShort(tokens, '1E+00')) throw tokens.unexpected('a number with its whole exponent');
  if (tokens.next()) throw tokens.unexpected(`the end of the file after ${count(nodes, 'node')}`);
  const field = (at: number): Float64Array =>
    mapColumn(newColumn(nodes), (_, node) => table[node * width + at]!);
  const impurities = species.map((each, at) => ({
    ...each,
    total: field(2 + 2 * at),
    active: field(3 + 2 * at),
  }));
  return { layers, impurities, doses, depths: field(1), places };
}
