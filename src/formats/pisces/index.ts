import type { Dataset, Field } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import type { InputFile } from '../../data/files';
import { baseName } from '../../data/paths';
import type { Format, ReadOptions } from '../format';
import { naming } from '../naming';
import { narrowText } from '../text/encoding';
import { PISCES } from './geometry';
import { readGeometry } from './iggi';
import { kindOf, sourceOf, unknownKind } from './kinds';
import { readAcLog, readIvLog } from './logs';
import { meshField, readMesh, type MeshFile } from './mesh';
import { partnersOf } from './pairing';
import { readSolution } from './solution';
import { solutionField } from './solution-field';

const solvedOn = (mesh: MeshFile, meshName: string, solution: Uint8Array, warn: Warn): Field =>
  solutionField(mesh, meshName, readSolution(sourceOf(solution), mesh, warn), warn);

function fromMesh(bytes: Uint8Array, solutions: readonly InputFile[], warn: Warn): Field[] {
  const mesh = readMesh(sourceOf(bytes));
  if (solutions.length === 0) return [meshField(mesh)];
  return solutions.map((file) => ({
    ...naming(file, () =>
      solvedOn(mesh, '', file.bytes, (warning) => warn({ ...warning, file: file.path })),
    ),
    name: baseName(file.path),
  }));
}

function fromSolution(bytes: Uint8Array, meshFile: InputFile | undefined, warn: Warn): Field {
  if (!meshFile) {
    throw new Problem(
      'A PISCES solution needs its mesh.',
      'Name the mesh under "Read with" (--with FILE).',
    );
  }
  const mesh = naming(meshFile, () => readMesh(sourceOf(meshFile.bytes)));
  return solvedOn(mesh, baseName(meshFile.path), bytes, warn);
}

function read(bytes: Uint8Array, warn: Warn, { companions = [] }: ReadOptions): Dataset[] {
  const kind = kindOf(bytes);
  if (kind === 'mesh') return fromMesh(bytes, companions, warn);
  if (kind === 'solution') return [fromSolution(bytes, companions[0], warn)];
  if (kind === 'iv-log') return [readIvLog(narrowText(bytes), warn)];
  if (kind === 'ac-log') return [readAcLog(narrowText(bytes), warn)];
  if (kind === 'geometry') return [readGeometry(narrowText(bytes))];
  throw unknownKind(bytes);
}

export const pisces: Format = {
  id: PISCES,
  binary: true,
  recognises: (_, bytes) => kindOf(bytes) !== undefined,
  companions: partnersOf,
  read,
};

/** No layout of the Texas version is public, so it is read only where Stanford's fits exactly. */
export const utpisces: Format = {
  ...pisces,
  id: 'utpisces',
  recognises: () => false,
  read(bytes, warn, options) {
    const datasets = read(bytes, warn, options);
    warn({
      cause:
        'The file was read with the layout of Stanford PISCES, which it fits but which is unverified for UTPISCES.',
      remedy: "Check the values against the simulator's own printout before using them.",
    });
    return datasets;
  },
};
