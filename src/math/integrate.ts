export { integrateCurve, type CurveIntegralOptions } from './integrate/curve';
export { integrateField, type FieldIntegralOptions, type Region } from './integrate/field';
export type { Integral } from './integrate/total';
export { integrateAcross, type AcrossOptions } from './integrate/across';
