import type { Dataset } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import type { Format } from '../format';
import { TaggedLines } from '../text/tagged-lines';
import { DAMAGED, StructureRecords } from './records';
import { structureOf, TIF } from './structure';
import { TableRecords } from './tables';

export const tif: Format = {
  id: TIF,
  recognises: (head) => /^\s*(#.*[\r\n]\s*)*h\s+TIF\b/.test(head),
  read(bytes, warn): Dataset[] {
    if (/^(II\*\0|MM\0\*)/.test(String.fromCharCode(...bytes.subarray(0, 4)))) {
      throw new Problem(
        'This is a TIFF image, not a TMA interchange file.',
        'Open the TIF file that MEDICI or TSUPREM-4 saved.',
      );
    }
    const lines = new TaggedLines(bytes, true);
    const [structure, tables] = [new StructureRecords(lines, warn), new TableRecords(lines, warn)];
    while (lines.next()) if (!tables.take()) structure.take();
    const datasets = [
      ...(structure.x.length > 0 ? [structureOf(structure, lines.place, warn)] : []),
      ...tables.curves(),
    ];
    if (datasets.length > 0) return datasets;
    throw new Problem(
      'The file ends before any points ("c" lines) or columns ("di" lines).',
      DAMAGED,
      lines.place,
    );
  },
};
