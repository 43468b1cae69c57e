import type { SurfaceFigure } from '../../data/figure';
import type { ColourOptions } from '../../data/map-style';
import type { Lineage } from '../../graph/lineage';
import { axisSection } from './axes';
import { colourMapSubkeys } from './colour-map';
import type { Body, Draft } from './draft';
import { fieldInFile, foldField, needsOverlay } from './field-data';
import type { Folded } from './fold';
import type { Settings } from './settings';
import { Unsayable } from './unsayable';

function foldSurface(plot: Lineage, draft: Draft): Folded | Unsayable {
  const { negate, zAbs } = plot.params;
  if (negate && zAbs) return new Unsayable('a .pmi cannot negate magnitudes');
  const { field } = plot.value as SurfaceFigure;
  const folded = foldField(plot.inputs.field![0]!, field, negate ? -1 : 1, draft);
  if (folded instanceof Unsayable || !needsOverlay(folded)) return folded;
  return new Unsayable('a .pmi surface takes no expressions, and factors only for column text');
}

/** The sections of a surface plot. */
export function surfaceBody(plot: Lineage, settings: Settings, draft: Draft): Body {
  const figure = plot.value as SurfaceFigure;
  const folded = foldSurface(plot, draft);
  const inFile = folded instanceof Unsayable;
  const data = inFile
    ? fieldInFile(
        figure.field,
        `The surface ("${plot.inputs.field![0]!.node}")`,
        folded.message,
        draft,
      )
    : { ...folded.origin.subkeys, ...folded.changes };
  const pinned = inFile && figure.field.materials !== undefined;
  const axes = (['x', 'y', 'z'] as const).map((name) => {
    const { values } = name === 'z' ? figure.field.quantities[0]! : figure.field[name];
    const section = axisSection(
      { name, axis: figure[name], pinned, columns: [values], hasSides: false },
      settings,
      draft,
    );
    // A column file holds the magnitudes already, and a structure knows which way its depth runs.
    const implied = inFile
      ? { ABS: false }
      : settings.peek(`${name}Direction`)
        ? {}
        : { INVERT: false };
    return { ...section, subkeys: { ...section.subkeys, ...implied } };
  });
  const map = colourMapSubkeys(plot.params as ColourOptions);
  settings.cover('quantity', 'negate', 'radius', 'azimuth', 'polar', ...map.held);
  const { radius, azimuth, polar } = figure.eye;
  const turn = Math.abs(azimuth) <= 180 ? azimuth : azimuth - Math.sign(azimuth) * 360;
  const EYE_POSITION = `${radius} ${turn} ${polar}`;
  return {
    kind: '3D',
    global: {
      ...map.subkeys,
      HIDDEN_LINE_METHOD: settings.take('histogram') === true && 'HISTOGRAM',
      Z_COLORMAP_MINIMUM: settings.take('min') as number | undefined,
      Z_COLORMAP_MAXIMUM: settings.take('max') as number | undefined,
    },
    sections: [...axes, { keyword: 'SURFACE', subkeys: { ...data, EYE_POSITION } }],
  };
}
