import { readFileSync } from 'node:fs';
import { toIndices } from '../../src/data/columns';
import { suprem4 } from '../../src/formats/suprem4';
import { meshField, quantity } from './meshes';

export const readStructure = (path) => suprem4.read(readFileSync(path), () => {}, {})[0];

export const point = (x, y) => ({ x, y });

/** Oxide for y below 0 and silicon above, with x from 0 to 2. `f` is 10 + x and 20 + x in them. */
export const oxideOnSilicon = (level = 0) => ({
  ...meshField(
    [0, 1, 2],
    [level - 1, level, level + 1],
    (x, _, material) => (material === 'oxide' ? 10 : 20) + x,
    (_, y) => (y < level ? 'oxide' : 'silicon'),
  ),
  yDown: true,
});

/** Drops the number from materials such as "silicon 2", so that several regions share a name. */
export const withRepeatedNames = (data) => ({
  ...data,
  materials: {
    names: ['silicon', ...data.materials.names.map((name) => name.replace(/ \d$/, ''))],
    // The first name is left unused, as a region without cells would be.
    of: toIndices([...data.materials.of].map((index) => (index < 0 ? index : index + 1))),
  },
});

export const withCellValues = (field, values) => ({
  ...field,
  quantities: [quantity('f', values, { onCells: true })],
});
