import { catalogueOf } from '../graph/definition';
import { dataExport } from './export/data-export';
import { imageExport } from './export/image-export';
import { reader } from './input/reader';
import { find } from './measure/find';
import { integrate } from './measure/integrate';
import { contourPlot } from './plot/contour-plot';
import { linePlot } from './plot/line-plot';
import { cutline } from './transform/cutline';
import { expression } from './transform/expression';
import { scale } from './transform/scale';

export const CATALOGUE = catalogueOf([
  reader,
  cutline,
  expression,
  scale,
  integrate,
  find,
  linePlot,
  contourPlot,
  imageExport,
  dataExport,
]);
