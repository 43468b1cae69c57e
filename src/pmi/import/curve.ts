import { pickQuantity } from '../../data/names';
import { integralUnit } from '../../data/units';
import type { Params } from '../../graph/params';
import { escapeMathmode, plainText } from '../../plot/text/mathmode';
import type { Fields } from '../fields';
import { colourOf } from '../globals';
import { keptLines } from '../kept';
import type { Step } from './builder';
import { addScale, blameExpression, linearOf, renamed, unitOnAxis } from './changes';
import { inExpression } from './columns';
import type { Context } from './context';
import { addCurveData, type CurveData } from './curve-data';
import type { Chosen } from './plane';
import { hasQuantity } from './source';

export const axesOfCurve = (section: Fields) =>
  ({
    x: section.text('XAXIS_TAG') === 'top' ? 'x2' : 'x',
    y: section.text('YAXIS_TAG') === 'right' ? 'y2' : 'y',
  }) as const;

/** What an expression calls the abscissa and the value. A table may have columns of those names. */
function variablesOf({ step, quantity }: Chosen): { x: string; y: string } {
  const data = step.item?.value;
  const own = (word: string, name = word): string =>
    data && hasQuantity(data, word) ? inExpression(name) : word;
  const y = quantity ? inExpression(quantity) : own('value', data?.current);
  return { x: own('position', data?.x.name), y };
}

/** The running integral of 1D data, with lengths in cm as in every integral. */
function addIntegral(chosen: Chosen, section: Fields, { builder, findings }: Context): Chosen {
  const data = chosen.step.item?.value;
  const at = section.at('INTEGRATED');
  const integrand = data && findings.attempt(at, () => pickQuantity(data, chosen.quantity));
  const { unit, factor } = integralUnit(integrand?.unit ?? '', [data?.x.unit ?? '']);
  const { x, y } = variablesOf(chosen);
  const expression = `integrate(${y}, ${x})${factor === 1 ? '' : `*${Number(factor.toPrecision(14))}`}`;
  const params = { expression, name: 'Integral', unit: unit || '1' };
  return { step: builder.step(chosen.step, 'expression', 'integral', params, at) };
}

function addChanges(start: Chosen, curve: CurveData, section: Fields, context: Context): Chosen {
  const { builder, outline } = context;
  const sides = axesOfCurve(section);
  const [xUnit, yUnit] = [unitOnAxis(outline.axes[sides.x]), unitOnAxis(outline.axes[sides.y])];
  const [xText, yText] = [section.text('X_EXPRESSION'), section.text('Y_EXPRESSION')];
  let { step, quantity } = start;
  if (xText ?? yText) {
    const names: Readonly<Record<string, string>> = variablesOf(start);
    const inGraph = (text: string) =>
      renamed(text, (name) => names[name] ?? curve.columnFor?.(name));
    const params = {
      expression: yText ? inGraph(yText) : quantity,
      unit: yText && !/^y$/i.test(yText) ? yUnit : undefined,
      ...(xText && !/^x$/i.test(xText) && { xExpression: inGraph(xText), xUnit }),
    };
    const at = blameExpression(section, 'Y');
    [step, quantity] = [builder.step(step, 'expression', 'expression', params, at), undefined];
  }
  step = addScale(step, section, 'X', { target: 'position', unit: xUnit }, context);
  const scaled = addScale(step, section, 'Y', { quantity, unit: yUnit }, context);
  return { step: scaled, quantity: scaled === step ? quantity : undefined };
}

/** Error bars follow MY unless MZ is given. */
function addZ(chosen: Chosen, z: string, section: Fields, { builder }: Context): Chosen {
  const data = chosen.step.item?.value;
  const linear = linearOf(section, 'Z');
  const followsY = section.flag('ERRORBARS') && !section.has('MZ');
  const multiply = followsY ? Math.abs(linearOf(section, 'Y').multiply) : linear.multiply;
  const unitOf = (name?: string): string =>
    data && (!name || hasQuantity(data, name)) ? pickQuantity(data, name).unit : '';
  const [own, unit] = [unitOf(z), unitOf(chosen.quantity)];
  const isSame = !linear.abs && multiply === 1 && linear.add === 0;
  if (isSame && (!section.flag('ERRORBARS') || !own || !unit || own === unit)) return chosen;
  const params = { quantity: z, ...linear, multiply, unit: unit || '1' };
  return {
    step: builder.step(chosen.step, 'scale', 'scale z', params, section.at('MZ', 'AZ', 'COL_Z')),
    quantity: chosen.quantity ?? data?.current ?? `col${section.numbers('COL_Y')?.[0] ?? 2}`,
  };
}

function labelOf(section: Fields, { member }: CurveData): string | undefined {
  if (!section.has('LABEL')) return undefined;
  // To a Curve style, a lone word in braces would be a tag.
  const label = section.text('LABEL')?.replace(/(?<![_^\\])\{([^{}\\\s]+)\}/g, '{$1{}}');
  if (!label || label === '\\;') return '\\;';
  if (!member) return label;
  if ('column' in member) return `${label}, ${escapeMathmode(member.column)}`;
  return `${label}, ${member.tag === 'p' ? 'p = ' : ''}{${member.tag}}`;
}

function styleOf(section: Fields, curve: CurveData, { outline }: Context): Params {
  const [colour, markerColour] = ['COLOR', 'MARKER_COLOR'].map((key) =>
    colourOf(section.text(key), 'line', outline.global),
  );
  const [line, marker] = [section.text('LINETYPE'), section.text('MARKER_TYPE')];
  const hasNoLine = colour === 'none' || line === 'none';
  const hasNoMarker = markerColour === 'none' || marker === 'none';
  const sides = axesOfCurve(section);
  return {
    label: labelOf(section, curve),
    colour,
    markerColour,
    line,
    width: section.number('LINEWIDTH'),
    marker,
    markerSize: section.number('MARKER_SIZE'),
    xAxis: sides.x === 'x2' ? 'top' : undefined,
    yAxis: sides.y === 'y2' ? 'right' : undefined,
    sweeps: section.flag('SWEEP'),
    errors: section.flag('ERRORBARS') && curve.z,
    shown: outline.kind === 'BARCHART' || !(hasNoLine && hasNoMarker),
    pmiKept: keptLines('CURVE', section.kept),
  };
}

function addChain(curve: CurveData, section: Fields, context: Context): Step {
  const { builder } = context;
  let chosen: Chosen = curve;
  const pass = (type: string, params: Params, key: string): void => {
    chosen = { ...chosen, step: builder.step(chosen.step, type, type, params, section.at(key)) };
  };
  const every = section.number('SAMPLE_FREQ') ?? 1;
  if (every > 1) pass('sample', { every, edges: curve.columnFor === undefined }, 'SAMPLE_FREQ');
  if (section.flag('INTEGRATED') && !curve.isCut) chosen = addIntegral(chosen, section, context);
  chosen = addChanges(chosen, curve, section, context);
  if (curve.z) chosen = addZ(chosen, curve.z, section, context);
  if (section.flag('SORT')) pass('sort', {}, 'SORT');
  if (section.flag('ZSORT') && curve.z) pass('sort', { by: curve.z }, 'ZSORT');

  const { step, quantity } = chosen;
  const column = curve.member && 'column' in curve.member ? curve.member.column : undefined;
  const name =
    column ?? (plainText(section.text('LABEL') ?? '').trim() || section.text('DATAFILE_QUANTITY'));
  const style = { quantity, ...styleOf(section, curve, context) };
  return builder.step(step, 'curve-style', name ?? 'curve', style, section.at('DATAFILE_QUANTITY'));
}

/** The chains of one CURVE section, each ending in its style. */
export async function addCurves(section: Fields, context: Context): Promise<Step[]> {
  const curves = await addCurveData(section, context);
  return curves.map((curve) => addChain(curve, section, context));
}
