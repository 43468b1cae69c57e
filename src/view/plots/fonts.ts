import { createSignal } from 'solid-js';
import { Problem } from '../../data/diagnostics';
import type { SceneItem } from '../../plot/scene';
import { familyOf, isBold, isItalic, type Face } from '../../plot/text/faces';
import { FACE_URLS } from '../../workers/browser/face-urls';
import { showError } from '../state/notices';

const requested = new Set<Face>();
const [settled, setSettled] = createSignal<ReadonlySet<Face>>(new Set());

/** Plots have families of their own, without kerning, since layout measures glyph by glyph. */
export const fontStyleOf = (face: Face) =>
  ({
    fontFamily: `Plot ${familyOf(face)}`,
    fontWeight: isBold(face) ? 'bold' : 'normal',
    fontStyle: isItalic(face) ? 'italic' : 'normal',
  }) as const;

async function load(face: Face): Promise<void> {
  requested.add(face);
  const { fontFamily, fontWeight: weight, fontStyle: style } = fontStyleOf(face);
  const descriptors = { weight, style, featureSettings: '"kern" 0, "liga" 0' };
  try {
    const font = new FontFace(fontFamily, `url("${FACE_URLS[face]}")`, descriptors);
    document.fonts.add(await font.load());
  } catch {
    showError(
      new Problem(
        `The font ${face} could not be loaded, so plots show another.`,
        'Check that the server is running, then save and reload the page.',
      ),
    );
  }
  setSettled((faces) => new Set(faces).add(face));
}

const facesIn = (items: readonly SceneItem[]): Face[] =>
  items.flatMap((item) => {
    if (item.type === 'clip') return facesIn(item.items);
    return item.type === 'text' ? item.runs.map(({ face }) => face) : [];
  });

/** Starts loading the faces that these items use. A caller that gets false is run again later. */
export function fontsAreReady(items: readonly SceneItem[]): boolean {
  const faces = [...new Set(facesIn(items))];
  for (const face of faces) if (!requested.has(face)) void load(face);
  return faces.every((face) => settled().has(face));
}
