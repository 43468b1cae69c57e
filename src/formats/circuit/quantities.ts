import { mapColumn } from '../../data/columns';
import type { Quantity, QuantityHints } from '../../data/dataset';
import { sameValues, type Analysis, type Trace } from './run';
import { aliasesOf, meaningOfAxis, unitOf } from './spellings';
import type { AcTrace } from './whole-signals';

/** A quantity for each trace, in order, and after them the parts of the complex ones. */
export function quantitiesOf(traces: readonly AcTrace[], analysis: Analysis): Quantity[] {
  const names = distinctNames(traces);
  const nameOf = new Map<Trace, string>(traces.map((trace, at) => [trace, names[at]!]));
  const taken = new Set(names.map((name) => name.toLowerCase()));
  const claims = new Claims();
  const extra: Quantity[] = [];

  const own = traces.map((trace, at): Quantity => {
    const { values, imaginary } = trace;
    const name = names[at]!;
    const axis = at === 0 ? meaningOfAxis(trace.name, analysis) : undefined;
    const unit = axis?.unit ?? unitOf(trace, analysis);
    const aliases = [...(axis?.aliases ?? []), ...(name === trace.name ? aliasesOf(trace) : [])]
      .filter((alias) => !taken.has(alias.toLowerCase()))
      .filter((alias) => claims.claim(alias, values));
    const hints = hintsOf(trace, unit, at === 0);
    const quantity = {
      name,
      aliases,
      unit,
      values,
      hints,
      ...(axis?.label && { label: axis.label }),
    };
    if (!imaginary) return quantity;

    const partName = (word: string, part: Float64Array, stored?: Trace): string => {
      const storedName = stored && nameOf.get(stored);
      if (storedName) return storedName;
      let made = `${word}(${name})`;
      while (taken.has(made.toLowerCase())) made += "'";
      extra.push({ name: made, aliases: [], unit, values: part, hints: {}, namedByFormula: true });
      return made;
    };
    return {
      ...quantity,
      values: mapColumn(values, (real, row) => Math.hypot(real, imaginary[row]!)),
      parts: {
        real: partName('real', values, trace.parts?.real),
        imaginary: partName('imag', imaginary, trace.parts?.imaginary),
      },
    };
  });
  return [...own, ...extra];
}

function hintsOf({ values, magnitudeOnly }: AcTrace, unit: string, isAxis: boolean): QuantityHints {
  if (magnitudeOnly) return { magnitudeOnly };
  const spansDecades = isAxis ? unit === 'Hz' : /\/(sqrt\()?Hz/.test(unit);
  return spansDecades && values.every((value) => value > 0) ? { scale: 'log' } : {};
}

/** Spectre tells node a from node A, but to HSPICE I(v1) and i(v1) are one current stored twice. */
class Claims {
  private readonly exact = new Set<string>();
  private readonly folded = new Map<string, Float64Array>();

  /** False if the word already stands for a trace. */
  claim(word: string, values: Float64Array): boolean {
    const rival = this.folded.get(word.toLowerCase());
    if (this.exact.has(word) || (rival && sameValues(rival, values))) return false;
    this.exact.add(word);
    if (!rival) this.folded.set(word.toLowerCase(), values);
    return true;
  }
}

function distinctNames(traces: readonly Trace[]): string[] {
  const claims = new Claims();
  const copies = new Map<string, number>();
  return traces.map(({ name, values }) => {
    let distinct = name;
    while (!claims.claim(distinct, values)) {
      copies.set(name, (copies.get(name) ?? 1) + 1);
      distinct = `${name}#${copies.get(name)}`;
    }
    return distinct;
  });
}
