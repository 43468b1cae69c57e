import type { Fact } from '../../../data/dataset';
import { typedNumber } from '../../../data/text';
import { normalUnit } from '../../../data/units';
import { recordedFact, textFact } from '../facts';

const RECORDED = {
  Title: 'SetupTitle',
  Recorded: 'TestRecord.RecordTime',
  Device: 'TestRecord.TestTarget',
  Remarks: 'TestRecord.Remarks',
  Instrument: 'Context.MainFrame',
};

/** Lists of names, each with the list of their units. */
const NAMED_UNITS = [
  ['Function.User.Name', 'Function.User.Unit'],
  ['Analysis.Setup.Vector.List.Datum.Name', 'Analysis.Setup.Vector.List.Datum.Unit'],
  ['Analysis.Setup.Vector.Graph.XAxis.Name', 'Analysis.Setup.Vector.Graph.XAxis.Unit'],
  ['Analysis.Setup.Vector.Graph.YAxis.Name', 'Analysis.Setup.Vector.Graph.YAxis.Unit'],
] as const;

const KEYED = new Set(['TestParameter', 'DutParameter', 'MetaData', 'AnalysisSetup']);

/** The lines of an EasyEXPERT record that stand before its data. */
export class Setup {
  private readonly entries = new Map<string, readonly string[]>();

  add([tag = '', ...cells]: readonly string[]): void {
    const [key = '', ...values] = cells;
    if (!KEYED.has(tag)) this.entries.set(tag, cells);
    else this.entries.set(key.includes('.') ? key : `${tag}.${key}`, values);
  }

  list(key: string): readonly string[] {
    return this.entries.get(key) ?? [];
  }

  number(key: string, at = 0): number {
    return typedNumber(this.list(key)[at]?.replace(',', '.') ?? '') ?? NaN;
  }

  /** The largest of a list of counts, NaN if there is none. */
  size(key: string): number {
    const sizes = this.list(key)
      .map(Number)
      .filter((size) => Number.isInteger(size) && size > 0);
    return sizes.length > 0 ? sizes.reduce((a, b) => Math.max(a, b)) : NaN;
  }

  unitOf(name: string): string {
    if (this.list('Channel.VName').includes(name)) return 'V';
    if (this.list('Channel.IName').includes(name)) return 'A';
    if (this.list('Channel.Time').includes(name)) return 's';
    const units = NAMED_UNITS.map(([names, own]) => this.list(own)[this.list(names).indexOf(name)]);
    return normalUnit(units.find(Boolean) ?? '');
  }

  /** What the channel with this function, such as VAR1, forces. */
  sourceOf(role: string): { name: string; unit: string } | undefined {
    return this.forcedBy(this.list('Channel.Func').indexOf(role));
  }

  /** The bias of the second source in a step, from 0. */
  stepped(step: number): (Fact & { value: number }) | undefined {
    const source = this.sourceOf('VAR2');
    const [start, stride] = ['Start', 'Step'].map((end) =>
      this.number(`Measurement.Secondary.${end}`),
    );
    // Rounded, so that -0.3 + 3 × 0.1 is 0.
    const scale = 10 ** (12 - Math.ceil(Math.log10(Math.abs(start!) + Math.abs(stride!) || 1)));
    const value = Math.round((start! + step * stride!) * scale) / scale + 0;
    return source && Number.isFinite(value) ? { ...source, value } : undefined;
  }

  facts(): Fact[] {
    const recorded = Object.entries(RECORDED).flatMap(([name, key]) => {
      const text = this.list(key).filter(Boolean).join(', ');
      return text ? textFact(name, text) : [];
    });
    const held = this.list('Channel.Func').flatMap((role, channel) => {
      const [source, value] = [
        this.forcedBy(channel),
        this.number('Measurement.Bias.Source', channel),
      ];
      return role === 'CONST' && source && !Number.isNaN(value) ? { ...source, value } : [];
    });
    // An application test lists its parameters in one line and their values in the next.
    const parameters = ['TestParameter', 'DutParameter'].flatMap((tag) =>
      this.list(`${tag}.Name`).flatMap((name, at) => {
        const value = this.list(`${tag}.Value`)[at];
        return name && value ? recordedFact(name, value) : [];
      }),
    );
    return [...held, ...parameters, ...recorded];
  }

  private forcedBy(channel: number): { name: string; unit: string } | undefined {
    const forcesCurrent = this.list('Channel.Mode')[channel]?.startsWith('I');
    const name = this.list(forcesCurrent ? 'Channel.IName' : 'Channel.VName')[channel];
    return name ? { name, unit: forcesCurrent ? 'A' : 'V' } : undefined;
  }
}
