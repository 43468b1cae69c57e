import type { Curve, Quantity } from '../../data/dataset';
import { Problem } from '../../data/diagnostics';
import { typedNumber } from '../../data/text';
import { setting } from './options';
import { curveOf, headingOfCell } from './quantities';
import type { Source } from './source';
import { suggestionFor } from './suggest';
import { biasTag, tagsByColumn } from './tags';

/** Keithley's 4200 writes DrainI(2), and its KickStart "gate = 1.5Vdrain Current (A)". */
const NUMBERED = /^(\p{L}\w+)\((\d+)\)$/u;
const BIASED = /^(.+?) = (-?[\d.]+(?:E[-+]?\d+)?) ?([AV])(.+)$/;

interface Step {
  readonly tags: Readonly<Record<string, string>>;
  /** Each column by its name without the step. */
  readonly columns: Map<string, Quantity>;
}

function placeOf(name: string): { tag: string; value: string; own: string } | undefined {
  const [, base, number] = NUMBERED.exec(name) ?? [];
  if (base) return { tag: 'step', value: number!, own: base };
  const [, tag, text = '', unit, own] = BIASED.exec(name) ?? [];
  const bias = typedNumber(text);
  return bias === undefined
    ? undefined
    : { tag: tag!, value: biasTag(bias, unit!), own: own!.trim() };
}

function stepsOf({ quantities }: Curve): Step[] {
  const steps = new Map<string, Step>();
  for (const quantity of quantities) {
    const place = placeOf(quantity.name);
    if (!place) continue;
    const { tag, value, own } = place;
    if (!steps.has(value)) steps.set(value, { tags: { [tag]: value }, columns: new Map() });
    steps.get(value)!.columns.set(own, quantity);
  }
  const all = [...steps.values()];
  const names = new Set(all.map(({ columns }) => [...columns.keys()].join('\n')));
  return all.length > 1 && names.size === 1 ? all : [];
}

/** The 4200 names its readings after the terminal, and states no units. */
const terminalUnit = (name: string): string =>
  /[a-z]V$/.test(name) ? 'V' : /[a-z]I$/.test(name) ? 'A' : '';

function stepCurve(table: Curve, { tags, columns }: Step, number: number): Curve {
  const own = [...columns].map(([name, column]) => ({
    ...column,
    ...headingOfCell(name, column.unit || terminalUnit(name)),
  }));
  const shared = table.quantities.filter(({ name }) => !placeOf(name) && !columns.has(name));
  const curve = curveOf(`step ${number}`, [...own, ...shared].sort(inFileOrder(table)));
  const { against, quantities = [] } = suggestionFor(curve) ?? {};
  return {
    ...curve,
    x: curve.quantities.find(({ name }) => name === against) ?? curve.x,
    current: quantities[0] ?? curve.current,
    facts: table.facts,
    tags: { ...table.tags, ...tags },
  };
}

function inFileOrder({ quantities }: Curve): (a: Quantity, b: Quantity) => number {
  const places = new Map(quantities.map(({ values }, place) => [values, place]));
  return (a, b) => places.get(a.values)! - places.get(b.values)!;
}

/** Steps that lie side by side stay one table, unless the user asks for a curve for each. */
export function withSteps(table: Curve, { options }: Source): Curve[] {
  const steps = stepsOf(table);
  const curves = steps.map((step, index) => stepCurve(table, step, index + 1));
  if (!options.steps) {
    const [first] = curves;
    if (!first) return [table];
    const inTable = (name: string): string => steps[0]!.columns.get(name)?.name ?? name;
    const quantities = [inTable(first.current)];
    return [{ ...table, suggested: { steps: true, against: inTable(first.x.name), quantities } }];
  }
  if (curves.length === 0) {
    throw new Problem(
      'The columns are not named in steps, as in DrainI(1), DrainV(1), DrainI(2), DrainV(2).',
      `Turn off ${setting('steps')}. For sweeps that lie one below another, use a Split sweep node.`,
    );
  }
  const biases = 'step' in steps[0]!.tags ? tagsByColumn(curves) : undefined;
  return curves.map((curve, index) =>
    biases ? { ...curve, tags: { ...table.tags, ...biases[index] } } : curve,
  );
}
