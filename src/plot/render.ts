import type { OutputFile } from '../data/values';
import { layoutFigure } from './layout';
import { sceneToSvg } from './svg';

/** SVG to PNG, which takes native code or WebAssembly, so each platform hands in its own. */
export type Rasterise = (svg: string, zoom: number) => Promise<Uint8Array>;

const BYTE_ORDER_MARK = '\uFEFF';

/** The bytes of a file that an export node describes. */
export async function renderFile(
  content: OutputFile['content'],
  rasterise: Rasterise,
): Promise<Uint8Array> {
  const encoder = new TextEncoder();
  if (content.format === 'text') {
    // Without the mark, Excel shows µ as two wrong letters.
    const plain = !/\P{ASCII}/u.test(content.text);
    return encoder.encode(plain ? content.text : BYTE_ORDER_MARK + content.text);
  }
  const svg = sceneToSvg(layoutFigure(content.figure, content));
  return content.format === 'svg' ? encoder.encode(svg) : rasterise(svg, content.density);
}
