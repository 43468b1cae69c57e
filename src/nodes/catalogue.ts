import { catalogueOf } from '../graph/definition';
// oxlint-disable-next-line no-restricted-imports -- It reads the other definitions, so it lives above them.
import { pmiExport } from '../pmi/export/node';
import { bandwidth } from './device/bandwidth';
import { delay } from './device/delay';
import { dibl } from './device/dibl';
import { onOff } from './device/on-off';
import { riseTime } from './device/rise-time';
import { swing } from './device/swing';
import { threshold } from './device/threshold';
import { transconductance } from './device/transconductance';
import { waveform } from './device/waveform';
import { dataExport } from './export/data-export';
import { imageExport } from './export/image-export';
import { lineFile } from './export/line-file';
import { printFile } from './export/print-file';
import { functionCurve } from './input/function';
import { functionField } from './input/function-2d';
import { reader } from './input/reader';
import { find } from './measure/find';
import { integrate } from './measure/integrate';
import { integrateAcrossNode } from './measure/integrate-across';
import { junctionDepth } from './measure/junction-depth';
import { minmax } from './measure/minmax';
import { probe } from './measure/probe';
import { resultsTable } from './measure/results-table';
import { show } from './measure/show';
import { barChart } from './plot/bar-chart';
import { contourPlot } from './plot/contour-plot';
import { contourStyle } from './plot/contour-style';
import { curveStyle } from './plot/curve-style';
import { linePlot } from './plot/line-plot';
import { overlayPlot } from './plot/overlay-plot';
import { surfacePlot } from './plot/surface-plot';
import { cutPlane } from './transform/cut-plane';
import { cutline } from './transform/cutline';
import { difference } from './transform/difference';
import { expression } from './transform/expression';
import { gradient } from './transform/gradient';
import { keepMaterials } from './transform/keep-materials';
import { pick } from './transform/pick';
import { resample } from './transform/resample';
import { sample } from './transform/sample';
import { scale } from './transform/scale';
import { sort } from './transform/sort';
import { splitSweep } from './transform/split-sweep';

export const CATALOGUE = catalogueOf([
  reader,
  functionCurve,
  functionField,
  cutline,
  cutPlane,
  expression,
  scale,
  difference,
  gradient,
  keepMaterials,
  resample,
  sample,
  sort,
  splitSweep,
  pick,
  integrate,
  integrateAcrossNode,
  find,
  minmax,
  probe,
  show,
  resultsTable,
  junctionDepth,
  threshold,
  swing,
  transconductance,
  onOff,
  dibl,
  waveform,
  riseTime,
  delay,
  bandwidth,
  linePlot,
  barChart,
  curveStyle,
  contourPlot,
  contourStyle,
  overlayPlot,
  surfacePlot,
  imageExport,
  dataExport,
  lineFile,
  printFile,
  pmiExport,
]);
