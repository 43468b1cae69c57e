import { describe, expect, it } from 'vitest';
import { pickQuantity } from '../../../src/data/names';
import { expectSurvivesDamage, factOf, valuesOf } from '../device/support';
import { attempt, columnsOf, read } from '../support';
import { LOG, STRUCTURE } from './sample';

const renamed = (names) => STRUCTURE.replace('Net v p flowline', names);
const fill = (length, value) => Array(length).fill(value);

describe('a TIF structure', () => {
  const { dataset, warnings } = read(STRUCTURE);

  it("gives each material its own values, under the file's names and Appendix H's", () => {
    expect(dataset).toMatchObject({ format: 'tif', points: 6, current: 'v', yDown: true });
    expect(dataset.materials).toMatchObject({ names: ['Ox', 'Si'], regions: ['cap', '7'] });
    expect(valuesOf(dataset, 'NET_DOPING')).toEqual([0, 0, 0, 0, 1e18, 1e18, -1e16, -1e16]);
    expect(pickQuantity(dataset, 'HOLES')).toMatchObject({ name: 'p', unit: 'cm^-3' });
    expect(warnings).toEqual([]);
  });

  it('derives the field and the current density', () => {
    expect(valuesOf(dataset, 'EX')).toEqual(fill(4, -2e4));
    expect(valuesOf(dataset, 'EY')).toEqual(fill(4, -1e4));
    expect(valuesOf(dataset, 'JX_T')).toEqual([0, 0, 1e5, 1e5]);
  });

  it('prefers a stored field to a derived one', () => {
    expect(pickQuantity(read(renamed('Net v em Ex')).dataset, 'EMAG').name).toBe('em');
  });

  it('has its terminals as tags, facts and contacts', () => {
    expect(dataset.tags).toEqual({ 'V(back)': '1.25 V', 'VA(back)': '1.5 V' });
    expect(factOf(dataset, 'I(back)')).toMatchObject({ value: 1e-3, unit: 'A/um' });
    expect(Array.from(dataset.cells.contacts[0].edges, (at) => dataset.y.values[at])).toEqual([
      1, 1,
    ]);
  });

  it('outlines an electrode that is a region, going by its name first', () => {
    const text = STRUCTURE.replaceAll('Ox', 'Elec').replace('back 0\n j 1', 'cap 2');
    const { cells, y } = read(text).dataset;
    const heights = Array.from(cells.contacts[0].edges, (at) => y.values[at]);
    expect(heights.sort((a, b) => a - b)).toEqual([...fill(4, -0.5), ...fill(4, 0)]);
  });

  it.each([
    ['Donor v Accept x', 9e17],
    ['Ba v Asa x', -9e17],
    ['a_phosphorus v a_boron x', 9e17],
    ['Net v Donor Accept', 1e18],
  ])('takes the net doping of %s', (names, net) => {
    expect(
      valuesOf(read(renamed(names).replaceAll('1.0E+02', '1.0E+17')).dataset, 'NET_DOPING')[4],
    ).toBe(net);
  });

  it('warns where a name of the file hides a standard one', () => {
    expect(read(renamed('B Ba p Pa')).warnings).toEqual([
      expect.stringMatching(
        /B means the file's "B" \(Total boron\), P means the file's "p" \(Holes\).*write Ba, Pa/,
      ),
    ]);
  });

  it('takes stated units, but not from a short list that is out of step', () => {
    const unitsWith = (line) =>
      read(renamed(`mine v p other\n${line}`))
        .dataset.quantities.slice(0, 4)
        .map(({ unit }) => unit);
    expect(unitsWith('u 4 K mV cm^-3 s')).toEqual(['K', 'mV', 'cm^-3', 's']);
    expect(unitsWith('u 2 K V')).toEqual(['K', 'V', 'cm^-3', '']);
    expect(unitsWith('u 2 V cm^-3')).toEqual(['', 'V', 'cm^-3', '']);
  });

  it.each([
    [
      'tabs, comments and unknown records',
      `# note\n${STRUCTURE.replaceAll(' ', '\t')}\n  mo blank mat 3 A=1\n`,
    ],
    [
      'region numbers for materials',
      STRUCTURE.replace(/(n \d) Ox/g, '$1 1').replace(/(n \d) Si/g, '$1 2') + 'n 1 0 9 9 9 9\n',
    ],
    [
      'quadrilaterals',
      STRUCTURE.replace(/^t 1[^]*^db/m, 'q 1 1 1 2 4 3 -1 -1 2 -1\nq 2 2 3 4 6 5 1 -1 -1 -1\ndb'),
    ],
    ['no last line end', STRUCTURE.trimEnd()],
  ])('is the same with %s', (_, text) => {
    expect(columnsOf(read(text).dataset)).toEqual(columnsOf(dataset));
    expect(read(text).warnings).toEqual([]);
  });

  it('shares only the potential where an interface has values for one side', () => {
    const oneSided = read(STRUCTURE.replace(/^n [34] Ox.*\n/gm, ''));
    expect(columnsOf(oneSided.dataset)).toEqual(columnsOf(dataset));
    expect(oneSided.warnings).toEqual([
      expect.stringMatching(/only one side of its interfaces, at 2 points/),
    ]);
  });

  it('is a bare mesh without values', () => {
    expect(read(STRUCTURE.replace(/^s [^]*/m, '')).dataset.quantities).toEqual([]);
  });

  it('is a profile, with a warning, if it has no triangles and one coordinate varies', () => {
    const text =
      'h TIF\nc 1 0 1 0\nc 2 0 0 0\nc 3 0 -1 0\ns 1 Net\nn 1 Si 4\nn 2 Si 3\nn 2 Ox 2\nn 3 Ox 1\n';
    const profile = read(text);
    expect([...profile.dataset.x.values]).toEqual([-1, 0, 0, 1]);
    expect(valuesOf(profile.dataset)).toEqual([1, 2, 3, 4]);
    expect(profile.warnings).toEqual([expect.stringMatching(/1D profile.*unverified/)]);
  });

  it.each([
    [STRUCTURE.replace('cart2D', 'cyl2D'), /line 2: The coordinate system/],
    [STRUCTURE.replace('1.25 ', ''), /line 19: The "db" line/],
    [STRUCTURE.replace('db', 't 5 2 0 0 0\ndb'), /1 element has no point at a corner/],
    [STRUCTURE.replace('3.5', 'NaN'), /1 value of nan or inf/],
    [STRUCTURE.slice(0, -5), /line 28: The last value may be cut short/],
  ])('warns of what is doubtful (%#)', (text, message) => {
    expect(read(text).warnings).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    [STRUCTURE.replace(/^e [^]*/m, ''), /line 8: The file ends before any triangles/],
    [
      STRUCTURE.replace(/^t 4[^]*/m, ''),
      /line 17: The file has 3 elements, but one of them borders on number 4/,
    ],
    [STRUCTURE.replace(/^n 6[^]*/m, ''), /line 27: The file ends without the Si values of point 6/],
    [STRUCTURE.replace(/^n 4 Ox.*\n/m, ''), /without the Ox values of point 4/],
    [STRUCTURE.replace('3.5 ', ''), /line 22: The "n" line ends before all values/],
    [STRUCTURE.replace('3.5', '3 .5'), /line 22: The line has more than the 4 values/],
    [STRUCTURE.replace('t 4 2 3', 't 4 2 9'), /line 18: No "c" line above defines point 9/],
    [`${STRUCTURE}n 6 Si 1 2 3 4\n`, /line 29: Point 6 has a second, different set/],
  ])('says where it is damaged (%#)', (text, message) => {
    expect(attempt(text).refusal).toMatch(message);
  });

  it('tells a TIFF image apart', () => {
    expect(() => read('II*\0 pixels', { type: 'tif' })).toThrow(/TIFF image/);
  });

  it('survives damage', () => expectSurvivesDamage(STRUCTURE, { type: 'tif' }));
});

describe('a TIF X-Y log', () => {
  it('has its units, and suggests its family', () => {
    const { dataset, warnings } = read(LOG);
    expect(dataset.suggested).toEqual({
      against: 'V(drain)',
      quantities: ['I(drain)'],
      family: 'V(gate)',
    });
    expect(pickQuantity(dataset).unit).toBe('A/um');
    expect(valuesOf(dataset)).toEqual([0, 1e-5, 2e-5, 0, 2e-5, 4e-5]);
    expect(warnings).toEqual([]);
  });

  it('cuts its numbers into rows, and gives a dataset for each table', () => {
    const { datasets } = read(
      'h TIF\nds a\ndi x y z\ndd 1 2\ndd 3 4\ndd 5 6\nds b\ndi t u\ndd 7 8 9 10\n',
    );
    expect(datasets.map(columnsOf)).toEqual([
      { x: [1, 4], y: [2, 5], z: [3, 6] },
      { t: [7, 9], u: [8, 10] },
    ]);
  });

  it.each([2, 4, 9, 20])(
    'gives its whole rows and a warning when %i bytes are yet to come',
    (lacking) => {
      const { dataset, warnings } = read(LOG.slice(0, -lacking));
      expect(dataset.points).toBe(5);
      expect(warnings).toEqual([expect.stringMatching(/line 17: The last row is incomplete/)]);
    },
  );

  it('refuses a row that has lost a number', () => {
    expect(() => read(LOG.replace('0. 0. 2 0', '0. 2 0'))).toThrow(/line 13: .*6 columns/);
  });

  it('survives damage', () => expectSurvivesDamage(LOG, { type: 'tif' }));
});
