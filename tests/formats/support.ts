import { expect } from 'vitest';
import { rangeOf } from '../../src/data/columns';
import { describe as describeDiagnostic, Problem } from '../../src/data/diagnostics';
import { matchQuantity } from '../../src/data/names';
import { openFile } from '../../src/formats/registry';

export const encode = (text) => new TextEncoder().encode(text);

export function read(content, options = {}) {
  const warnings = [];
  const bytes = typeof content === 'string' ? encode(content) : content;
  const datasets = openFile(bytes, { file: 'in.dat', ...options }, (warning) =>
    warnings.push(describeDiagnostic(warning)),
  ).read();
  return { datasets, dataset: datasets[0], warnings };
}

/** What was read, or the message of the Problem. Any other error is a crash and passes through. */
export function attempt(content, options = {}) {
  try {
    return read(content, options);
  } catch (error) {
    if (error instanceof Problem) return { refusal: error.message };
    throw error;
  }
}

export const columnsOf = (dataset) =>
  Object.fromEntries(dataset.quantities.map(({ name, values }) => [name, [...values]]));

/** Compares with the `datasets` of an .expected.json file. */
export function expectDatasets(datasets, expected) {
  expect(datasets.map(({ points }) => points)).toEqual(expected.map(({ points }) => points));
  expected.forEach(({ triangles, quantities = {} }, index) => {
    const dataset = datasets[index];
    if (triangles) expect(dataset.cells.triangles.length / 3).toBe(triangles);
    for (const [name, extremes] of Object.entries(quantities)) {
      const quantity =
        matchQuantity(dataset.quantities, name) ?? matchQuantity(dataset.quantities, `${name})`);
      expect(quantity, name).toBeDefined();
      const range = rangeOf(quantity.values);
      for (const end of ['min', 'max']) {
        const error = Math.abs(range[end] - extremes[end]);
        expect(error, `${end} of ${name}`).toBeLessThanOrEqual(1e-6 * Math.abs(extremes[end]));
      }
    }
  });
}
