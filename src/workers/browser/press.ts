import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { Problem } from '../../data/diagnostics';
import type { Press } from '../../plot/render';
import type { LoadFace } from '../../plot/text/faces';
import { resvgOptions } from '../resvg-options';
import { FACE_URLS } from './face-urls';

const downloads = new Map<string, Promise<Uint8Array>>();

/** Kept once it has arrived, and tried again after a failure. */
function download(url: string, what: string): Promise<Uint8Array> {
  const start = async (): Promise<Uint8Array> => {
    const response = await fetch(url).catch(() => undefined);
    if (response?.ok) return new Uint8Array(await response.arrayBuffer());
    downloads.delete(url);
    throw new Problem(
      `${what} could not be loaded.`,
      'Check that the server is running, and export again.',
    );
  };
  if (!downloads.has(url)) downloads.set(url, start());
  return downloads.get(url)!;
}

const loadFace: LoadFace = (face) => download(FACE_URLS[face], `The font ${face}`);

let started: Promise<void> | undefined;

export const browserPress: Press = {
  loadFace,
  async rasterise(svg, faces, encode) {
    const fontBuffers = await Promise.all(faces.map(loadFace));
    const wasm = await download(wasmUrl, 'The rasteriser');
    await (started ??= initWasm(wasm));
    const drawing = new Resvg(svg, resvgOptions({ fontBuffers }));
    const image = drawing.render();
    try {
      return encode(image);
    } finally {
      image.free();
      drawing.free();
    }
  },
};
