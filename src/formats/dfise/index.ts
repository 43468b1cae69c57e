import type { Dataset } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import type { InputFile } from '../../data/files';
import { baseName } from '../../data/paths';
import { count } from '../../data/text';
import type { Volume } from '../../data/volume';
import type { Format } from '../format';
import { naming } from '../naming';
import { cornerTable, NO_CONTENTS } from '../sentaurus/structure';
import { decodeText, narrowText } from '../text/encoding';
import { quote } from '../text/lines';
import { findGrid } from './companions';
import { DatasetReader, OTHER_GRID } from './datasets';
import { gridCoordinates, hasOutlinedSolids, structureOf } from './elements';
import { readGrid } from './grid';
import { readLog } from './log';
import { looksLikeProfiles, readProfiles } from './profiles';
import { settingOf, Syntax, type Settings } from './syntax';

const SIGNATURE = /^\s*(?:#[^\r\n]*[\r\n]\s*)*DF-ISE\s+(\w*)/;
/** In 2D, DF-ISE's y axis points into the wafer. */
const Y_DOWN = true;

export const dfise: Format = {
  id: 'dfise',
  otherTypes: ['df-ise', 'plx'],
  recognises: (head) => SIGNATURE.test(head) || looksLikeProfiles(head),
  companions: findGrid,
  derivesField: true,
  read(bytes, warn, { companions = [] }) {
    const encoding = SIGNATURE.exec(decodeText(bytes, 0, 8192))?.[1];
    if (encoding === undefined) return readProfiles(bytes, warn);
    if (encoding === 'binary') {
      throw new Problem(
        'This is a binary DF-ISE file, whose layout is not public.',
        'Save it as DF-ISE text or as TDR.',
      );
    }
    const syntax = new Syntax(bytes);
    const info = syntax.header();
    const type = settingOf(info, 'type');
    if (type === 'xyplot') return [readLog(syntax, info, warn)];
    if (type === 'dataset') return [readOnGrid(syntax, info, companions[0], warn)];
    if (type === 'grid' || type === 'boundary') return [readBareGrid(syntax, info, warn)];
    throw syntax.fault(
      `A DF-ISE file of type ${quote(type)} cannot be read.`,
      'The types that can are xyplot, grid, dataset and boundary.',
    );
  },
};

function readBareGrid(syntax: Syntax, info: Settings, warn: Warn): Dataset | Volume {
  const grid = readGrid(syntax, info, warn);
  return hasOutlinedSolids(grid)
    ? cornerTable(dfise.id, gridCoordinates(grid), warn)
    : structureOf(grid, warn).dataset(dfise.id, NO_CONTENTS, Y_DOWN, warn);
}

function readOnGrid(
  syntax: Syntax,
  info: Settings,
  file: InputFile | undefined,
  warn: Warn,
): Dataset | Volume {
  if (!file) throw new Problem('This dataset has no geometry of its own.', OTHER_GRID);
  const warnOfGrid: Warn = (warning) => warn({ ...warning, file: file.path });
  const { grid, structure } = naming(file, () => {
    const gridSyntax = new Syntax(narrowText(file.bytes));
    const grid = readGrid(gridSyntax, gridSyntax.header(), warnOfGrid);
    if (hasOutlinedSolids(grid))
      throw new Problem('This grid holds only outlines of solids.', OTHER_GRID);
    return { grid, structure: structureOf(grid, warnOfGrid) };
  });
  const [needed, found] = [settingOf(info, 'nb_vertices'), grid.axes[0]!.length];
  if (needed !== '' && Number(needed) !== found) {
    throw new Problem(
      `This dataset is for ${needed} vertices, but ${baseName(file.path)} has ${count(found, 'vertex', 'vertices')}.`,
      OTHER_GRID,
    );
  }
  const contents = new DatasetReader(syntax, grid, structure, warn).read();
  const facts = [{ name: 'Mesh', value: baseName(file.path), unit: '' }, ...contents.facts];
  return structure.dataset(dfise.id, { ...contents, facts }, Y_DOWN, warn);
}
