import { ascii } from './ascii';
import type { Format } from './format';
import { suprem4 } from './suprem4';

/** In the order in which they are tried. Column text has no signature, so it comes last. */
export const FORMATS: readonly Format[] = [suprem4, ascii];
