import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Press } from '../../plot/render';
import { FACE_FILES, type Face } from '../../plot/text/faces';
import { resvgOptions } from '../resvg-options';

/** The build puts the fonts in a folder beside the bundles. */
function bundled(file: string): string {
  const path = `fonts/${basename(file)}`;
  return fileURLToPath(new URL(/* @vite-ignore */ path, import.meta.url));
}

export function nodePress(locate = bundled): Press {
  const pathOf = (face: Face): string => locate(FACE_FILES.get(face)!);
  return {
    loadFace: (face) => readFile(pathOf(face)),
    async rasterise(svg, faces, encode) {
      const { Resvg } = await import('@resvg/resvg-js');
      return encode(new Resvg(svg, resvgOptions({ fontFiles: faces.map(pathOf) })).render());
    },
  };
}
