const profile = {
  file: ['reader', { path: 'nmos.str' }],
  cut: ['cutline', { x: 0.9 }, 'file'],
};

export const CASES = {
  mathmode: {
    ...profile,
    plot: [
      'line-plot',
      {
        quantity: 'AS_CHEM',
        font: 'times',
        title:
          '{\\bf Fonts:} {\\it italic} {\\Helvetica sans {\\bf bold \\it both}} {\\Courier mono}',
        xLabel: '{\\it x} (\\mu m)',
        yLabel: '{\\it N}_{D}^{+} (cm⁻³)',
        annotations: [
          'text x=0.9 y=0.66 align=right label="\\nabla\\cdot(\\epsilon\\nabla\\psi) = −{\\it q}({\\it p} − {\\it n})"',
          'text x=0.9 y=0.58 align=right label="\\oint {\\it E}_{\\bot} d{\\it s} \\leq \\int\\sum\\surd 2 \\partial\\infty \\AA {\\it f}\\prime {\\it f}^{2}"',
        ],
      },
      'cut',
    ],
  },
  annotations: {
    ...profile,
    plot: [
      'line-plot',
      {
        quantity: 'AS_CHEM, B',
        annotations: [
          'box x=0.55 y=0.55 x2=0.8 y2=0.66 fill=lightyellow',
          'text x=0.675 y=0.59 align=centre label="n^{+} drain"',
          'arrow x=0.55 y=0.6 x2=0.35 y2=0.68 colour=red3',
          'double-arrow x=0 y=1e15 x2=0.2 y2=1e15 on=data',
          'line x=0.2 y=0 x2=0.2 y2=1 on=data,page linetype=dashed clip',
          'text x=0.18 y=1e19 on=data angle=90 scale=0.9 label="{\\it x}_{j}"',
          'marker x=0.1 y=1e18 on=data type=diamond colour=blue',
          'arc x=0.7 y=0.25 x2=0.76 y2=0.45 x3=0.76 y3=0.35',
          'text x=0.8 y=0.3 angle=30 label="slanted"',
        ],
      },
      'cut',
    ],
  },
};
