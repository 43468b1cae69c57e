import type { Point } from '../../data/dataset';
import type { Axis } from '../../data/figure';
import { inLineType } from '../draw/dashes';
import { joined, path, type Style } from '../draw/style';
import type { SceneItem } from '../scene';
import type { Ticks } from '../ticks';
import type { Camera, Lens, Place } from './camera';
import { placeOn } from './relief';

/** The box on the page. Its axes are numbered 0, 1 and 2 for x, y and z. */
export interface BoxView {
  readonly camera: Camera;
  readonly lens: Lens;
  readonly axes: readonly Axis[];
}

export const AXES = [0, 1, 2];
const SIDES = [0, 1];
const PANE_FILLS = ['#f1f2f4', '#f6f7f8', '#fafafb'];
const PANE_EDGE = '#bfc2c7';
const GRID = { major: '#d5d7db', minor: '#dcdee1' };

export const CORNERS = SIDES.flatMap((x) => SIDES.flatMap((y) => SIDES.map((z) => [x, y, z])));

export const pixelOf = ({ camera, lens }: BoxView, place: Place): Point =>
  camera.project(place, lens);

export function moved(place: Place, axis: number, to: number): Place {
  return [axis === 0 ? to : place[0], axis === 1 ? to : place[1], axis === 2 ? to : place[2]];
}

export const otherAxes = (axis: number): number[] => AXES.filter((other) => other !== axis);

/** The faces that lie behind whatever is in the box, with the grids of their axes. */
export function drawPanes(view: BoxView, ticks: readonly Ticks[], style: Style): SceneItem[] {
  const line = (...places: Place[]): number[] => [
    ...view.camera.projectAll(places.flat(), view.lens),
  ];
  const panes = AXES.flatMap((normal) =>
    SIDES.filter((side) => !view.camera.faces(normal, side)).map((side) => ({
      normal,
      origin: moved([0, 0, 0], normal, side),
    })),
  );
  const rims = panes.map(({ normal, origin }) => {
    const [u, v] = otherAxes(normal);
    const next = moved(origin, u!, 1);
    return line(origin, next, moved(next, v!, 1), moved(origin, v!, 1), origin);
  });
  const grids = (['minor', 'major'] as const).flatMap((rank) =>
    view.axes.flatMap((axis, along): SceneItem[] => {
      const type = rank === 'major' ? axis.look?.majorGrid : axis.look?.minorGrid;
      const { major, minor } = ticks[along]!;
      const values = rank === 'major' ? major.map(({ value }) => value) : minor;
      if (!type || values.length === 0) return [];
      const lines = panes
        .filter(({ normal }) => normal !== along)
        .flatMap(({ normal, origin }) =>
          values.map((value) => {
            const start = moved(origin, along, placeOn(axis, value));
            return line(start, moved(start, 3 - normal - along, 1));
          }),
        );
      const stroke = { colour: GRID[rank], width: style.rule * (rank === 'major' ? 0.7 : 0.6) };
      const drawn = inLineType(Float64Array.from(joined(lines)), type, stroke.width);
      return [{ type: 'path', lines: drawn, stroke }];
    }),
  );
  const fills = rims.map((rim, at) => path(rim, { fill: PANE_FILLS[panes[at]!.normal] }));
  return [
    ...(style.monochrome ? [] : fills),
    ...grids,
    path(joined(rims), { stroke: { colour: PANE_EDGE, width: style.rule * 0.8 } }),
  ];
}
