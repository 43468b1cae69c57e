import { expect, test } from 'vitest';
import { conversionFactor, integralUnit, normalUnit } from '../../src/data/units';

test.each([
  ['cm^2/V·s', 'cm^2/V/s'],
  ['cm2/V.s', 'cm^2/V/s'],
  ['cm^2/(V s)', 'cm^2/V/s'],
  ['W/m K', 'W/m/K'],
  ['1/cm^3 s', 'cm^-3 s^-1'],
  ['A s/cm^2', 'A s/cm^2'],
  ['cm⁻³', 'cm^-3'],
  ['µm', 'um'],
])('%s is %s', (written, normal) => {
  expect(normalUnit(written)).toBe(normal);
});

test.each([
  ['um', 'nm', 1000],
  ['Å', 'um', 1e-4],
  ['cm^-3', 'm^-3', 1e6],
  ['mA/um', 'A/cm', 10],
  ['A', 'V', undefined],
  ['', 'V', undefined],
])('from %s to %s is a factor of %s', (from, to, factor) => {
  expect(conversionFactor(from, to)).toBe(factor);
});

test.each([
  ['cm^-3', ['um'], 'cm^-2', 1e-4],
  ['cm^-3', ['um', 'nm'], 'cm^-1', 1e-11],
  ['V/cm', ['um'], 'V', 1e-4],
  ['A', ['s'], 'A s', 1],
])('%s over %j gives %s', (integrand, coordinates, unit, factor) => {
  expect(integralUnit(integrand, coordinates)).toEqual({ unit, factor });
});
