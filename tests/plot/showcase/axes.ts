const pulse = [
  'function',
  {
    expression: '4e-4*exp(-x/2e-9)*sin(3e9*x)',
    name: 'Current',
    unit: 'A',
    xStop: 5e-9,
    xUnit: 's',
  },
];
const gain = [
  'function',
  {
    expression: '1e3/sqrt(1+(x/2e3)^2)',
    name: 'Gain',
    unit: '1',
    xStart: 10,
    xStop: 1e6,
    xStep: 50,
    xUnit: 'Hz',
  },
];
const grids = { xMajorGrid: true, yMajorGrid: true, xMinorGrid: true, yMinorGrid: true };

export const CASES = {
  prefixes: { pulse, plot: ['line-plot', { xLabel: 'Time (s)' }, 'pulse'] },
  'log-grids': { gain, plot: ['line-plot', { ...grids, xScale: 'log', yScale: 'log' }, 'gain'] },
  'five-titles': {
    pulse,
    plot: [
      'line-plot',
      {
        title: 'Ringing of I_{d} after a step',
        subtitles: ['L = 0.18 \\mu m', 'W = 10 \\mu m', 'V_{dd} = 1.8 V', 'T = 300 K'],
        unitDelimiters: '[]',
        xFormat: '%.2f',
        xMajorTick: 1.25e-9,
        yExponent: -4,
        yMajorGrid: true,
        yMajorGridType: 'dashed',
        yColour: 'firebrick',
        yThickness: 2,
        yMinorTicks: 2,
      },
      'pulse',
    ],
  },
  'gridded-map': {
    file: ['reader', { path: 'nmos.str' }],
    plot: ['contour-plot', { xMajorGrid: true, yMajorGrid: true, yExponent: -3 }, 'file'],
  },
};
