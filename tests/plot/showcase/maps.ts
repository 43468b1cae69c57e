const process = ['reader', { path: 'nmos.str' }];
const device = ['reader', { path: 'pisces/nmos_vg2.sol' }];
const hills = (more = {}) => ['function-2d', { name: 'f', ...more }];
const map = (source, settings) => ({ source, plot: ['contour-plot', settings, 'source'] });

export const CASES = {
  'map-filled': map(process, {}),
  'map-log-interpolation': map(process, { interpolation: 'log' }),
  'map-lines': map(hills(), { draw: 'lines', colourMap: 'diverging' }),
  'map-both': map(device, { quantity: 'POTENTIAL', draw: 'both' }),
  'map-materials': map(process, {
    quantity: 'AS_CHEM',
    draw: 'lines',
    materials: 'on',
    interpolation: 'log',
    values: 'd 10 1e16 1e20',
    xMin: 0,
    yMax: 0.3,
  }),
  'map-histogram': map(hills({ xStep: 0.25, yStep: 0.25 }), {
    interpolation: 'histogram',
    colourMap: 'table',
    values: 'e 9 -0.4 0.4',
  }),
  'map-swapped': map(device, {
    quantity: 'ELECTRONS',
    upright: 'x',
    mesh: true,
    colourMap: 'magma',
  }),
  'map-log-axis': map(
    hills({ expression: 'y/sqrt(1+(x/50)^2)', xStart: 1, xStop: 1000, yStart: 0 }),
    {
      xScale: 'log',
      draw: 'both',
      colourMap: 'spectrum',
    },
  ),
  'map-cuts': {
    process,
    drain: ['cutline', { x: 0.9 }, 'process'],
    slant: ['cutline', { direction: 'two-point', x1: -0.8, y1: 0.8, x2: 0, y2: 0 }, 'process'],
    plot: ['contour-plot', {}, 'process', 'drain', 'slant'],
  },
  'overlay-lines': {
    device,
    doping: ['contour-style', { quantity: 'NET_DOPING' }, 'device'],
    potential: ['contour-style', { quantity: 'POTENTIAL', values: 's 0.25 -0.25 1.5' }, 'device'],
    plot: ['overlay-plot', { yMax: 1 }, 'doping', 'potential'],
  },
  'overlay-beside': {
    low: ['reader', { path: 'nmos_as2e14.str' }],
    process,
    moved: ['scale', { target: 'y', add: 1.5 }, 'process'],
    high: ['contour-style', {}, 'moved'],
    plot: ['overlay-plot', { title: 'Two doses' }, 'low', 'high'],
  },
};
