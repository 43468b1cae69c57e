import { mapColumn, newIndices } from '../../data/columns';
import type { Curve, Fact, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { coordinate } from '../../data/region-mesh';
import { standardQuantity } from '../../data/standard-names';
import { withUnit } from '../../data/text';
import { FortranRecords } from '../binary/records';
import { inSinglePrecision } from '../device/precision';
import type { Format } from '../format';
import { narrowText } from '../text/encoding';
import {
  arePlausible,
  readBinaryExport,
  readTextExport,
  type Export,
  type Impurity,
  type Layer,
} from './export';

const COUNTS_RECORD = 12;
const DAMAGED = 'Write the structure again with "savefile export".';
const TEXT_START =
  /^\s*(\d+)[ \t,]+(\d+)[ \t,]+(\d+)[ \t]*[\r\n]\s*[A-Za-z].*[\r\n]\s*\d[ \t,]+\d*\.\S*[ \t,]+\d+[ \t,]+\d+[ \t,]+\d*\.\S*[ \t]*[\r\n]/;

/** Codes count from 1, and differ from SUPREM-IV's. */
const MATERIALS = ['silicon', 'oxide', 'polysilicon', 'nitride', 'aluminum'];
const SYMBOLS = ['B', 'P', 'AS', 'SB'];
/** The simulator fills in a small number where a species is absent. */
const FILLER_BELOW = 1e10;

const materialOf = ({ material, name }: Layer): string =>
  MATERIALS[material - 1] ?? (name || `material${material}`);
const symbolOf = ({ code }: Impurity): string => SYMBOLS[code - 1] ?? `IMPURITY_${code}`;

function isBinaryExport(bytes: Uint8Array): boolean {
  const records = FortranRecords.open(bytes, COUNTS_RECORD);
  if (!records) return false;
  const { int32 } = records.next('the counts');
  const [layers, impurities, nodes] = [int32(), int32(), int32()];
  return arePlausible(layers, impurities, nodes) && (records.nextLength ?? Infinity) >= 12 * layers;
}

export const suprem3: Format = {
  id: 'suprem3',
  binary: true,
  recognises(head, bytes) {
    const [, layers, impurities, nodes] = TEXT_START.exec(head) ?? [];
    return arePlausible(Number(layers), Number(impurities), Number(nodes)) || isBinaryExport(bytes);
  },
  read(bytes, warn) {
    const records = FortranRecords.open(bytes, COUNTS_RECORD);
    const text = narrowText(bytes);
    if (!records && text.subarray(0, 8).includes(0)) {
      throw new Problem(
        'This is not a SUPREM-III export, and the layout of its structure files is not public.',
        DAMAGED,
        { place: 'byte 0' },
      );
    }
    return [profileOf(records ? readBinaryExport(records) : readTextExport(text), warn)];
  },
};

function concentration(name: string, values: Float64Array): Quantity {
  const quantity = standardQuantity(name, values, { code: name, unit: 'cm^-3' });
  return { ...quantity, hints: { scale: 'log', ...quantity.hints, floor: FILLER_BELOW } };
}

function concentrations({ impurities, depths }: Export, warn: Warn): Quantity[] {
  if (impurities.length === 0) return [];
  const net = mapColumn(depths, () => 0);
  const species = impurities.flatMap((impurity) => {
    const symbol = symbolOf(impurity);
    const [total, active] = [impurity.total, impurity.active].map((stored) =>
      mapColumn(stored, (value) => (Number.isFinite(value) ? Math.abs(value) : NaN)),
    );
    if (SYMBOLS.includes(symbol)) {
      active!.forEach((value, node) => (net[node]! += symbol === 'B' ? -value : value));
    } else {
      warn({
        cause: `Impurity ${impurity.code} (${impurity.name}) is not known to be a donor or an acceptor, so NET_DOPING omits it.`,
        remedy: `Add or subtract ${symbol} in an expression.`,
      });
    }
    return [
      concentration(symbol, active!),
      concentration(`${symbol}_CHEM`, total!),
      concentration(
        `${symbol}_INACTIVE`,
        mapColumn(total!, (value, node) => value - active![node]!),
      ),
    ];
  });
  return [concentration('NET_DOPING', net), ...species];
}

function profileOf(file: Export, warn: Warn): Curve {
  const { impurities, doses, places } = file;
  const depths = mapColumn(file.depths, inSinglePrecision);
  const backwards = depths.findIndex(
    (depth, node) => !Number.isFinite(depth) || depth < depths[node - 1]!,
  );
  if (backwards >= 0) {
    throw new Problem(
      `Node ${backwards + 1} is not below the one before it.`,
      DAMAGED,
      places.depths,
    );
  }
  const layers = file.layers
    .map((layer, at) => ({ ...layer, doses: doses[at]! }))
    .sort((a, b) => a.topNode - b.topNode);
  if (layers[0]!.topNode !== 1 || layers.at(-1)!.topNode > depths.length) {
    throw new Problem('The layers do not cover the nodes.', DAMAGED, places.layers);
  }

  const of = newIndices(depths.length);
  const facts = layers.flatMap((layer, at): Fact[] => {
    const next = layers[at + 1]?.topNode ?? depths.length + 1;
    of.fill(at, layer.topNode - 1, next - 1);
    const name = `layer ${at + 1} (${materialOf(layer)})`;
    const spanned = depths[Math.min(next, depths.length) - 1]! - depths[layer.topNode - 1]!;
    if (!(Math.abs(spanned - layer.thickness) <= 0.05 * layer.thickness)) {
      warn({
        ...places.layers,
        cause: `The file says that ${name} is ${withUnit(layer.thickness, 'um')} thick, but its nodes span ${withUnit(spanned, 'um')}.`,
        remedy: "Check the depths against the simulator's own printout.",
      });
    }
    return [
      { name: `Thickness of ${name}`, value: inSinglePrecision(layer.thickness), unit: 'um' },
      ...impurities.map((impurity, species) => ({
        name: `${symbolOf(impurity)} dose in ${name}`,
        value: inSinglePrecision(layer.doses[species]!),
        unit: 'cm^-2',
      })),
    ];
  });
  const quantities = concentrations(file, warn);
  return {
    kind: 'curve',
    name: 'structure',
    format: suprem3.id,
    points: depths.length,
    x: { ...coordinate('x', depths, 'um'), label: 'Depth' },
    quantities,
    current: quantities[0]?.name ?? '',
    materials: { names: layers.map(materialOf), of },
    facts,
  };
}
