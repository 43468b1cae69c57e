const solution = ['reader', { path: 'pisces/nmos_vg3.sol' }];
const structure = ['reader', { path: 'nmos.str' }];
const formula = (expression, more = {}) => ['function-2d', { expression, ...more }];
const ripple = formula('cos(3*sqrt(x**2+y**2))*exp(-(x**2+y**2)/3)', {
  name: 'f',
  xStep: 0.1,
  yStep: 0.1,
});
const surface = (data, settings = {}) => ({ data, plot: ['surface-plot', settings, 'data'] });

export const CASES = {
  'surface-potential': surface(solution, { quantity: 'POTENTIAL' }),
  'surface-electrons': surface(solution, {
    quantity: 'ELECTRONS',
    yMax: 0.6,
    zMin: 1e8,
    mesh: true,
  }),
  'surface-doping': surface(structure, { yMax: 0.6 }),
  'surface-function': surface(ripple),
  'surface-wireframe': surface(ripple, { style: 'wireframe', polar: 68, zMax: 0.7 }),
  'surface-from-below': surface(ripple, { azimuth: 20, polar: 115, shading: false, xMin: -0.55 }),
  'surface-histogram': surface(
    formula('exp(-x**2-y**2/2)-0.2', { name: 'f', xStep: 0.5, yStep: 0.5 }),
    {
      histogram: true,
      mesh: true,
    },
  ),
  'surface-hole': surface(formula('sqrt(x**2+y**2-1)', { name: 'f', xStep: 0.2, yStep: 0.2 }), {
    mesh: true,
  }),
};
