import PDFDocument from 'pdfkit';
import type { Drawing, FlatItem } from '../flatten';
import type { TextItem } from '../scene';
import type { Face } from '../text/faces';
import { concatenated } from './bytes';
import { boxOperands, noShaping, pathOperators, POINTS_PER_PIXEL } from './operators';

export async function toPdf(
  pages: readonly Drawing[],
  fonts: ReadonlyMap<Face, Uint8Array>,
): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: '',
    info: { Title: pages[0]!.description, Creator: 'Postmini Flow', CreationDate: new Date(0) },
  });
  // A date would make each run's bytes differ. PDFKit needs one, but writes only what it can list.
  Object.defineProperty(pdf.info, 'CreationDate', { enumerable: false });
  for (const [face, bytes] of fonts) pdf.registerFont(face, bytes);
  for (const { width, height, items } of pages) {
    pdf.addPage({ size: [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL], margin: 0 });
    pdf.scale(POINTS_PER_PIXEL).lineJoin('round');
    pdf.rect(0, 0, width, height).fill('white');
    draw(pdf, items);
  }
  const chunks: Uint8Array[] = [];
  await new Promise((resolve, reject) => {
    pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk));
    pdf.on('end', resolve);
    pdf.on('error', reject);
    pdf.end();
  });
  return concatenated(chunks);
}

function draw(pdf: PDFKit.PDFDocument, items: readonly FlatItem[]): void {
  for (const item of items) {
    if (item.type === 'path') pdf.addContent(pathOperators(item));
    else if (item.type === 'text') write(pdf, item);
    else {
      pdf.save().addContent(`${boxOperands(item.box)} re W n`);
      draw(pdf, item.items);
      pdf.restore();
    }
  }
}

function write(pdf: PDFKit.PDFDocument, { x, y, angle, colour, runs }: TextItem): void {
  pdf.save().translate(x, y).fillColor(colour);
  if (angle) pdf.rotate(-angle);
  for (const { text, face, size, dx, dy } of runs) {
    // Its types know only a list of features, which cannot turn one off.
    const features = noShaping() as unknown as PDFKit.Mixins.OpenTypeFeatures[];
    pdf.font(face, size).text(text, dx, dy, { lineBreak: false, baseline: 'alphabetic', features });
  }
  pdf.restore();
}
