import type { Point } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { exactNumber, typedNumber } from '../../data/text';

/** Reads "0, 0; 1, 0.5". "(0, 0) (1, 0.5)", "0,0 1,0.5" and a point on each line are taken too. */
export function pointsOf(text: string): Point[] {
  const plain = text.trim().replace(/\)\s*,/g, ')');
  const parts = /[;\n)]/.test(plain)
    ? plain.split(/[;\n)]/)
    : plain.replace(/\s*,\s*/g, ',').split(/\s+/);
  return parts
    .map((part) => part.replace('(', '').trim())
    .filter(Boolean)
    .map((part, index) => {
      const [x, y, ...rest] = part.split(/\s*,\s*|\s+/).map(typedNumber);
      if (x !== undefined && y !== undefined && rest.length === 0) return { x, y };
      throw new Problem(
        `Point ${index + 1} of the polyline, "${part}", is not two numbers.`,
        'Write the points like "0, 0; 0.5, 0.1; 1, 0", with a full stop for decimals.',
      );
    });
}

/** Keeps every digit, so that `pointsOf` gives the same points back. */
export const pointsText = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `${exactNumber(x)}, ${exactNumber(y)}`).join('; ');
