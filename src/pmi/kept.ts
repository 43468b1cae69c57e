import type { GraphNode } from '../graph/graph';
import { pathsOf } from '../graph/params';
import { Findings, type PmiItem, type PmiSection } from './document';
import { parsePmi } from './parse';
import { printItem } from './print';

/**
 * Subkeys that have no effect here live in the setting `pmiKept`, as "HEADING; KEY = value" lines.
 * A Curve style or Contour style holds those of its own section, and the plot node all others.
 * An annotation's heading ends in its number among the annotations, from 1: "ANNOTATE TEXT 2".
 * A DATAFILE_TYPE that cannot be read is the reader's setting `unreadType`.
 */
export const keptLines = (heading: string, items: readonly PmiItem[]): string[] =>
  items.map((item) => `${heading}; ${printItem(item)}`);

/** What a node keeps, as a section for each line. */
export const keptSections = ({ params }: GraphNode): readonly PmiSection[] =>
  parsePmi(pathsOf(params.pmiKept).join('\n'), new Findings()).sections;
