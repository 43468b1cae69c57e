import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { Terminal } from '../device/terminals';
import { inSinglePrecision } from '../device/precision';
import { checkCounts, describeCounts, type Counts, type MeshFile } from './mesh';
import { TextSource, type Source } from './source';

/** In V/K, to the digits that PISCES scales its biases with. */
const BOLTZMANN = 8.617e-5;
const CYLINDRICAL_FLAG = 10;
const OTHER_MESH = 'Name the mesh that it was solved on under "Read with" (--with FILE).';

interface Heading {
  readonly date: string;
  readonly counts: Counts;
  readonly time: number;
  readonly temperature: number;
  readonly carriers: number;
}

export interface Solution extends Heading {
  /** Potential, electrons, holes and the two quasi-Fermi potentials, at each node. */
  readonly state: readonly Float64Array[];
  readonly terminals: readonly Terminal[];
  readonly cylindrical: boolean;
  /** It holds one solution minus another. */
  readonly isDifference: boolean;
  /** Conduction, electron, hole, displacement and total current, field and recombination. */
  readonly stored?: readonly Float64Array[];
  readonly currentPotential?: Float64Array;
}

export function readSolutionHeading(source: Source): Heading {
  const date = source.text('the date');
  const values = source.table('the counts', 'iiiiffddi', 1).map(([value]) => value);
  const [nodes = 0, triangles = 0, contacts = 0, regions = 0, time = 0, temperature = 0] = values;
  const counts = checkCounts({ nodes, triangles, contacts, regions }, source);
  const [seconds = 0, kelvins = 0] = [time, temperature].map(inSinglePrecision);
  return { date, counts, time: seconds, temperature: kelvins, carriers: values[8]! };
}

function readTerminals(source: Source, { counts, temperature }: Heading): Terminal[] {
  const [applied, current, , , voltage] = source.table('the contacts', 'dddddd', counts.contacts);
  const thermalVoltage = BOLTZMANN * temperature;
  const volts = (scaled: number): number => inSinglePrecision(scaled * thermalVoltage);
  return Array.from(current!, (amperes, at) => ({
    suffix: String(at + 1),
    applied: volts(applied![at]!),
    voltage: volts(voltage![at]!),
    current: amperes,
  }));
}

function readCurrents(
  source: Source,
  mesh: MeshFile,
  warn: Warn,
): Pick<Solution, 'stored' | 'currentPotential'> {
  if (source.atEnd) return {};
  const { nodes } = mesh.counts;
  const stored = source.rowByRow('the nodal currents', 'ddddddd', nodes);
  if (source instanceof TextSource && source.unterminated) {
    warn({
      ...source.place,
      cause: 'The file has no last line end, so NET_RECOMB at the last node may be cut short.',
    });
  }
  if (source.atEnd) return { stored };
  // The rest of the record is the solver's workspace.
  const workspace = source.table('the current potential', 'd', mesh.workspace)[0]!;
  if (!source.atEnd) {
    warn({ ...source.place, cause: 'What follows the current potential is unknown and unread.' });
  }
  if (workspace.length >= nodes) return { stored, currentPotential: workspace.subarray(0, nodes) };
  throw new Problem('The current potential lacks some nodes.', OTHER_MESH, source.place);
}

export function readSolution(source: Source, mesh: MeshFile, warn: Warn): Solution {
  const heading = readSolutionHeading(source);
  const { counts } = heading;
  if (describeCounts(counts) !== describeCounts(mesh.counts)) {
    throw new Problem(
      `The solution has ${describeCounts(counts)}, but the mesh has ${describeCounts(mesh.counts)}.`,
      OTHER_MESH,
      source.place,
    );
  }
  const state = source.table('the potentials and carriers', 'ddddd', counts.nodes);
  const terminals = readTerminals(source, heading);
  source.table(`the mesh's ${count(mesh.contactNodes, 'contact node')}`, 'dd', mesh.contactNodes);
  source.table('the contact parameters', 'fffdd', counts.contacts);
  source.skipCounted('the interfaces', 'fffffff');
  const flags = source.flags('the model flags');
  const codes = source.table('the materials', 'if', counts.regions)[0]!;
  if (codes.some((code, region) => code > 0 !== mesh.materialCodes[region]! > 0)) {
    throw new Problem('The solution has other materials than the mesh.', OTHER_MESH, source.place);
  }
  source.table('the semiconductor parameters', 'f', 50);

  // A difference lacks the flag for cylindrical symmetry.
  const isDifference = flags.length === 11;
  const cylindrical = isDifference ? mesh.cylindrical : flags[CYLINDRICAL_FLAG]!;
  const currents = readCurrents(source, mesh, warn);
  return { ...heading, state, terminals, cylindrical, isDifference, ...currents };
}
