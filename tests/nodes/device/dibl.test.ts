import { expect, test } from 'vitest';
import { spaced } from '../../support/meshes';
import { evaluate } from '../evaluate';
import { csv, expectAbsent, mosfet } from './models';

const GATES = spaced(-0.2, 1.2, 140);

/** Rows of Vg, Id and Vd for a device whose threshold falls by `dibl` mV/V. */
const rowsOf = (dibl, vd, polarity = 1) =>
  GATES.map((vg) =>
    [vg, mosfet({ vt: 0.5 - (dibl * vd) / 1000 }).current(vg), vd].map((own) => own * polarity),
  );
const fileOf = (...sweeps) => csv('Vg (V),Id (A),Vd (V)', sweeps.flat());
const withoutBias = (rows) =>
  csv(
    'Vg (V),Id (A)',
    rows.map((row) => row.slice(0, 2)),
  );

const onOneWire = (files, settings = {}) =>
  evaluate({ input: ['reader', { path: '*.csv' }], dibl: ['dibl', settings, 'input'] }, files);
const onTwoWires = (files, settings = {}) =>
  evaluate(
    {
      low: ['reader', { path: '*_low.csv' }],
      high: ['reader', { path: '*_high.csv' }],
      dibl: ['dibl', settings, 'low', 'high'],
    },
    files,
  );
const expectValues = ({ values }, ...expected) =>
  expect(values.map((result) => result.values[0])).toEqual(
    expected.map((own) => expect.closeTo(own, 1)),
  );

test('each file that holds a family is one device, n or p', async () => {
  const made = await onOneWire({
    'n.csv': fileOf(rowsOf(40, 0.05), rowsOf(40, 1)),
    'p.csv': fileOf(rowsOf(90, 1, -1), rowsOf(90, 0.05, -1).toReversed()),
  });
  expectValues(made, 40, 90);
  expect(made.tags.map(({ file }) => file)).toEqual(['n.csv', 'p.csv']);
  expect([made.value.unit, made.warnings]).toEqual(['mV/V', []]);
});

test('the bias may be a tag, and the rows of a family may be interleaved', async () => {
  const rows = [rowsOf(40, 0.05), rowsOf(40, 1)];
  const files = { 'a.csv': fileOf(GATES.flatMap((_, at) => [rows[0][at], rows[1][at]])) };
  expectValues(await onOneWire(files), 40);
  const tagged = await evaluate(
    {
      input: ['reader', { path: 'a.csv' }],
      split: ['split-sweep', { by: 'Vd' }, 'input'],
      dibl: ['dibl', {}, 'split'],
    },
    files,
  );
  expectValues(tagged, 40);
});

test('of more than two biases the outermost count, unless others are chosen', async () => {
  const files = { 'a.csv': fileOf(rowsOf(0, 0.1), rowsOf(100, 0.6), rowsOf(100, 1.1)) };
  expectValues(await onOneWire(files), 110);
  expectValues(await onOneWire(files, { low: 0.6 }), 100);
  expectAbsent((await onOneWire(files, { high: 2 })).value, 'no curve at |Vd| = 2 V');
});

test('a file for each bias pairs across two wires, and is not guessed at on one', async () => {
  const files = {
    'a_low.csv': fileOf(rowsOf(40, 0.05)),
    'a_high.csv': fileOf(rowsOf(40, 1)),
    'b_low.csv': fileOf(rowsOf(70, 0.05)),
    'b_high.csv': fileOf(rowsOf(70, 1)),
  };
  const made = await onTwoWires(files);
  expectValues(made, 40, 70);
  expect(made.tags.map(({ file }) => file)).toEqual(['a_low.csv', 'b_low.csv']);
  expectAbsent((await onOneWire(files)).value, 'There are 2 curves at');
});

test('settings give the biases that the data lacks, and swapped curves are flagged', async () => {
  const [low, high] = [withoutBias(rowsOf(40, 0.05)), withoutBias(rowsOf(40, 1))];
  const settings = { low: 0.05, high: 1 };
  expectValues(await onTwoWires({ 'a_low.csv': low, 'a_high.csv': high }, settings), 40);
  expectAbsent((await onTwoWires({ 'a_low.csv': low, 'a_high.csv': high })).value, 'unknown');
  const swapped = await onTwoWires({ 'a_low.csv': high, 'a_high.csv': low }, settings);
  expect(swapped.warnings.join()).toContain('negative');
});

test('double sweeps give a result for each direction', async () => {
  const loop = (vd) => [...rowsOf(40, vd), ...rowsOf(60, vd).toReversed()];
  const made = await onOneWire({ 'a.csv': fileOf(loop(0.05), loop(1)) });
  expectValues(made, 40, 60);
  expect(made.tags.map(({ direction }) => direction)).toEqual(['rising', 'falling']);
});

test('a device with one bias has no value, and the others keep theirs', async () => {
  const { values } = await onOneWire({
    'a.csv': fileOf(rowsOf(40, 0.05)),
    'b.csv': fileOf(rowsOf(70, 0.05), rowsOf(70, 1)),
  });
  expectAbsent(values[0], 'two different drain biases');
  expect(values[1].values[0]).toBeCloseTo(70, 1);
});
