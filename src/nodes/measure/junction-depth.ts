import type { Curve, Dataset, Quantity } from '../../data/dataset';
import { Problem, type Warn } from '../../data/diagnostics';
import { materialsPresent } from '../../data/materials';
import { bareName, offerChoices, pickQuantity } from '../../data/names';
import { count, shortNumber, TYPED_DIGITS } from '../../data/text';
import type { Result } from '../../data/values';
import { defineNode } from '../../graph/definition';
import { extentOf } from '../../math/cells';
import { cutField } from '../../math/cut';
import { findJunctions, type Junction } from '../../math/junctions';
import { describePositions } from '../../math/rows';
import { mayLieOnItsSide, topOf } from '../../math/wafer-top';
import { captionOf, materialParam, optionalNumber, quantityParam } from '../common-params';
import { alreadyCut } from '../transform/cutline';
import { nthOf, ordinal } from './nth';
import { descend } from './surface';

type Place = Readonly<Record<'x' | 'y', number | undefined>>;

function profileOf(dataset: Dataset, place: Place, warn: Warn): Curve {
  const { x, y } = place;
  if (x !== undefined && y !== undefined) {
    throw new Problem(
      'Both x and y are set, and a depth is measured along one line.',
      'Clear one.',
    );
  }
  if (dataset.kind === 'curve')
    return alreadyCut(dataset, { direction: 'vertical', x: x ?? y }, warn);
  const liesOnItsSide = topOf(dataset).axis === 'x';
  if (liesOnItsSide && x !== undefined) {
    throw new Problem(
      'In this structure x is the depth, so a line at one x runs sideways.',
      'Clear "x", and give the place in "y".',
    );
  }
  const held = liesOnItsSide || y !== undefined ? 'y' : 'x';
  if (held === 'x' && mayLieOnItsSide(dataset)) {
    warn({
      cause: 'The depth is measured along y, but the layers lie at one end of x.',
      remedy: 'If x is the depth, give the place in "y".',
    });
  }
  const { min, max } = extentOf(dataset[held]);
  const at = place[held] ?? (min + max) / 2;
  return cutField(dataset, held === 'x' ? { x: at } : { y: at });
}

function dopingOf(curve: Curve, name: string): Quantity {
  const chosen = pickQuantity(curve, name);
  const doping =
    name !== '' || chosen.hints.netDoping
      ? chosen
      : curve.quantities.find(({ hints }) => hints.netDoping);
  if (!doping) {
    const names = curve.quantities.map((quantity) => quantity.name);
    throw new Problem(
      'No quantity is known to be the net doping.',
      `Set the quantity to one that changes sign at a junction. ${offerChoices('doping', names)}`,
    );
  }
  if (doping.hints.folded) {
    throw new Problem(
      `${doping.name} has lost its sign, which is what marks a junction.`,
      'Measure before the absolute value is taken.',
    );
  }
  return doping;
}

function warnOfDoubts({ isVague, isBuried, followsMissing }: Junction, warn: Warn): void {
  if (isVague) warn({ cause: 'An undoped layer parts the two types; the depth is to its top.' });
  if (isBuried) {
    warn({ cause: 'The junction is in a lower layer; the depth includes what lies between.' });
  }
  if (followsMissing) {
    warn({ cause: 'The doping is missing in places, so a junction there would not be counted.' });
  }
}

export const junctionDepth = defineNode({
  type: 'junction-depth',
  title: 'Junction depth',
  category: 'Device',
  help: "Measures from the semiconductor's surface down to where the net doping changes sign.",
  inputs: { data: { label: 'Data', accepts: ['curve', 'field'] } },
  output: { name: 'result', label: 'Result', gives: ['result'] },
  params: {
    x: optionalNumber('At x', 'Where a 2D structure is measured.', 'the middle'),
    y: optionalNumber('At y', 'Instead, where x is the depth, as in Sentaurus Process.'),
    nth: {
      kind: 'number',
      label: 'Junction',
      help: '1 is the nearest to the surface, and -1 the deepest.',
      default: 1,
      whole: true,
    },
    quantity: { ...quantityParam, help: 'The signed doping.', placeholder: 'net doping' },
    material: {
      ...materialParam,
      help: 'The semiconductor. Empty leaves polysilicon out, unless there is no other.',
      placeholder: 'the substrate',
    },
    surface: {
      kind: 'choice',
      label: 'Surface at',
      help: 'The end of the profile that is the top of the wafer. `auto` follows the file.',
      choices: ['auto', 'lowest', 'highest'],
    },
  },
  heavy: true,
  caption: ({ x, y, nth, material }) =>
    captionOf(
      nth !== 1 && ordinal(nth),
      x !== undefined && `x = ${shortNumber(x, TYPED_DIGITS)}`,
      y !== undefined && `y = ${shortNumber(y, TYPED_DIGITS)}`,
      material && `in ${material}`,
    ),
  run({ data: { value: dataset } }, settings, { warn }) {
    const { nth } = settings;
    const curve = profileOf(dataset, settings, warn);
    const doping = dopingOf(curve, settings.quantity);
    const name = bareName(doping);
    const along = curve.along && `along ${curve.along}`;
    const result: Result = {
      kind: 'result',
      name: captionOf(
        nth === 1 ? 'Junction depth' : `Depth of the ${ordinal(nth)} junction`,
        along,
      ),
      unit: curve.x.unit,
      values: [],
    };
    const descent = descend(curve, settings.material, settings.surface, warn);
    if (!descent) {
      const present = [...new Set(materialsPresent(curve.materials))].join(', ');
      const absent = `There is no known semiconductor ${along ?? 'here'}, only: ${present}.`;
      return { ...result, absent };
    }
    const { rows, isSemiconductor, surface, material } = descent;
    const { junctions, hasMissing } = findJunctions(curve, doping, rows, isSemiconductor);
    const junction = nthOf(junctions, nth);
    if (!junction) {
      const found =
        junctions.length > 0 ? `only ${count(junctions.length, 'junction')}` : 'no junction';
      const where = captionOf(`in the ${material}`, along, hasMissing && 'where it is known');
      return { ...result, absent: `${name} has ${found} ${where}.` };
    }
    // Counting from the bottom, it is what lies below that could hide a junction.
    warnOfDoubts(nth > 0 ? junction : { ...junction, followsMissing: hasMissing }, warn);
    const ends = [surface, junction.position].map((x) => ({ x, y: 0 }));
    return {
      ...result,
      values: [Math.abs(junction.position - surface)],
      method: `From the ${material} surface at ${describePositions(curve, [surface])} to the ${ordinal(nth)} change of sign of ${name}, interpolated linearly.`,
      at: [{ name: bareName(curve.x), value: junction.position, unit: curve.x.unit }],
      construction: {
        symbol: 'x_j',
        quantity: doping.name,
        xUnit: curve.x.unit,
        yUnit: doping.unit,
        lines: [ends],
        points: ends,
      },
    };
  },
});
