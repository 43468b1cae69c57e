import { ascii } from './ascii';
import { dfise } from './dfise';
import type { Format } from './format';
import { hspice } from './hspice';
import { pisces, utpisces } from './pisces';
import { spiceListing } from './spice-listing';
import { spice3 } from './spice3';
import { suprem3 } from './suprem3';
import { suprem4 } from './suprem4';
import { tdr } from './tdr';
import { tecplot } from './tecplot';
import { tif } from './tif';
import { vtk } from './vtk';

/** In the order in which they are tried. Column text has no signature, so it comes last. */
export const FORMATS: readonly Format[] = [
  suprem4,
  spice3,
  hspice,
  suprem3,
  pisces,
  utpisces,
  tif,
  dfise,
  tdr,
  vtk,
  tecplot,
  spiceListing,
  ascii,
];
