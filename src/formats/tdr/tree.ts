import { Problem } from '../../data/diagnostics';

export const RECOPY = 'Copy the file again in binary mode, or let its writer finish.';

export type Numbers =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array;

/** A node of the tree that both containers hold. What is not asked for is never decoded. */
export abstract class Group {
  constructor(readonly path: string) {}

  abstract child(name: string): Group | undefined;
  /** An attribute or an array, whichever has that name. */
  protected abstract value(name: string): Numbers | string | undefined;

  numbers(name: string): Numbers | undefined {
    const value = this.value(name);
    return typeof value === 'string' ? undefined : value;
  }

  number(name: string): number | undefined {
    return this.numbers(name)?.[0];
  }

  text(name: string): string {
    const value = this.value(name);
    return typeof value === 'string' ? value : '';
  }

  needNumbers(name: string): Numbers {
    return this.numbers(name) ?? this.lack(name);
  }

  needChild(name: string): Group {
    return this.child(name) ?? this.lack(name);
  }

  /** The children `stem_0`, `stem_1` and so on. There must be as many as the attribute `counter` says. */
  numbered(stem: string, counter?: string): Group[] {
    const children: Group[] = [];
    for (let next; (next = this.child(`${stem}_${children.length}`));) children.push(next);
    if (counter && children.length < (this.number(counter) ?? 0))
      this.lack(`${stem}_${children.length}`);
    return children;
  }

  fault(cause: string, remedy = RECOPY): Problem {
    return new Problem(cause, remedy, { place: this.path || '/' });
  }

  private lack(name: string): never {
    throw this.fault(`"${name}" is missing.`);
  }
}

export type NumberType = `${'float' | 'int' | 'uint'}${number}`;

const VIEWS: Readonly<
  Record<string, new (buffer: ArrayBuffer) => Numbers | BigInt64Array | BigUint64Array>
> = {
  float64: Float64Array,
  float32: Float32Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
  int32: Int32Array,
  uint32: Uint32Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int8: Int8Array,
  uint8: Uint8Array,
};

/** A copy of little-endian bytes as numbers. Undefined if they are not a whole count of that type. */
export function decodeNumbers(bytes: Uint8Array, type: NumberType): Numbers | undefined {
  const View = VIEWS[type];
  if (!View || (bytes.length * 8) % Number(/\d+/.exec(type)![0]) !== 0) return undefined;
  const numbers = new View(new Uint8Array(bytes).buffer);
  return numbers instanceof BigInt64Array || numbers instanceof BigUint64Array
    ? new Float64Array(numbers.length).map((_, at) => Number(numbers[at]))
    : numbers;
}
