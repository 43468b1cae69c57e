import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FORMATS, matchFormatName } from '../../src/formats/registry';
import { example } from '../support/files';
import { attempt, columnsOf, encode, read } from './support';

const TABLE = 'x (µm),y\n1,2\n3,4\n';
const COLUMNS = { 'x (µm)': [1, 3], y: [2, 4] };

describe('choosing a reader', () => {
  it('matches a type in any case, and abbreviations that can mean only one', () => {
    expect(FORMATS.map(({ id }) => matchFormatName(id.toUpperCase()))).toEqual(
      FORMATS.map(({ id }) => id),
    );
    expect(['Pis', 'hsp', 'A', 'as', 'mini'].map(matchFormatName)).toEqual([
      'pisces',
      'hspice',
      'ascii',
      'ascii',
      'minimos',
    ]);
    expect(['', 'sup', 'ascii2'].filter(matchFormatName)).toEqual([]);
  });

  it.each([undefined, '', 'auto'])('goes by content for the type %s', (type) => {
    expect(read(TABLE, { type, file: 'a.str' }).dataset.format).toBe('ascii');
    expect(read(readFileSync(example('npn_1d.str')), { type }).dataset.format).toBe('suprem4');
  });

  it('lists the valid types for an unknown one', () => {
    expect(() => read(TABLE, { type: 'acsii' })).toThrow(
      /^in.dat: .*Did you mean ascii.*auto, .*suprem4/,
    );
    expect(() => read(TABLE, { type: 'MINIMOS' })).toThrow(/MINIMOS file.*not public/);
    expect(() => read(TABLE, { type: 'medici' })).toThrow(/MEDICI file.*as TIF/);
  });

  it('names the file in errors and warnings', () => {
    expect(() => read(TABLE, { type: 'suprem4' })).toThrow(/^in.dat, line 3: /);
    expect(read('1 2\n3 x\n').warnings).toEqual([expect.stringMatching(/^in.dat, line 2: /)]);
  });

  it.each(['', ' \r\n', '\uFEFF', '\0\0\0\0'])('says that %j is empty', (text) => {
    expect(() => read(text)).toThrow('in.dat: The file is empty.');
  });

  it.each([
    ['UTF-8 with a mark', encode(`\uFEFF${TABLE}`)],
    ['UTF-16', Buffer.from(`\uFEFF${TABLE}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(TABLE, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${TABLE}`, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(TABLE, 'latin1')],
    ['CR line ends', encode(TABLE.replaceAll('\n', '\r'))],
    ['CR CR LF line ends', encode(TABLE.replaceAll('\n', '\r\r\n'))],
  ])('reads %s, from shared memory too', (_, bytes) => {
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    expect(read(bytes).datasets.map(columnsOf)).toEqual([COLUMNS]);
    expect(read(shared).datasets.map(columnsOf)).toEqual([COLUMNS]);
  });

  it('reads UTF-32 from the middle of a Node buffer', () => {
    const codes = Uint32Array.from(`\uFEFF${TABLE}`, (character) => character.codePointAt(0));
    const padded = Buffer.concat([Buffer.alloc(8, 65), Buffer.from(codes.buffer)]);
    expect(columnsOf(read(padded.subarray(8)).dataset)).toEqual(COLUMNS);
  });

  it('takes no table of small numbers for a simulator file', () => {
    const cell = fc.oneof(
      { weight: 9, arbitrary: fc.nat(6) },
      { weight: 1, arbitrary: fc.constant(0.5) },
    );
    const tables = fc.integer({ min: 1, max: 9 }).chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
        minLength: 2,
        maxLength: 9,
      }),
    );
    fc.assert(
      fc.property(tables, fc.boolean(), (rows, headed) => {
        const header = headed ? [rows[0].map((_, at) => `v${at}`)] : [];
        const text = [...header, ...rows].map((row) => `${row.join(' ')}\n`).join('');
        expect(read(text).dataset).toMatchObject({ format: 'ascii', points: rows.length });
      }),
      {
        seed: 7,
        numRuns: 3000,
        examples: [
          [
            [
              [0, 0],
              [1, 1],
              [2, 2],
              [1, 3],
              [0, 4],
            ],
            false,
          ],
        ],
      },
    );
  });

  it('gives rectangular data or a Problem for any text', () => {
    const pieces = '1 23 456 . , , ; \t \n \n \n - e " x C ( ) # * = NaN .OFF 1/2/2020'.split(' ');
    const texts = fc.array(fc.constantFrom(...pieces, ' ', ' '), { maxLength: 60, size: 'max' });
    const decimals = fc.constantFrom('auto', 'point', 'comma');
    fc.assert(
      fc.property(texts, decimals, (parts, decimal) => {
        const { refusal, datasets = [] } = attempt(parts.join(''), { decimal });
        expect(refusal?.startsWith('in.dat') ?? datasets.length > 0).toBe(true);
        for (const { quantities, points, x } of datasets) {
          expect(quantities).toContain(x);
          for (const { values } of quantities) expect(values.length).toBe(points);
        }
      }),
      { seed: 4, numRuns: 1500 },
    );
  });
});

describe('refusing by name', () => {
  const ROWS = '1 2\n3 4\n';
  it.each([
    ['Silvaco', `v ATLAS\n${ROWS}`],
    ['Silvaco', gzipSync(`v ATHENA\n${ROWS}`)],
    ['binary', Uint8Array.from({ length: 512 }, (_, index) => index * 37)],
  ])('%s', (name, content) => {
    expect(attempt(content).refusal).toMatch(new RegExp(`^in.dat: This is .*${name}`));
  });

  it('goes by the extension of a format with no signature', () => {
    expect(() => read(ROWS, { file: 'nchan.2dop' })).toThrow(/2DOP.*set the type to ascii/);
  });

  it('reads a dialect as a table when told to, but never Silvaco as SUPREM-IV', () => {
    const { dataset } = read(`% Model: a.mph\n${ROWS}`, { dialect: 'plain' });
    expect(columnsOf(dataset)).toEqual({ col1: [1, 3], col2: [2, 4] });
    expect(() => read('v ATHENA\n', { type: 'suprem4' })).toThrow(/Silvaco/);
  });

  it.each(['nmos.in', 'npn_1d.in'])('does not take the deck %s for a table', (name) => {
    expect(() => read(readFileSync(example(name)))).toThrow(/no rows of numbers/);
  });

  it.each([
    'Title: run 3\nx y\n',
    'Index  Depth\n',
    'Circuit: inverter\nx y\n',
    '# from HSPICE and Tecplot\n',
    'Freq.\tgain\n',
  ])('lets a table headed %j through', (heading) => {
    expect(read(`${heading}0\t2\n1\t4\n`).dataset.points).toBe(2);
  });
});
