import { GrowingColumn, toColumn } from '../../data/columns';
import { Problem, type Warn } from '../../data/diagnostics';
import { count } from '../../data/text';
import type { DataArray } from '../blocks/block';
import { quote } from '../text/lines';
import { Tokens } from '../text/tokens';
import { decodeNumbers, NUMBER_TYPES, numberType, type NumberType } from './numbers';
import { Base64Stream, RawStream, readPayload, type ByteStream, type Fault } from './payload';
import { childNamed, type Element, type XmlFile } from './xml';

const UNDERSCORE = 95;
const MOST_COMPONENTS = 4096;

const nameOf = ({ attributes }: Element): string => attributes.get('Name')?.trim() || 'unnamed';

/** Reads the `<DataArray>` elements of one file, in any encoding. */
export class XmlArrays {
  constructor(
    private readonly xml: XmlFile,
    private readonly warn: Warn,
  ) {}

  /** The arrays of `<PointData>` or `<CellData>`; without `rows`, those of `<FieldData>`. */
  dataArrays(parent: Element | undefined, rows?: number): DataArray[] {
    return (parent?.children ?? []).flatMap((element) => {
      const { name: tag, attributes } = element;
      if (tag !== 'DataArray' && tag !== 'Array') return [];
      const [name, type = ''] = [nameOf(element), attributes.get('type')];
      const leaveOut = (why: string): [] => {
        this.warn({
          ...this.xml.placeOf(element.start),
          cause: `The array ${name} ${why}, so it is left out.`,
        });
        return [];
      };
      if (!numberType(type)) return leaveOut(`is of the type ${quote(type)}`);
      const components = this.components(element);
      const values = this.read(element, rows && rows * components);
      if (values.length === 0) return rows ? leaveOut('is declared but has no values') : [];
      const componentNames = Array.from({ length: components }, (_, at) =>
        attributes.get(`ComponentName${at}`),
      );
      return { name, components, componentNames, values, onCells: parent!.name === 'CellData' };
    });
  }

  components(element: Element): number {
    const components = this.xml.whole(element, 'NumberOfComponents', 1);
    if (components >= 1 && components <= MOST_COMPONENTS) return components;
    throw this.xml.fault(element, `An array cannot have ${count(components, 'component')}.`);
  }

  /** An array that the geometry cannot do without. */
  required(element: Element, amount: number): Float64Array {
    const values = this.read(element, amount);
    if (values.length !== amount) throw this.miscounted(element, values.length, amount);
    return values;
  }

  /** As many values as are needed, or none. */
  private read(element: Element, amount: number | undefined): Float64Array {
    const [type = '', format = 'ascii'] = ['type', 'format'].map((name) =>
      element.attributes.get(name),
    );
    const known = numberType(type);
    if (!known) throw this.xml.fault(element, `${quote(type)} is not a type of number.`);
    if (amount === 0) return new Float64Array();
    if (/^(binary|appended)$/i.test(format)) return this.readBinary(element, known, amount);
    if (!/^ascii$/i.test(format))
      throw this.xml.fault(
        element,
        `The format ${quote(format)} is not ascii, binary or appended.`,
      );
    const values = this.readText(element);
    if (values.length > 0 && values.length !== (amount ?? values.length))
      throw this.miscounted(element, values.length, amount!);
    return values;
  }

  private miscounted(element: Element, found: number, needed: number): Problem {
    return this.xml.fault(
      element,
      `The array ${nameOf(element)} has ${count(found, 'number')}, but the mesh needs ${needed}.`,
    );
  }

  private readText(element: Element): Float64Array {
    const column = new GrowingColumn();
    for (const { start, end } of element.texts) {
      const tokens = new Tokens(this.xml.bytes.subarray(0, end));
      tokens.end = start;
      while (tokens.next()) {
        const value = tokens.value();
        if (value === undefined) throw tokens.unexpected(`a number of ${nameOf(element)}`);
        column.push(value);
      }
    }
    return toColumn(column.view());
  }

  private readBinary(element: Element, type: NumberType, amount: number | undefined): Float64Array {
    const { attributes } = this.xml.root;
    const fault: Fault = (what, at) =>
      new Problem(
        `The array ${nameOf(element)} ${what}.`,
        'Let its writer finish, or copy the file again.',
        {
          place: `byte ${at}`,
        },
      );
    const stream = this.streamOf(element, fault);
    if (!stream) return new Float64Array();
    const packing = {
      header:
        attributes.get('header_type') === 'UInt64' ? NUMBER_TYPES.UInt64 : NUMBER_TYPES.UInt32,
      littleEndian: attributes.get('byte_order') !== 'BigEndian',
      compressed: this.isCompressed(),
    };
    const bytes = readPayload(stream, packing, amount && amount * type.size, fault);
    return decodeNumbers(bytes, type, packing.littleEndian);
  }

  private streamOf(element: Element, fault: Fault): ByteStream | undefined {
    const { xml } = this;
    const { bytes, root } = xml;
    if (element.attributes.get('format')!.toLowerCase() === 'binary')
      return element.texts[0] && new Base64Stream(bytes, element.texts[0].start, fault);
    const appended = childNamed(root, 'AppendedData');
    const first = appended ? bytes.indexOf(UNDERSCORE, appended.tagEnd) + 1 : 0;
    if (first === 0) throw fault('is in the appended data, which is missing', bytes.length);
    const Stream = appended!.attributes.get('encoding') === 'raw' ? RawStream : Base64Stream;
    return new Stream(bytes, first + xml.whole(element, 'offset'), fault);
  }

  private isCompressed(): boolean {
    const { root } = this.xml;
    const compressor = root.attributes.get('compressor') ?? '';
    if (compressor === '' || compressor === 'vtkZLibDataCompressor') return compressor !== '';
    throw this.xml.fault(
      root,
      `The data is compressed with ${/^vtk(\w+)DataCompressor$/.exec(compressor)?.[1] ?? quote(compressor)}, which is not read.`,
      'Save it again with zlib compression or none.',
    );
  }
}
