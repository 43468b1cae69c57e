import type { Diagnostic } from '../../data/diagnostics';
import { baseName, withoutExtension } from '../../data/paths';
import type { Graph } from '../../graph/graph';
import type { Defaults } from '../defaults';
import { Findings } from '../document';
import { globalSettings } from '../globals';
import { parsePmi } from '../parse';
import { Builder, IMAGE_ID, PLOT_ID } from './builder';
import type { Context } from './context';
import { DataFiles, type PmiSurroundings } from './files';
import { finishPlot } from './finish';
import { outlineOf } from './outline';
import { draftPlot } from './plot';

export { IMAGE_ID, PLOT_ID, type PmiSurroundings };

export interface ImportOptions {
  /** The command file's name, for messages and for the image. */
  readonly file: string;
  readonly defaults?: Defaults;
  readonly around: PmiSurroundings;
}

/**
 * A command file as a graph that ends in the nodes `plot` and `image`, with paths relative to the
 * file. Throws every error at once, as `PmiProblems`. Data that cannot be read is only a warning.
 */
export async function importPmi(
  text: string,
  { file, defaults = {}, around }: ImportOptions,
): Promise<{ graph: Graph; warnings: Diagnostic[] }> {
  const findings = new Findings(file);
  const outline = outlineOf(parsePmi(text, findings), defaults, findings);
  const builder = new Builder(findings);
  const files = new DataFiles(around);
  const context: Context = { outline, findings, builder, files, readers: new Map() };
  const plot = await draftPlot(context);
  const params = finishPlot(plot, context);
  findings.throwErrors();

  const id = builder.add(plot.type, PLOT_ID, params, ...plot.inputs);
  const name = withoutExtension(baseName(file)).replace(/[{}]/g, '_');
  const image = { name, ...globalSettings('image-export', outline.global) };
  builder.add('image-export', IMAGE_ID, image, { id });
  return { graph: builder.laidOut(), warnings: findings.list('warnings') };
}
