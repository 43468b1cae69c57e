import { labelOf, type Curve, type Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { matchQuantity, pickQuantity } from '../../data/names';
import type { Item } from '../../data/values';
import { placeOf } from '../../data/volume';
import { legendLabels, quantityLabel, type Origin } from './labels';

/** What one trace is made from. */
export interface Source extends Origin {
  readonly curve: Curve;
  readonly y: Quantity;
  /** Its curve gives other traces too. */
  readonly hasSiblings: boolean;
}

/** One for each quantity named, of each curve that is to be shown. */
export function sourcesOf(items: readonly Item<Curve>[], quantities = ''): Source[] {
  if (items.length === 0) throw new Problem('There are no curves to plot.', 'Connect a curve.');
  const shown = items.filter(({ value }) => !value.style?.omitted);
  if (shown.length === 0) {
    throw new Problem('Every curve is left out.', 'Turn on "Shown" in a Curve style node.');
  }
  return shown.flatMap(({ tags, source, value: curve }) => {
    const chosen = namingFile(tags.file, () => chosenQuantities(curve, quantities));
    const along = placeOf(curve);
    return chosen.map((y) => ({ tags, source, along, curve, y, hasSiblings: chosen.length > 1 }));
  });
}

/** The label of a curve's style, or else what tells it from the others. */
export function traceLabels(sources: readonly Source[], needsUnit: readonly boolean[]): string[] {
  const quantities = sources.map(({ y }, at) =>
    quantityLabel(labelOf(y), needsUnit[at] ? y.unit : ''),
  );
  const automatic = legendLabels(
    sources.map((source, at) => ({ ...source, quantity: quantities[at]! })),
  );
  return sources.map(({ curve: { style }, hasSiblings }, at) => {
    if (!style?.label) return automatic[at]!;
    return hasSiblings ? `${quantities[at]!}, ${style.label}` : style.label;
  });
}

/** One figure gathers many files, so a problem must say which one it is in. */
function namingFile<T>(file: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Problem) || file === undefined) throw error;
    throw new Problem(error.diagnostic.cause, error.diagnostic.remedy, { file });
  }
}

function chosenQuantities(curve: Curve, wanted: string): Quantity[] {
  const whole = matchQuantity(curve.quantities, wanted);
  if (whole) return [whole];
  // A comma inside brackets, as in v(1,2), is part of a name.
  const names = wanted.split(/,(?![^(]*\))/).flatMap((name) => name.trim() || []);
  return (names.length > 0 ? names : ['']).map((name) => pickQuantity(curve, name));
}
