import type { CurveStyle } from '../../data/curve-style';
import type { Warn } from '../../data/diagnostics';
import { offerChoices, pickQuantity } from '../../data/names';
import { LINE_TYPES, MARKER_TYPES } from '../../data/styles';
import type { Tags } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { withErrors } from '../../math/table-columns';
import { parseColour } from '../../plot/colour-names';
import { escapeMathmode } from '../../plot/text/mathmode';
import {
  captionOf,
  leadingPair,
  optionalNumber,
  pmiKeptParam,
  quantityParam,
} from '../common-params';

const colourParam = (label: string, placeholder: string) =>
  ({
    kind: 'text',
    label,
    help: 'An X11 name, `#rrggbb`, a number from 0 to 15, or `none`.',
    placeholder,
  }) as const;

const factorParam = (label: string) => ({
  ...optionalNumber(label, 'Times the usual.', '1'),
  min: 0.05,
  max: 20,
});

/** Braces after `_`, `^` or a backslash belong to mathmode. */
function withTags(label: string, tags: Tags, warn: Warn): string {
  return label.replace(/(?<![_^\\])\{([^{}\\\s]+)\}/g, (typed, tag: string) => {
    if (Object.hasOwn(tags, tag)) return escapeMathmode(tags[tag]!);
    const known = Object.keys(tags);
    warn({
      cause: `The label uses ${typed}, but this curve has no such tag.`,
      remedy: known.length > 0 ? offerChoices(tag, known) : 'Write \\{ and \\} for braces.',
    });
    return typed;
  });
}

const chosen = <T extends string>(choice: T | 'auto'): T | undefined =>
  choice === 'auto' ? undefined : choice;

export const curveStyle = defineNode({
  type: 'curve-style',
  title: 'Curve style',
  category: 'Plot',
  help: 'Sets how plots draw a curve, and on which axes. What is left automatic keeps any earlier style, or differs from curve to curve.',
  inputs: { curve: { label: 'Curve', accepts: ['curve'] } },
  output: { name: 'curve', label: 'Curve', gives: ['curve'] },
  params: {
    quantity: quantityParam,
    label: {
      kind: 'text',
      label: 'Label',
      help: 'For the legend. A tag in braces, such as `{Vg}` or `{file}`, stands for its value.',
      placeholder: 'automatic',
    },
    colour: leadingPair(colourParam('Colour', 'automatic')),
    markerColour: colourParam('Marker colour', 'as the line'),
    line: leadingPair({
      kind: 'choice',
      label: 'Line',
      help: 'Curves of one colour take the types in turn.',
      choices: ['auto', 'none', ...LINE_TYPES],
    }),
    width: factorParam('Width'),
    marker: leadingPair({
      kind: 'choice',
      label: 'Marker',
      help: '`auto` marks samples if the plot does, or if they have no line or have error bars.',
      choices: ['auto', 'none', ...MARKER_TYPES],
    }),
    markerSize: factorParam('Marker size'),
    xAxis: leadingPair({
      kind: 'choice',
      label: 'x axis',
      help: 'The top axis has its own scale, limits and label.',
      choices: ['auto', 'bottom', 'top'],
    }),
    yAxis: {
      kind: 'choice',
      label: 'y axis',
      help: 'The right axis has its own scale, limits and label.',
      choices: ['auto', 'left', 'right'],
    },
    sweeps: {
      kind: 'flag',
      label: 'Hide retrace',
      help: 'Draw no line where x jumps back to start another sweep.',
      default: false,
    },
    errorBars: {
      kind: 'flag',
      label: 'Error bars',
      help: 'Draw those that the reader was given.',
      default: true,
    },
    errors: {
      kind: 'quantity',
      label: 'Errors from',
      help: "The column that holds the length of each error bar, in place of the reader's.",
      placeholder: 'the reader',
    },
    shown: { kind: 'flag', label: 'Shown', help: 'Off leaves it out of plots.', default: true },
    pmiKept: pmiKeptParam,
  },
  heavy: false,
  caption: ({ quantity, colour, line, marker, xAxis, yAxis, shown }) =>
    shown ? captionOf(quantity, colour, ...[line, marker, xAxis, yAxis].map(chosen)) : 'not shown',
  run({ curve: { value: curve, tags } }, settings, { warn }) {
    const [colour, markerColour] = [settings.colour, settings.markerColour].map((text) =>
      text ? (parseColour(text) ?? 'none') : undefined,
    );
    const given: CurveStyle = {
      label: withTags(settings.label, tags, warn) || undefined,
      ...(colour === 'none' ? { line: 'none' } : { colour, line: chosen(settings.line) }),
      ...(markerColour === 'none'
        ? { marker: 'none' }
        : { markerColour, marker: chosen(settings.marker) }),
      width: settings.width,
      markerSize: settings.markerSize,
      xAxis: chosen(settings.xAxis),
      yAxis: chosen(settings.yAxis),
      sweeps: settings.sweeps || undefined,
      withoutErrorBars: !settings.errorBars || undefined,
      omitted: !settings.shown || undefined,
    };
    const set = Object.entries(given).filter(([, value]) => value !== undefined);
    const style: CurveStyle = { ...curve.style, ...Object.fromEntries(set) };
    if (style.line === 'none' && style.marker === 'none' && !style.omitted) {
      warn({
        cause: 'The curve has neither a line nor markers.',
        remedy: 'Give it one, or turn off "Shown".',
      });
    }
    const current = settings.quantity ? pickQuantity(curve, settings.quantity).name : curve.current;
    const styled = { ...curve, current, style };
    return settings.errors ? withErrors(styled, settings.errors, warn) : styled;
  },
});
