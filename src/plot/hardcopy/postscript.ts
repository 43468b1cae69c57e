import type { FlatItem } from '../flatten';
import type { TextItem } from '../scene';
import { svgNumber } from '../svg-path';
import type { Face } from '../text/faces';
import { utf8 } from './bytes';
import { boxOperands, colourOperands, pathOperators, POINTS_PER_PIXEL } from './operators';
import type { Page } from './page';
import { PostScriptFace, subsetTag, type PostScriptFaces } from './postscript-fonts';

/** PDF's operators, which keep one colour for fills and one for strokes. Grays take black ink alone. */
const PROLOGUE = `/PostminiFlow 20 dict def PostminiFlow begin
/m /moveto load def /l /lineto load def /h /closepath load def /w /setlinewidth load def
/ink {aload pop 3 copy 1 index eq 3 1 roll eq and {setgray pop pop} {setrgbcolor} ifelse} bind def
/rg {3 array astore /Fill exch def} bind def
/RG {3 array astore /Stroke exch def} bind def
/f {Fill ink fill} bind def
/S {Stroke ink stroke} bind def
/B {gsave f grestore S} bind def
/Tf {dup neg matrix scale selectfont} bind def
end`;

const inPoints = (pixels: number): number => Number((pixels * POINTS_PER_PIXEL).toFixed(3));

/** Level 2, in 7-bit text. An encapsulated file is never turned, and its box is the figure's. */
export function toPostScript(
  page: Page,
  fonts: ReadonlyMap<Face, Uint8Array>,
  encapsulated: boolean,
): Uint8Array {
  const tag = subsetTag(page);
  const faces = new Map([...fonts].map(([face, bytes]) => [face, new PostScriptFace(bytes, tag)]));
  const body = page.items.flatMap((item) => operators(item, faces));
  const subsets = [...faces.values()].flatMap((face) => face.definitions());

  // Printers hold their paper upright.
  const turned = !encapsulated && page.width > page.height;
  const sides = [inPoints(page.width), inPoints(page.height)];
  const media = (turned ? sides.toReversed() : sides).join(' ');
  const box = boundingBox(page, turned);
  const lines = [
    `%!PS-Adobe-3.0${encapsulated ? ' EPSF-3.0' : ''}`,
    `%%BoundingBox: ${box.map((value, at) => (at < 2 ? Math.floor : Math.ceil)(value)).join(' ')}`,
    `%%HiResBoundingBox: ${box.join(' ')}`,
    `%%Title: ${titleOf(page)}`,
    '%%Creator: Postmini Flow',
    '%%LanguageLevel: 2',
    '%%DocumentData: Clean7Bit',
    '%%Pages: 1',
    ...(encapsulated
      ? []
      : [
          `%%DocumentMedia: Plain ${media} 0 () ()`,
          `%%Orientation: ${turned ? 'Landscape' : 'Portrait'}`,
        ]),
    ...subsets.map(([name], at) => `${at ? '%%+' : '%%DocumentSuppliedResources:'} font ${name}`),
    '%%EndComments',
    '%%BeginProlog',
    PROLOGUE,
    '%%EndProlog',
    '%%BeginSetup',
    ...(encapsulated
      ? []
      : [`mark {<< /PageSize [${media}] >> setpagedevice} stopped cleartomark`]),
    ...subsets.flatMap(([name, font]) => [`%%BeginResource: font ${name}`, font, '%%EndResource']),
    '%%EndSetup',
    '%%Page: 1 1',
    'save PostminiFlow begin',
    turned ? '90 rotate' : `0 ${sides[1]} translate`,
    `${POINTS_PER_PIXEL} ${-POINTS_PER_PIXEL} scale 1 setlinejoin false setstrokeadjust`,
    `${boxOperands(page.figure)} 4 copy rectclip 1 setgray rectfill`,
    ...body.filter(Boolean),
    'end restore showpage',
    '%%Trailer',
    '%%EOF\n',
  ];
  return utf8(lines.join('\n'));
}

/** The part of the figure that is on the page: left, bottom, right and top, in points. */
function boundingBox({ figure, width, height }: Page, turned: boolean): number[] {
  const [left, right] = [Math.max(figure.left, 0), Math.min(figure.left + figure.width, width)];
  const [top, bottom] = [Math.max(figure.top, 0), Math.min(figure.top + figure.height, height)];
  const box = turned ? [top, left, bottom, right] : [left, height - bottom, right, height - top];
  return box.map(inPoints);
}

function operators(item: FlatItem, faces: PostScriptFaces): string[] {
  switch (item.type) {
    case 'path':
      return [pathOperators(item)];
    case 'text':
      return textOperators(item, faces);
    case 'clip':
      return [
        `gsave ${boxOperands(item.box)} rectclip`,
        ...item.items.flatMap((inner) => operators(inner, faces)),
        'grestore',
      ];
  }
}

function textOperators({ x, y, angle, colour, runs }: TextItem, faces: PostScriptFaces): string[] {
  const turn = angle ? ` ${svgNumber(-angle)} rotate` : '';
  return [
    `gsave ${svgNumber(x)} ${svgNumber(y)} translate${turn} [${colourOperands(colour)}] ink`,
    ...runs.flatMap(({ text, face, size, dx, dy }) => [
      `${svgNumber(dx)} ${svgNumber(dy)} m`,
      ...faces
        .get(face)!
        .encode(text)
        .map(({ font, codes }) => `/${font} ${svgNumber(size)} Tf ${literal(codes)} show`),
    ]),
    'grestore',
  ];
}

/** Nothing in it can end the string, or start a comment that a spooler would read. */
function literal(codes: readonly number[]): string {
  const characters = codes.map((code, at) => {
    const character = String.fromCharCode(code);
    const safe = /[^ -~]|[()\\%]/.test(character)
      ? `\\${code.toString(8).padStart(3, '0')}`
      : character;
    return at > 0 && at % 48 === 0 ? `\\\n${safe}` : safe;
  });
  return `(${characters.join('')})`;
}

/** Comments are one short line of ASCII. */
const titleOf = ({ description }: Page): string =>
  description
    .normalize('NFKD')
    .replace(/[^ -~]|[()\\%]/g, '')
    .slice(0, 200);
