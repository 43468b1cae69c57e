import { COLOUR_MAPS } from '../../data/map-style';
import { MOST_LEVELS } from '../../plot/figure/colour-scale';
import { leadingPair, optionalNumber, scaleParam } from '../common-params';

const group = 'Colours';

/** The levels and colours of maps and surfaces. Their values are `ColourOptions`. */
export const colourParams = {
  scale: leadingPair(scaleParam('Colour scale')),
  colourMap: {
    kind: 'choice',
    label: 'Colour map',
    help: "`diverging` is centred on zero. `spectrum` and those after it are POSTMINI's.",
    choices: ['auto', ...COLOUR_MAPS],
  },
  min: leadingPair(optionalNumber('Bottom level', 'The bottom of the colour scale.')),
  max: optionalNumber('Top level', 'The top of the colour scale.'),
  levels: {
    ...optionalNumber('Levels', 'At most this many; exactly so many if both ends are set.'),
    min: 2,
    max: MOST_LEVELS,
    whole: true,
  },
  values: {
    kind: 'text',
    label: 'Level values',
    help: 'Numbers and ranges, mixed freely: `e 5 1 5` (count), `s 0.5 0 2` (step), `l 5 1e14 1e18` (count, log), `d 10 1e4 1e6` (factor).',
    placeholder: 'automatic',
  },
  rangeFrom: {
    kind: 'choice',
    label: 'Range from',
    help: 'The materials whose values set the automatic levels.',
    choices: ['semiconductor', 'all'],
    group,
  },
  colours: {
    kind: 'text',
    label: 'Own colours',
    help: 'A colour map from low to high, such as `navy, white, #b2182b`, or numbers of the colour table.',
    placeholder: 'the colour map',
    group,
  },
  reverseColours: {
    kind: 'flag',
    label: 'Reverse colours',
    help: 'Run the colour map the other way.',
    default: false,
    leadsPair: true,
    group,
  },
  negate: {
    kind: 'flag',
    label: 'Negate',
    help: 'Change the sign of the quantity first.',
    default: false,
    group,
  },
  barLabel: {
    kind: 'text',
    label: 'Bar label',
    help: 'Text beside the colour bar.',
    placeholder: 'automatic',
    group,
  },
  barUnit: {
    kind: 'text',
    label: 'Bar unit',
    help: 'Stands in brackets after that name. It does not change the numbers.',
    placeholder: 'automatic',
    leadsPair: true,
    group,
  },
  barExponent: {
    ...optionalNumber('Bar exponent', 'Levels are shown divided by this power of ten; 0 for none.'),
    min: -300,
    max: 300,
    whole: true,
    group,
  },
} as const;

/** For the plots only, since a layer has no bar of its own. */
export const barFormatParam = {
  kind: 'text',
  label: 'Bar format',
  help: 'A C format for the levels, such as `%.2f`.',
  placeholder: 'automatic',
  group,
} as const;
