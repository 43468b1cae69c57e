import { shortNumber } from '../../data/text';
import { defineNode } from '../../graph/definition';
import { sampleRows } from '../../math/sample';
import { captionOf, leadingPair, optionalNumber } from '../common-params';

export const sample = defineNode({
  type: 'sample',
  title: 'Sample',
  category: 'Transform',
  help: 'Keeps some rows of a curve: a run of them, a range of the abscissa, or every nth. Nothing is interpolated.',
  inputs: { data: { label: 'Curve', accepts: ['curve'] } },
  output: { name: 'result', label: 'Curve', gives: ['curve'] },
  params: {
    skip: leadingPair({
      kind: 'number',
      label: 'Skip',
      help: 'First leave out this many rows at the start.',
      default: 0,
      min: 0,
      whole: true,
    }),
    limit: {
      ...optionalNumber('Limit', 'Then take at most this many rows.', 'all'),
      min: 1,
      whole: true,
    },
    from: leadingPair(optionalNumber('From', 'Then keep the abscissa from here.', 'the least')),
    to: optionalNumber('To', 'Keep the abscissa up to here.', 'the greatest'),
    every: {
      kind: 'number',
      label: 'Every',
      help: 'Then keep one row in this many, starting with the first.',
      default: 1,
      min: 1,
      whole: true,
    },
    edges: {
      kind: 'flag',
      label: 'Keep interfaces and gaps',
      help: 'Also keep the rows on both sides of an interface or of missing values.',
      default: true,
    },
  },
  heavy: true,
  caption: ({ skip, limit, from, to, every }) =>
    captionOf(
      skip > 0 && `skip ${skip}`,
      limit !== undefined && `take ${limit}`,
      from !== undefined && `from ${shortNumber(from)}`,
      to !== undefined && `to ${shortNumber(to)}`,
      every > 1 && `1 in ${every}`,
    ),
  run: ({ data: { value } }, settings, { warn }) => sampleRows(value, settings, warn),
});
