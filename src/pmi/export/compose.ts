import { describe, Problem, type Diagnostic } from '../../data/diagnostics';
import type { Figure } from '../../data/figure';
import type { Destination, Lineage } from '../../graph/lineage';
import type { PmiSection } from '../document';
import { printPmi } from '../print';
import { annotationSections } from './annotations';
import { BLANK } from './axes';
import { inputOf } from './chain';
import { curvesBody } from './curves';
import { Draft, type LazyFile, type Section } from './draft';
import { hardcopySubkeys } from './hardcopy';
import { withKept } from './kept';
import { withGlobalLengthUnit } from './length-unit';
import { mapBody } from './maps';
import { Settings } from './settings';
import { surfaceBody } from './surface';

export interface Composed {
  readonly text: string;
  readonly columnFiles: readonly LazyFile[];
  readonly notes: readonly Diagnostic[];
}

const BODIES = { line: curvesBody, contour: mapBody, surface: surfaceBody };

/** The plot node behind a figure or an Image export. */
function plotOf(step: Lineage): Lineage {
  if (step.params.format === 'both') {
    throw new Problem(
      `"${step.node}" saves two formats, and a .pmi names one.`,
      'Wire in the plot itself.',
    );
  }
  if (step.type === 'pick' || step.type === 'image-export') return plotOf(inputOf(step));
  if (step.value?.kind === 'figure') return step;
  throw new Problem(`"${step.node}" is no plot.`, 'Wire in a plot, or its Image export.');
}

/** With no title of its own, a `.pmi` of one file would be given that file's name. */
function titleSections({ title }: Figure, sections: readonly Section[]): Section[] {
  const sources = sections.filter(({ subkeys }) => subkeys.DATAFILE_TYPE);
  const [file, ...others] = new Set(sources.map(({ subkeys }) => subkeys.DATAFILE));
  const lines = title ? title.split('\n') : file && others.length === 0 ? [BLANK] : [];
  return lines.map((argument) => ({ keyword: 'TITLE', argument, subkeys: {} }));
}

function printed({ keyword, argument = '', subkeys, kept = [] }: Section): PmiSection {
  const items = Object.entries(subkeys).flatMap(([key, value]) =>
    value === undefined || value === false
      ? []
      : { key, value: value === true ? '' : String(value) },
  );
  return { keyword, argument, items: [...items, ...kept] };
}

/** The `.pmi` for a figure, or for an Image export of one, which adds the hardcopy settings. */
export function composePmi(source: Lineage, destination: Destination): Composed {
  const plot = plotOf(source);
  const rebased = withGlobalLengthUnit(plot);
  const inOneUnit = rebased && compose(rebased.plot, source, destination, rebased.setting);
  // The unit would reach X-Y-Z columns too, which are in their own.
  const fits = inOneUnit?.columnFiles.length === 0 || (plot.value as Figure).type === 'line';
  return inOneUnit && fits ? inOneUnit : compose(plot, source, destination);
}

function compose(
  plot: Lineage,
  source: Lineage,
  destination: Destination,
  lengthUnit?: string,
): Composed {
  const figure = plot.value as Figure;
  const draft = new Draft(destination, figure.type === 'line' ? 'line' : 'map');
  const settings = new Settings(plot);
  const body = BODIES[figure.type](plot, settings, draft);
  const annotations = annotationSections(figure, body.turned ?? false, draft);
  const image = source.type === 'image-export' ? new Settings(source) : undefined;
  const global = {
    ...body.global,
    ...draft.colours.definitions(),
    LENGTH_UNIT_NAME_AND_SCALE: lengthUnit,
    DEFAULT_FONT: settings.take('font') as string | undefined,
    TEXT_SCALE: settings.take('textScale') as number | undefined,
    LINEWIDTH_SCALE: settings.take('lineScale') as number | undefined,
    UNIT_DELIMITERS: settings.take('unitDelimiters') as string | undefined,
    ...(image && hardcopySubkeys(image)),
  };
  settings.cover('title', 'subtitles', 'annotations', 'pmiKept');
  for (const each of [settings, image]) each?.listUnwritten(draft);

  const sections = withKept(
    [
      { keyword: 'PLOT', argument: body.kind, subkeys: {} },
      { keyword: 'GLOBAL', subkeys: global },
      ...titleSections(figure, body.sections),
      ...body.sections,
      ...annotations,
    ],
    plot,
  )
    .map(printed)
    .filter(({ keyword, items }) => keyword !== 'GLOBAL' || items.length > 0);
  const comments = ['Written by Postmini Flow.', ...draft.notes.map(describe)];
  return { text: printPmi({ sections }, comments), columnFiles: draft.files, notes: draft.notes };
}
