import { typedNumber } from '../../data/text';

export type Mark = '.' | ',';

export const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

const MISSING = /^([-+]?nan(\(\w*\))?|#?n\/a|na|none|null|-{1,3}|[–—])$/i;
const OVERFLOW = /^([-+]?(inf(inity)?|∞|1\.#\w+)|\*{2,}|#[A-Z/0]+[!?]|#{2,})$/i;
const DAY =
  /^(\d{1,4}([-/.])(\d\d?|\p{L}{3,9})\2\d{1,4}|\d\d?\.? \p{L}{3,9}\.? \d{4}|\p{L}{3,9}\.? \d\d?,? \d{4})(?=$|[\sT_,])/u;
const TIME = /^\d+:\d\d(:\d\d([.,]\d+)?)?(\s*[AP]M)?$/i;
const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)([ed][-+]?\d+)?$/i;
const GROUPED = /^[-+−]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?$/;
const FORTRAN =
  /^([-+−]?\d*\.\d*([ed][-+]?\d+|[-+]\d{3})?)([-+]\d*\.\d+([ed][-+]?\d+|[-+]\d{3})?)*$/i;

export const meansMissing = (text: string): boolean => MISSING.test(text);
/** Infinity, Fortran's asterisks or a spreadsheet's error. */
export const meansOverflow = (text: string): boolean => OVERFLOW.test(text);
export const isDateOrTime = (text: string): boolean => DAY.test(text) || TIME.test(text);
export const startsLikeNumber = (text: string): boolean => /^[-+−–([{<>$"'\s]*[.,]?\d/.test(text);

/** A number with its digits in threes, such as 1,234,567 or 1.234,5, and the mark between them. */
export function groupedNumber(text: string): { value: number; groupMark: string } | undefined {
  const [, groupMark] = GROUPED.exec(text) ?? [];
  if (groupMark === undefined) return undefined;
  return { value: typedNumber(text.replaceAll(groupMark, '').replace(',', '.'))!, groupMark };
}

/** East Asian keyboards type full-width digits. NFKC on the whole would turn 10² into 102. */
export const narrowDigits = (text: string): string =>
  text.replace(/[＋－．０-９Ｅｅ]/g, (wide) => wide.normalize('NFKC'));

/** With either decimal mark. Touching Fortran fields count. */
export function isNumberText(text: string): boolean {
  const pointed = narrowDigits(text).replaceAll(',', '.').replaceAll('−', '-');
  return PLAIN.test(pointed) || (/\d/.test(text) && FORTRAN.test(pointed)) || GROUPED.test(text);
}
