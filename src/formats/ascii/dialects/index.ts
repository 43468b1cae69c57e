import { decodeText } from '../../text/encoding';
import { isSet, setting } from '../options';
import { ChosenLines, type Source } from '../source';
import { camecaBlocks, camecaTable } from './cameca';
import { comsol } from './comsol';
import type { Dialect } from './dialect';
import { easyExpert } from './easyexpert';
import { gnuplot } from './gnuplot';
import { kickStart } from './kickstart';
import { lineFile } from './line-file';
import { ltspice } from './ltspice';
import { mdm } from './mdm';
import { ngspice } from './ngspice';

const DIALECTS = [
  easyExpert,
  mdm,
  comsol,
  ltspice,
  camecaBlocks,
  camecaTable,
  gnuplot,
  ngspice,
  kickStart,
  lineFile,
];

/** Instruments write hundreds of settings before the line that gives them away. */
const HEAD_BYTES = 65536;
const LAYOUT_OPTIONS = [
  'separator',
  'decimal',
  'nameLine',
  'unitLine',
  'labelColumn',
  'newTable',
] as const;

export function dialectOf(source: Source): Dialect | undefined {
  const { bytes, options, warn } = source;
  const lines = new ChosenLines(source);
  if (options.dialect === 'plain' || !lines.next()) return undefined;
  const head = decodeText(bytes, lines.start, lines.start + HEAD_BYTES);
  const dialect = DIALECTS.find(({ signatures }) => signatures.some((sign) => sign.test(head)));
  const unused = LAYOUT_OPTIONS.filter((name) => isSet(options, name));
  if (dialect && !dialect.isPlain && unused.length > 0) {
    warn({
      cause: `The file is laid out by ${dialect.name}, so it needs no ${unused.map(setting).join(' or ')}.`,
      remedy: `To read it as any other table, set ${setting('dialect')} to plain.`,
    });
  }
  return dialect;
}
