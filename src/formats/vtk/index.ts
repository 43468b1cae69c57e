import { Problem, type Warn } from '../../data/diagnostics';
import type { InputFile } from '../../data/files';
import { atTime, type Block } from '../blocks/block';
import { datasetsOf } from '../blocks/datasets';
import { DEVSIM, isDevsimModel } from '../blocks/writers';
import type { Format } from '../format';
import { naming } from '../naming';
import { decodeText, narrowText } from '../text/encoding';
import { readLegacy } from './legacy';
import { findParts, isList, partsOf, VISIT_LIST, type Part } from './parts';
import { XmlFile } from './xml';
import { readXml } from './xml-datasets';
import { withWriter } from './xml-writers';

const LEGACY = /^\s*.{0,20}#\s*vtk\s+DataFile/i;
/** Only a declaration or comments may come first. */
const XML = /^\s*(<[?!][^]*>\s*)?<VTKFile\b/;

export const vtk: Format = {
  id: 'vtk',
  recognises: (head) => [LEGACY, XML, VISIT_LIST].some((signature) => signature.test(head)),
  companions: findParts,
  derivesField: true,
  read(bytes, warn, { file = '', companions = [] }) {
    const blocks = blocksOf({ path: file, bytes }, companions.values(), warn);
    const isDevsim = blocks.some(({ arrays }) => arrays.some(({ name }) => isDevsimModel(name)));
    return datasetsOf(
      isDevsim ? blocks.map((block) => ({ ...block, writer: block.writer ?? DEVSIM })) : blocks,
      vtk.id,
      warn,
    );
  },
};

/** `files` gives the parts in the order in which `findParts` named them. */
function blocksOf(
  { path, bytes }: InputFile,
  files: Iterator<InputFile, undefined>,
  warn: Warn,
): Block[] {
  if (LEGACY.test(decodeText(bytes, 0, 256))) return [readLegacy(bytes, warn)];
  if (!isList(bytes)) {
    const xml = new XmlFile(bytes);
    return readXml(xml, warn).map(withWriter(xml, path));
  }
  return partsOf(bytes).flatMap((part) => {
    const file = files.next().value;
    if (!file)
      throw new Problem(
        `The part ${part.file} is missing.`,
        'Open the file together with its parts.',
      );
    const blocks = naming(file, () =>
      blocksOf({ ...file, bytes: narrowText(file.bytes) }, files, (warning) =>
        warn({ file: file.path, ...warning }),
      ),
    );
    return blocks.map((block) => asPart({ file: file.path, ...block }, part));
  });
}

function asPart(block: Block, { name, time, step }: Part): Block {
  const tags = { ...block.tags, ...(step && { step: String(step) }) };
  const named = { ...block, name: block.name || name, tags };
  return time === undefined ? named : atTime(named, time);
}
