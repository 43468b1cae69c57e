import type { InputFile } from '../../data/files';
import { baseName, withoutExtension } from '../../data/paths';
import { count } from '../../data/text';
import { soleCompanion } from '../companions';
import type { CompanionSearch } from '../format';
import { decodeText, narrowText } from '../text/encoding';

const HEAD_BYTES = 8192;

/** From the start of Info alone, because its list of regions can be longer than a file's head. */
function summaryOf({ bytes }: InputFile) {
  const head = decodeText(narrowText(bytes.subarray(0, HEAD_BYTES))).replace(/#.*/g, '');
  const setting = (key: string): string =>
    (/^\s*DF-ISE\s/.test(head) && new RegExp(`\\b${key}\\s*=\\s*"?(\\w+)`).exec(head)?.[1]) || '';
  return {
    type: setting('type'),
    vertices: Number(setting('nb_vertices')),
    elements: Number(setting('nb_elements')),
  };
}

const stemOf = ({ path }: InputFile): string =>
  withoutExtension(baseName(path).replace(/\.gz$/i, ''));

/** A dataset does not name its grid. Among those of its size, one of the same name comes first. */
export async function findGrid(search: CompanionSearch): Promise<string[]> {
  const { type, vertices, elements } = summaryOf(search.file);
  if (type !== 'dataset') return [];
  const fits = (candidate: InputFile): boolean => {
    const grid = summaryOf(candidate);
    return grid.type === 'grid' && grid.vertices === vertices && grid.elements === elements;
  };
  const offered = (search.named.length > 0 ? search.named : await search.beside()).filter(fits);
  const own = stemOf(search.file);
  const stem = [own, own.replace(/_des$/, '_msh')].find((each) =>
    offered.some((grid) => stemOf(grid) === each),
  );
  const needs = `${count(vertices, 'vertex', 'vertices')} and ${count(elements, 'element')}`;
  const path = await soleCompanion(
    search,
    { what: 'DF-ISE grid', needs },
    (candidate) => fits(candidate) && (stem === undefined || stemOf(candidate) === stem),
  );
  return [path];
}
