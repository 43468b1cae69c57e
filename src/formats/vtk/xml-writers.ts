import type { Fact } from '../../data/dataset';
import { baseName } from '../../data/paths';
import { withUnit } from '../../data/text';
import { atTime, type Block } from '../blocks/block';
import { GENIUS, NEXTNANO } from '../blocks/writers';
import { decodeText } from '../text/encoding';
import { descendants, type Element, type XmlFile } from './xml';

/** Adds what the marks of a known writer say about a block. */
export function withWriter(xml: XmlFile, path: string): (block: Block) => Block {
  const elements = descendants(xml.root);
  const genius = elements.find(({ name }) => name === 'Genius');
  if (genius) return (block) => fromGenius(block, descendants(genius));
  const { attributes, start, tagEnd } = xml.root;
  const isNextnano =
    attributes.has('format') &&
    elements.some((element) => element.attributes.get('Name') === 'X_COORDINATES');
  if (!isNextnano) return (block) => block;
  // Of nextnano's programs, only NEGF and MSB put blanks round this equals sign.
  const isTransport =
    /\btype\s+=/.test(decodeText(xml.bytes, start, tagEnd)) ||
    /energy_?resolved|LocalDOS/i.test(baseName(path));
  return (block) => {
    const isPlane = block.cells.kind === 'ordered' && block.cells.sizes[2] === 1;
    const isPerEnergy = block.arrays.some(({ name }) => /\/\s*eV|eV\^?-1/.test(name));
    return {
      ...block,
      writer: { ...NEXTNANO, mapsEnergy: isPlane && (isTransport || isPerEnergy) },
    };
  };
}

function fromGenius(block: Block, elements: readonly Element[]): Block {
  const all = (tag: string) =>
    elements
      .filter(({ name }) => name === tag)
      .map(({ attributes }) => Object.fromEntries(attributes));
  const terminal = (letter: string, attribute: string, unit: string): Fact[] =>
    all('contact')
      .map((contact) => ({
        name: `${letter}(${contact.name})`,
        value: Number(contact[attribute]),
        unit,
      }))
      .filter(({ value }) => Number.isFinite(value));
  const biases = terminal('V', 'voltage', 'V');
  const described = {
    ...block,
    writer: GENIUS,
    regions: new Map(
      all('region').map(({ id, name = '', material = '' }) => [Number(id), { name, material }]),
    ),
    electrodes: new Map(
      all('boundary')
        .filter(({ bc = '' }) => /contact|pad/i.test(bc))
        .map(({ id, name = '' }) => [Number(id), name]),
    ),
    facts: [...block.facts, ...biases, ...terminal('I', 'current', 'A')],
    tags: {
      ...block.tags,
      ...Object.fromEntries(
        biases.map(({ name, value }) => [name, withUnit(Number(value), 'V', 9)]),
      ),
    },
  };
  const time = Number(all('time')[0]?.value);
  return Number.isFinite(time) ? atTime(described, time, 's') : described;
}
