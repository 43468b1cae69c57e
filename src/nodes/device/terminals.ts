import type { Curve, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { bareName, offerChoices, pickQuantity } from '../../data/names';
import { conversionFactor, displayUnit, isKnownUnit } from '../../data/units';
import type { Tags } from '../../data/values';
import { drainColumn } from './drain-bias';

/** Which columns of a table are a transistor's drain current and gate voltage. */

const TERMINALS = [
  { terminal: 'drain', short: 'd|ds|dd', long: 'drain' },
  { terminal: 'gate', short: 'g|gs|gg', long: 'gate' },
  { terminal: 'bulk', short: 'b|bs|bb|sub', long: 'bulk|body|substrate' },
  { terminal: 'source', short: 's|ss', long: 'source' },
];

/** Matches Id, I_DS, I(drain), i(vd), vd#branch, @m1[id], DrainI and "drain TotalCurrent", also in a formula. */
function patternsFor(letter: string, word: string) {
  return TERMINALS.map(({ terminal, short, long }) => {
    const any = `(${short}|${long})`;
    const forms = [
      `${letter}[_ ]?${any}\\d*`,
      `${letter}\\(v?_?${any}(_contact)?\\)`,
      `(${long})[_ ]?${letter}`,
      `(${long})[\\w -]*${word}`,
      `${word}[_ (]+(${long})`,
      ...(letter === 'i' ? [`v${any}#branch`] : []),
    ];
    return { terminal, pattern: new RegExp(`(?<![a-z])(${forms.join('|')})(?![a-z])`, 'i') };
  });
}

const CURRENTS = patternsFor('i', 'current');
const VOLTAGES = patternsFor('v', '(voltage|bias)');
const CHOOSE_GATE = 'Choose the gate voltage as "x column" in the reader.';

const terminalsOf = (column: Quantity, patterns: typeof CURRENTS): string[] =>
  patterns
    .filter(({ pattern }) => [column.name, ...column.aliases].some((name) => pattern.test(name)))
    .map(({ terminal }) => terminal);

const isInAmperes = ({ unit }: Quantity): boolean =>
  ['A', 'A/m', 'A/m^2'].some((current) => conversionFactor(unit, current));

const isCurrent = (column: Quantity): boolean =>
  isKnownUnit(column.unit) ? isInAmperes(column) : terminalsOf(column, CURRENTS).length > 0;

const isDrainCurrent = (column: Quantity): boolean =>
  isCurrent(column) && terminalsOf(column, CURRENTS).includes('drain');

/** A reader starts on its suggestion, or on the first column that it can, and never passes a current. */
function wasChosen(curve: Curve, shown: Quantity, tags: Tags): boolean {
  if (shown.namedByFormula || tags.column === shown.name) return true;
  if (curve.suggested?.quantities?.[0] === shown.name) return false;
  const before = curve.quantities.slice(0, curve.quantities.indexOf(shown));
  return before.some((column) => column.values !== curve.x.values && isCurrent(column));
}

function usualCurrent(curve: Curve, tags: Tags, warn: Warn): Quantity {
  const shown = pickQuantity(curve);
  if (isDrainCurrent(shown) || wasChosen(curve, shown, tags)) return shown;
  const currents = curve.quantities.filter(
    (column) => column.values !== curve.x.values && isCurrent(column),
  );
  const suggested = currents.find(({ name }) => name === curve.suggested?.quantities?.[0]);
  if (suggested && isDrainCurrent(suggested)) return suggested;
  const drains = currents.filter(isDrainCurrent);
  const total = drains.find(({ name }) => /total/i.test(name));
  if (!total && drains.length > 1) {
    warn({
      cause: `Several columns could be the drain current, and ${drains[0]!.name} is measured.`,
      remedy: `Set the quantity to one of: ${drains.map(({ name }) => name).join(', ')}.`,
    });
  }
  return total ?? drains[0] ?? suggested ?? shown;
}

/** The named quantity, else the one chosen upstream, else the one that looks like a drain current. */
export function drainCurrentOf(curve: Curve, name: string, tags: Tags, warn: Warn): Quantity {
  const quantity = name ? pickQuantity(curve, name) : usualCurrent(curve, tags, warn);
  const names = curve.quantities.map((column) => column.name);
  const remedy = `Set the quantity. ${offerChoices('Id', names)}`;
  const isVoltage =
    quantity.values === curve.x.values ||
    quantity === drainColumn(curve, '') ||
    conversionFactor(quantity.unit, 'V') !== undefined;
  if (isVoltage) throw new Problem(`${quantity.name} is a voltage, not a drain current.`, remedy);
  const [terminal = 'drain'] = terminalsOf(quantity, CURRENTS);
  if (terminal !== 'drain') {
    warn({
      cause: `By its name, ${bareName(quantity)} is the ${terminal} current, and it is measured as the drain current.`,
      remedy,
    });
  }
  return quantity;
}

export function checkGateVoltage({ x }: Curve, warn: Warn): void {
  const isOther =
    x.unit === ''
      ? /^(t|time|freq|frequency)$/i.test(bareName(x)) || isCurrent(x)
      : conversionFactor(x.unit, 'V') === undefined;
  if (isOther) {
    const unit = displayUnit(x.unit);
    throw new Problem(
      `The curve runs along ${x.name}${unit && `, in ${unit}`}, which is not a gate voltage.`,
      CHOOSE_GATE,
    );
  }
  const terminals = terminalsOf(x, VOLTAGES);
  if (terminals.length === 0 || terminals.includes('gate')) return;
  warn({
    cause: `By its name, ${bareName(x)} is the ${terminals[0]} voltage, and it is taken as the gate voltage.`,
    remedy: CHOOSE_GATE,
  });
}
