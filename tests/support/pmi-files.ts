/** y = x², and a command file that doubles it. */
export const SQUARES = '1 1\n2 4\n3 9\n';
export const DOUBLED_CSV = 'curve,label,x,y\n1,twice,1,2\n1,twice,2,8\n1,twice,3,18\n';

export const doubling = (data = 'squares.dat', more = '') => `PLOT COMPARE
TITLE Doubled
CURVE
  DATAFILE = ${data}; COL_X = 1; COL_Y = 2
  Y_EXPRESSION = 2*y; COLOR = red; LABEL = twice
${more}`;

export const PMI_FILES = { 'squares.dat': SQUARES, 'fig.pmi': doubling() };
