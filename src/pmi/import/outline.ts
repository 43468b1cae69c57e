import { offerChoices } from '../../data/names';
import { defaultItems, type Defaults } from '../defaults';
import type { Findings, PmiDocument, PmiSection } from '../document';
import { Fields } from '../fields';
import { headingOf, PLOT_KINDS, SUBKEYS, type Heading, type PlotKind } from '../keywords';
import { keptLines } from '../kept';

export type AxisName = 'x' | 'y' | 'x2' | 'y2' | 'z';

export const AXIS_HEADINGS: Readonly<Record<AxisName, string>> = {
  x: 'X BOTTOM',
  y: 'Y LEFT',
  x2: 'X TOP',
  y2: 'Y RIGHT',
  z: 'Z',
};

/** A command file's sections by their role, with their values checked. */
export interface Outline {
  readonly kind: PlotKind;
  readonly global: Fields;
  readonly titles: readonly string[];
  readonly axes: Partial<Record<AxisName, Fields>>;
  /** The CURVE, CONTOUR or SURFACE sections. */
  readonly data: readonly Fields[];
  readonly annotations: readonly Fields[];
  /** Subkeys under PLOT and TITLE, which have none. */
  readonly kept: readonly string[];
}

const DATA_OF: Readonly<Record<PlotKind, Heading>> = {
  COMPARE: 'CURVE',
  '1D': 'CURVE',
  BARCHART: 'CURVE',
  '2D': 'CONTOUR',
  OVERLAY: 'CONTOUR',
  '3D': 'SURFACE',
};
const ANNOTATIONS = Object.keys(SUBKEYS).flatMap((name) => name.split(' ').slice(1));
const MOST_TITLES = 5;

function axisOf(section: PmiSection, findings: Findings): AxisName | undefined {
  const { argument } = section;
  const names = Object.keys(AXIS_HEADINGS) as AxisName[];
  const side = argument.replace(/^Z (LEFT|RIGHT|TOP|BOTTOM)$/, 'Z');
  const name = names.find((each) => AXIS_HEADINGS[each] === side || each.toUpperCase() === side);
  if (!name) {
    const choices = ['X', 'Y', ...Object.values(AXIS_HEADINGS)];
    findings.fail(section, `There is no axis "${argument}".`, offerChoices(argument, choices));
  }
  return name;
}

function kindOf(plots: readonly PmiSection[], data: readonly Fields[], findings: Findings) {
  const [plot, second] = plots;
  if (second) findings.fail(second, 'This is a second PLOT.', 'Give each plot its own file.');
  const declared = PLOT_KINDS.find((kind) => kind === plot?.argument.replace(/[ _]/, ''));
  if (plot && !declared) {
    const remedy = offerChoices(plot.argument, PLOT_KINDS);
    findings.fail(plot, `There is no kind of plot "${plot.argument}".`, remedy);
  }
  const kindFor = (heading?: Heading): PlotKind =>
    (Object.keys(DATA_OF) as PlotKind[]).find((kind) => DATA_OF[kind] === heading) ?? 'COMPARE';
  const kind = declared ?? kindFor(data[0]?.heading);
  if (data.length === 0) {
    const remedy = `Add a ${DATA_OF[kind]} section with a DATAFILE.`;
    findings.fail(plot ?? {}, 'The file names nothing to plot.', remedy);
  }
  for (const [index, section] of data.entries()) {
    const { heading } = section;
    if (heading !== DATA_OF[kind]) {
      const remedy = `Write ${DATA_OF[kind]}, or PLOT ${kindFor(heading)}.`;
      findings.fail(section, `A ${kind} plot takes no ${heading}.`, remedy);
    } else if (heading === 'SURFACE' && index > 0) {
      findings.fail(section, 'A 3D plot takes one SURFACE.', 'Give each its own file.');
    }
  }
  return kind === '2D' && data.length > 1 ? 'OVERLAY' : kind;
}

export function outlineOf(
  { sections }: PmiDocument,
  defaults: Defaults,
  findings: Findings,
): Outline {
  const under = (...keywords: string[]) =>
    sections.filter(({ keyword }) => keywords.includes(keyword));
  const merged = (heading: Heading, parts: readonly Omit<PmiSection, 'keyword' | 'argument'>[]) =>
    new Fields(
      heading,
      { line: parts[0]?.line, items: parts.flatMap(({ items }) => items) },
      findings,
    );

  const checked = (section: PmiSection): Fields[] => {
    const { keyword, argument } = section;
    const heading = headingOf(keyword, argument);
    if (!heading) {
      const remedy = offerChoices(argument, ANNOTATIONS);
      findings.fail(section, `There is no annotation "${argument}".`, remedy);
    }
    return heading ? [new Fields(heading, section, findings)] : [];
  };
  for (const section of under('GLOBAL', 'CURVE', 'CONTOUR', 'SURFACE')) {
    if (/^\d*$/.test(section.argument)) continue;
    const remedy = 'Put ";" or a new line before its first subkey.';
    findings.fail(section, `${section.keyword} takes no value.`, remedy);
  }
  const titles = under('TITLE');
  if (titles.length > MOST_TITLES) {
    const remedy = 'Join some, or write the rest as ANNOTATE TEXT.';
    findings.fail(titles[MOST_TITLES]!, `A plot takes ${MOST_TITLES} titles.`, remedy);
  }

  const axisParts = new Map<AxisName, PmiSection[]>();
  for (const section of under('AXIS')) {
    const name = axisOf(section, findings);
    if (name) axisParts.set(name, [...(axisParts.get(name) ?? []), section]);
    else checked(section);
  }
  const data = under('CURVE', 'CONTOUR', 'SURFACE').flatMap(checked);
  const kind = kindOf(under('PLOT'), data, findings);
  return {
    kind,
    global: merged('GLOBAL', [{ items: defaultItems(defaults) }, ...under('GLOBAL')]),
    titles: titles.map(({ argument }) => argument),
    axes: Object.fromEntries([...axisParts].map(([name, parts]) => [name, merged('AXIS', parts)])),
    data: data.filter(({ heading }) => heading === DATA_OF[kind]),
    annotations: under('ANNOTATE').flatMap(checked),
    kept: [
      ...keptLines(`PLOT ${kind}`, merged('PLOT', under('PLOT')).kept),
      ...keptLines('TITLE', merged('TITLE', titles).kept),
    ],
  };
}
