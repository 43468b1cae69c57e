import { fileURLToPath } from 'node:url';
import type { Rasterise } from '../../plot/render';
import { resvgOptions } from '../resvg-options';

/** The build puts the font beside the bundles. */
const FONT = fileURLToPath(new URL(/* @vite-ignore */ 'Arimo_400Regular.ttf', import.meta.url));

export const rasterise: Rasterise = async (svg, zoom) => {
  const { Resvg } = await import('@resvg/resvg-js');
  return new Resvg(svg, resvgOptions(zoom, { fontFiles: [FONT] })).render().asPng();
};
