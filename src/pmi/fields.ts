import { nearestName } from '../data/names';
import type { Findings, PmiItem, PmiSection } from './document';
import { SUBKEYS, takesOf, UNREAD_SUBKEYS, usualKey, type Heading } from './keywords';
import { readValue, type PmiValue } from './values';

/** The checked values of one section, by subkey. A later one replaces an earlier. */
export class Fields {
  /** The items that have no effect here. */
  readonly kept: PmiItem[] = [];
  readonly line: number | undefined;
  private readonly given = new Map<string, { item: PmiItem; value?: PmiValue }>();

  constructor(
    readonly heading: Heading,
    section: Pick<PmiSection, 'line' | 'items'>,
    findings: Findings,
  ) {
    this.line = section.line;
    for (const item of section.items) this.take(item, findings);
  }

  private take(item: PmiItem, findings: Findings): void {
    const key = usualKey(item.key);
    const takes = takesOf(this.heading, key);
    if (!takes) {
      const nearest = nearestName(key, Object.keys(SUBKEYS[this.heading]));
      const home = (Object.keys(SUBKEYS) as Heading[]).find((other) => takesOf(other, key));
      const remedy = home ? `It belongs under ${home}.` : nearest && `Did you mean ${nearest}?`;
      findings.warn(item, `${this.heading} has no subkey ${key}, so it has no effect.`, remedy);
      this.kept.push(item);
      return;
    }
    if (key in UNREAD_SUBKEYS) this.kept.push(item);
    let value = findings.attempt(item, () => readValue(item.key, takes, item.value));
    if (takes.kind === 'factor' && typeof value === 'number') {
      const within = Math.min(Math.max(value, takes.min), takes.max);
      // Zero asks for the thinnest or smallest there is.
      if (within !== value && value !== 0) findings.warn(item, `${key} is limited to ${within}.`);
      value = within;
    }
    const earlier = this.given.get(key)?.value;
    if (takes.kind === 'levels' && typeof earlier === 'string') value = `${earlier} ${item.value}`;
    this.given.set(key, { item, value });
  }

  /** Whether the subkey was written, even with a wrong value. */
  has(key: string): boolean {
    return this.given.has(key);
  }

  item(key: string): PmiItem | undefined {
    return this.given.get(key)?.item;
  }

  /** The line of the first of these that is given, or else of the heading. */
  at(...keys: string[]): { readonly line?: number } {
    return { line: keys.map((key) => this.item(key)).find(Boolean)?.line ?? this.line };
  }

  value(key: string): PmiValue | undefined {
    return this.given.get(key)?.value;
  }

  /** Undefined unless it is on, which suits a setting that is off by default. */
  flag(key: string): true | undefined {
    return this.value(key) === true || undefined;
  }

  number(key: string): number | undefined {
    const value = this.value(key);
    return typeof value === 'number' ? value : undefined;
  }

  numbers(key: string): readonly number[] | undefined {
    const value = this.value(key);
    return typeof value === 'object' ? value : undefined;
  }

  text(key: string): string | undefined {
    const value = this.value(key);
    return typeof value === 'string' && value !== '' ? value : undefined;
  }
}
