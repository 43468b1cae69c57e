import { COMMA, NumberScanner, POINT } from '../text/numbers';

const [OPEN, CLOSE, PLUS, MINUS, I, J] = Array.from('()+-ij', (mark) => mark.charCodeAt(0));

/** Reads a cell that holds a complex number, if it does. */
export interface ComplexCells {
  readonly real: number;
  readonly imaginary: number;
  read(start: number, end: number): boolean;
}

/** As COMSOL, MATLAB and NumPy write them: 1.5-2i, 2i, (1.5-2j). */
export class AlgebraicCells implements ComplexCells {
  real = NaN;
  imaginary = NaN;
  private readonly scanner: NumberScanner;

  constructor(private readonly bytes: Uint8Array) {
    this.scanner = new NumberScanner(bytes);
  }

  read(start: number, end: number): boolean {
    const { bytes, scanner } = this;
    if (bytes[start] === OPEN && bytes[end - 1] === CLOSE) [start, end] = [start + 1, end - 1];
    const last = end - 1;
    if (bytes[last] !== I && bytes[last] !== J) return false;
    // The second sign is found first, or 1.5-200i would pass for Fortran's 1.5e-200.
    const isExponent = (at: number): boolean => /[ed]/i.test(String.fromCharCode(bytes[at - 1]!));
    let sign = last;
    while (sign > start && ((bytes[sign] !== PLUS && bytes[sign] !== MINUS) || isExponent(sign)))
      sign--;
    this.real = sign === start ? 0 : scanner.whole(start, sign);
    this.imaginary = scanner.whole(sign, last);
    return Number.isFinite(this.real) && Number.isFinite(this.imaginary);
  }
}

/** LTspice's "re,im" and "(-3dB,-45°)", also after their points were replaced by commas. */
export class PairedCells implements ComplexCells {
  real = NaN;
  imaginary = NaN;
  private readonly scanners: readonly NumberScanner[];

  constructor(private readonly bytes: Uint8Array) {
    this.scanners = [POINT, COMMA].map((mark) => new NumberScanner(bytes, mark));
  }

  read(start: number, end: number): boolean {
    return this.scanners.some((scanner) => this.readWith(scanner, start, end));
  }

  private readWith(scanner: NumberScanner, start: number, end: number): boolean {
    const { bytes } = this;
    const isPolar = bytes[start] === OPEN;
    const first = scanner.scan(isPolar ? start + 1 : start, end);
    const between = isPolar ? 'dB,' : ',';
    let at = scanner.stop;
    for (const mark of between) if (bytes[at++] !== mark.charCodeAt(0)) return false;
    const second = scanner.scan(at, end);
    if (!Number.isFinite(first) || !Number.isFinite(second)) return false;
    if (!isPolar) {
      [this.real, this.imaginary] = [first, second];
      return scanner.stop === end;
    }
    const [size, angle] = [10 ** (first / 20), (second * Math.PI) / 180];
    [this.real, this.imaginary] = [size * Math.cos(angle), size * Math.sin(angle)];
    // The degree sign takes up to three bytes, as the encoding has it.
    return bytes[end - 1] === CLOSE && end - scanner.stop <= 4;
  }
}
