import { LINE_TYPES, MARKER_TYPES } from '../../../src/data/styles';

const family = (expression, pStop, more = {}) => [
  'function',
  { expression, family: true, pStart: 1, pStop, pStep: 1, ...more },
];
const transfer = ['reader', { path: 'pisces/nmos_idvg.log' }];

/** A level line for each look. */
function sampler(setting, looks, more) {
  const curves = looks.flatMap((look, at) => [
    [`f${at}`, ['function', { expression: `${looks.length - at}+0*x`, xStep: 2 }]],
    [`s${at}`, ['curve-style', { [setting]: look, label: look, ...more }, `f${at}`]],
  ]);
  const styled = looks.map((_, at) => `s${at}`);
  return { ...Object.fromEntries(curves), plot: ['line-plot', { yLabel: 'y' }, ...styled] };
}

export const CASES = {
  'line-types': sampler('line', LINE_TYPES, { colour: 'black' }),
  'marker-types': sampler('marker', MARKER_TYPES, { line: 'none', markerSize: 1.3 }),
  'right-axis': {
    log: transfer,
    linear: ['curve-style', { quantity: 'I1', label: 'Linear', marker: 'circle' }, 'log'],
    decades: ['curve-style', { quantity: 'I1', label: 'Log', yAxis: 'right' }, 'log'],
    vth: ['threshold', { quantity: 'I1' }, 'log'],
    plot: ['line-plot', { y2Scale: 'log' }, 'linear', 'decades', 'vth'],
  },
  'four-axes': {
    rise: ['function', { expression: '1-exp(-x/2)', name: 'Charge', xUnit: 'ns' }],
    roll: ['function', { expression: '40/sqrt(1+(x/20)^2)', name: 'Gain', xStart: 1, xStop: 1000 }],
    far: ['curve-style', { xAxis: 'top', yAxis: 'right', line: 'dashed' }, 'roll'],
    plot: ['line-plot', { x2Scale: 'log', x2Label: 'Frequency (MHz)' }, 'rise', 'far'],
  },
  'styled-family': {
    output: family('p^2*tanh(2*x/p)*(1+x/40)', 7, { name: 'Id', xUnit: 'V' }),
    style: ['curve-style', { label: 'V_{gs} = {p} V' }, 'output'],
    plot: ['line-plot', {}, 'style'],
  },
  'grouped-bars': {
    values: family('p*cos(x/1.5+p/3)', 3, { xStart: 1, xStop: 5, xStep: 1 }),
    plot: ['bar-chart', { yLabel: 'Shift (mV)', xLabel: 'Wafer' }, 'values'],
  },
  'hatched-log-bars': {
    values: family('10^(x+p/2)', 4, { xStart: 1, xStop: 4, xStep: 1 }),
    plot: ['bar-chart', { yScale: 'log', hatched: true, yLabel: 'Count' }, 'values'],
  },
};
