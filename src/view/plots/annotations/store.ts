import { createSignal } from 'solid-js';
import type { Annotation, AnnotationKind } from '../../../data/annotation';
import type { Look } from '../../../data/figure';
import { FONTS } from '../../../data/styles';
import { setParams } from '../../../graph/edits';
import { findNode } from '../../../graph/graph';
import { pathsOf, storedPaths } from '../../../graph/params';
import { parseAnnotation } from '../../../plot/annotations/parse';
import { printAnnotation } from '../../../plot/annotations/print';
import { edit, graph } from '../../state/document';

/** The kind that the next press on a plot will place. */
export const [tool, setTool] = createSignal<{ plot: string; kind: AnnotationKind }>();

const linesOf = (id: string): string[] =>
  pathsOf(findNode(graph(), id)?.params.annotations).filter((line) => line.trim() !== '');

/** From the graph and not the figure, which is a run behind while the node computes. */
export const annotationsOf = (id: string): (Annotation | undefined)[] =>
  linesOf(id).map((line) => {
    try {
      return parseAnnotation(line);
    } catch {
      // A bad line is shown on the node.
      return undefined;
    }
  });

/** Replaces, adds or, given none, removes one. The other lines stay as they were typed. */
export function storeAnnotation(
  id: string,
  index: number,
  annotation: Annotation | undefined,
  gesture?: symbol,
): void {
  const [before, line] = [annotationsOf(id)[index], annotation && printAnnotation(annotation)];
  if (before && printAnnotation(before) === line) return;
  const lines = linesOf(id);
  lines.splice(index, 1, ...(line ? [line] : []));
  edit((old) => setParams(old, id, { annotations: storedPaths(lines) }), gesture);
}

export const isPageOnly = (id: string): boolean =>
  findNode(graph(), id)?.type.includes('surface') ?? false;

/** As much of a plot's look as the size of an annotation depends on. */
export function lookOf(id: string): Look {
  const { font, textScale, lineScale } = findNode(graph(), id)?.params ?? {};
  return {
    font: FONTS.find((each) => each === font),
    textScale: typeof textScale === 'number' ? textScale : 1,
    lineScale: typeof lineScale === 'number' ? lineScale : 1,
  };
}
