import type { Lineage } from '../../graph/lineage';
import { defaultOf, type ParamValue } from '../../graph/params';
import { imageExport } from '../../nodes/export/image-export';
import { barChart } from '../../nodes/plot/bar-chart';
import { contourPlot } from '../../nodes/plot/contour-plot';
import { contourStyle } from '../../nodes/plot/contour-style';
import { linePlot } from '../../nodes/plot/line-plot';
import { overlayPlot } from '../../nodes/plot/overlay-plot';
import { surfacePlot } from '../../nodes/plot/surface-plot';
import type { Draft } from './draft';

const NODES = [
  linePlot,
  barChart,
  contourPlot,
  overlayPlot,
  surfacePlot,
  contourStyle,
  imageExport,
];

/**
 * The settings of one plot or style node. Whatever is set and never marked as written is listed, so a
 * setting that is added later cannot be lost in silence.
 */
export class Settings {
  private readonly written = new Set<string>();

  constructor(private readonly step: Lineage) {}

  private get schema() {
    return NODES.find(({ type }) => type === this.step.type)?.params ?? {};
  }

  value(name: string): ParamValue {
    return this.step.params[name];
  }

  /** Undefined at its default. */
  peek(name: string): ParamValue {
    const { params, node } = this.step;
    const param = this.schema[name];
    const isUsual = !param || String(params[name]) === String(defaultOf(param, node));
    return isUsual ? undefined : params[name];
  }

  /** As `peek`, for a setting that the caller writes. */
  take(name: string): ParamValue {
    this.written.add(name);
    return this.peek(name);
  }

  /** These reach the `.pmi` through the figure. */
  cover(...names: readonly string[]): void {
    for (const name of names) this.written.add(name);
  }

  listUnwritten(draft: Draft): void {
    const lost = Object.entries(this.schema).flatMap(([name, { label, kind }]) => {
      const value = this.peek(name);
      if (value === undefined || this.written.has(name)) return [];
      return `${label} (${kind === 'flag' ? (value ? 'on' : 'off') : String(value)})`;
    });
    if (lost.length > 0)
      draft.note(`A .pmi cannot hold these settings of "${this.step.node}": ${lost.join(', ')}.`);
  }
}

/** The style nodes that an item has passed through, the last first. */
export function stylesOf(step: Lineage): Lineage[] {
  const [input] = Object.values(step.inputs)[0] ?? [];
  const earlier = input?.summary.kind === step.summary.kind ? stylesOf(input) : [];
  return step.type.endsWith('-style') ? [step, ...earlier] : earlier;
}
