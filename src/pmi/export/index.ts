import type { Diagnostic } from '../../data/diagnostics';
import type { Destination, Lineage, TextFile } from '../../graph/lineage';
import { composePmi } from './compose';

export { withPmiExport } from './attach';

export interface PmiExport {
  /** The `.pmi`, and then its column files. */
  readonly files: readonly TextFile[];
  readonly notes: readonly Diagnostic[];
}

/** One figure as a `.pmi`. The engine's `lineageOf(entry, engine)` gives `figure` for any plot. */
export function exportPmi(figure: Lineage, destination: Destination): PmiExport {
  const { text, columnFiles, notes } = composePmi(figure, destination);
  const columns = columnFiles.map((file) => ({ name: file.name, text: file.text() }));
  return { files: [{ name: destination.name, text }, ...columns], notes };
}
