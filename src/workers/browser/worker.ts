import fontUrl from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';
import { expose } from 'comlink';
import { workerApi } from '../api';
import { resvgOptions } from '../resvg-options';

let loading: Promise<Uint8Array> | undefined;

/** Megabytes that only a PNG export needs. Resolves to the font. */
async function loadRasteriser(): Promise<Uint8Array> {
  const font = await (await fetch(fontUrl)).arrayBuffer();
  await initWasm(await (await fetch(wasmUrl)).arrayBuffer());
  return new Uint8Array(font);
}

async function rasterise(svg: string, zoom: number): Promise<Uint8Array> {
  loading ??= loadRasteriser();
  const font = await loading.catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  const drawing = new Resvg(svg, resvgOptions(zoom, { fontBuffers: [font] }));
  const image = drawing.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    drawing.free();
  }
}

expose(workerApi(rasterise));
