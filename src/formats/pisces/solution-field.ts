import type { Fact, Field, Quantity } from '../../data/dataset';
import type { Warn } from '../../data/diagnostics';
import { standardQuantity } from '../../data/standard-names';
import { shortNumber } from '../../data/text';
import { electricField } from '../device/electric-field';
import { withCarrierHints } from '../device/hints';
import { biasTags, terminalFacts } from '../device/terminals';
import { currentDensity } from '../device/vectors';
import { warnOfMissing } from '../text/missing';
import { textFacts, type MeshFile } from './mesh';
import type { Solution } from './solution';

/**
 * Release 9009 averages currents onto nodes wrongly, by a factor of 100 in a MOSFET's channel, and
 * may write one component in place of a magnitude. So these never go by the standard names.
 */
const STORED = [
  ['JMAG_COND', 'Conduction current density', 'A/cm^2'],
  ['JMAG_N', 'Electron current density', 'A/cm^2'],
  ['JMAG_P', 'Hole current density', 'A/cm^2'],
  ['JMAG_DISP', 'Displacement current density', 'A/cm^2'],
  ['JMAG_T', 'Total current density', 'A/cm^2'],
  ['EMAG', 'Electric field', 'V/cm'],
] as const;
const [ELECTRON_CURRENT, HOLE_CURRENT, FIELD, RECOMBINATION] = [1, 2, 5, 6];

const isNegative = (value: number): boolean => value < 0;
const currentUnitOf = ({ cylindrical }: Solution): string => (cylindrical ? 'A' : 'A/um');

/** The simulator writes zeros for the current of the carrier that it did not solve for. */
function soleCarrier({ carriers, stored }: Solution): 'N' | 'P' | undefined {
  if (carriers !== 1 || !stored) return undefined;
  const flows = (column: number): boolean => stored[column]!.some((value) => value !== 0);
  if (flows(ELECTRON_CURRENT) === flows(HOLE_CURRENT)) return undefined;
  return flows(ELECTRON_CURRENT) ? 'N' : 'P';
}

function stateQuantities({ geometry, doping }: MeshFile, solution: Solution): Quantity[] {
  const [potential, electrons, holes, qfn, qfp] = solution.state;
  const carriers = (name: string, values: Float64Array): Quantity => ({
    ...standardQuantity(name, geometry.ofSemiconductor(values, 0)),
    ...(solution.isDifference && { hints: { scale: 'signed-log' } }),
  });
  return [
    standardQuantity('POTENTIAL', geometry.mesh.fromPoints(potential!)),
    ...doping,
    carriers('ELECTRONS', electrons!),
    carriers('HOLES', holes!),
    standardQuantity('QFN', geometry.ofSemiconductor(qfn!, NaN)),
    standardQuantity('QFP', geometry.ofSemiconductor(qfp!, NaN)),
  ];
}

function flowQuantities({ geometry }: MeshFile, solution: Solution): Quantity[] {
  const { currentPotential, cylindrical, time } = solution;
  if (!currentPotential) return [];
  // In a transient, displacement current adds to the carriers' and crosses insulators too.
  const isSteady = !(time > 0);
  const values = isSteady
    ? geometry.ofSemiconductor(currentPotential, NaN)
    : geometry.mesh.fromPoints(currentPotential);
  return [
    ...currentDensity(geometry.field({}), values, {
      cylindrical,
      conducts: (region) => !isSteady || geometry.isSemiconductor(region),
      carrier: isSteady ? soleCarrier(solution) : undefined,
    }),
    standardQuantity('CUR_POT', values, { unit: currentUnitOf(solution) }),
  ];
}

function storedQuantities({ geometry }: MeshFile, solution: Solution): Quantity[] {
  const { stored, isDifference } = solution;
  if (!stored) return [];
  const areSigned = stored.slice(0, STORED.length).some((column) => column.some(isNegative));
  const note = areSigned && !isDifference ? 'one component, as stored' : 'as stored';
  return [
    standardQuantity('NET_RECOMB', geometry.ofSemiconductor(stored[RECOMBINATION]!, 0)),
    ...STORED.map(([name, label, unit], at): Quantity => ({
      name: `${name}_STORED`,
      aliases: [],
      label: `${label}, ${note}`,
      unit,
      values: geometry.ofSemiconductor(stored[at]!, at === FIELD ? NaN : 0),
      hints: areSigned || at === FIELD ? {} : { scale: 'log' },
    })),
  ];
}

function factsOf(mesh: MeshFile, meshName: string, solution: Solution): Fact[] {
  const { terminals, time, temperature, carriers, date, cylindrical, isDifference } = solution;
  return [
    ...terminalFacts(terminals, currentUnitOf(solution)),
    ...(time > 0 ? [{ name: 'Time', value: time, unit: 's' }] : []),
    { name: 'Temperature', value: temperature, unit: 'K' },
    { name: 'Carriers solved', value: carriers, unit: '' },
    ...textFacts({
      Content: isDifference && 'one solution minus another',
      Symmetry: cylindrical && 'cylindrical',
      Mesh: meshName,
      Title: mesh.title,
      Date: date,
    }),
  ];
}

export function solutionField(
  mesh: MeshFile,
  meshName: string,
  solution: Solution,
  warn: Warn,
): Field {
  const { terminals, time, isDifference, state, stored = [], currentPotential = [] } = solution;
  let missing = 0;
  for (const column of [...state, ...stored, currentPotential]) {
    column.forEach((value, node) => {
      if (Number.isFinite(value)) return;
      column[node] = NaN;
      missing++;
    });
  }
  warnOfMissing(missing, warn);
  const nodal = stateQuantities(mesh, solution);
  const quantities = [
    ...nodal,
    ...electricField(mesh.geometry.field({}), nodal[0]!.values),
    ...flowQuantities(mesh, solution),
    ...storedQuantities(mesh, solution),
  ];
  return mesh.geometry.field({
    name: isDifference ? 'difference' : 'solution',
    quantities: withCarrierHints(quantities, !(time > 0)),
    facts: factsOf(mesh, meshName, solution),
    tags: { ...biasTags(terminals), ...(time > 0 && { time: `${shortNumber(time, 6)} s` }) },
  });
}
