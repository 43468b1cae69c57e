import type { Curve } from '../../../data/dataset';
import type { Source } from '../source';

/** Column text with markers of its own, which a plain table would get wrong. */
export interface Dialect {
  readonly name: string;
  /** Any one of them, found in the start of the file. */
  readonly signatures: readonly RegExp[];
  /** It is a plain table at heart, so the settings for its separator and header apply. */
  readonly isPlain?: boolean;
  read(source: Source): Curve[];
}
