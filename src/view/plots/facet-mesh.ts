import { Color, Geometry, Mesh, Shader } from 'pixi.js';
import type { FacetsItem } from '../../plot/scene';

const VERTEX = `
  in vec2 aPosition;
  in vec4 aColour;
  out vec4 vColour;
  uniform mat3 uProjectionMatrix;
  uniform mat3 uWorldTransformMatrix;
  uniform mat3 uTransformMatrix;
  void main() {
    vec3 place = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aPosition, 1.0);
    gl_Position = vec4(place.xy, 0.0, 1.0);
    vColour = aColour;
  }`;

const FRAGMENT = `
  in vec4 vColour;
  void main() {
    gl_FragColor = vColour;
  }`;

/** Red in the lowest byte, as the GPU reads it. */
const packed = (colour: string): number => new Color(colour).toBgrNumber() | 0xff000000;

function geometryOf({ points, corners, fills, fillOf, layers }: FacetsItem): Geometry {
  const wireEnds = layers.flatMap(({ lines }) => lines).reduce((n, { ends }) => n + ends.length, 0);
  const colours = new Uint32Array(corners.length + 3 * wireEnds);
  const positions = new Float32Array(2 * colours.length);
  const palette = fills.map(packed);
  let vertex = 0;
  const add = (point: number, colour: number, dx: number, dy: number): void => {
    positions[2 * vertex] = points[2 * point]! + dx;
    positions[2 * vertex + 1] = points[2 * point + 1]! + dy;
    colours[vertex++] = colour;
  };
  for (const { facets, lines } of layers) {
    for (const facet of facets) {
      const colour = palette[fillOf[facet]!]!;
      for (let at = 3 * facet; at < 3 * facet + 3; at++) add(corners[at]!, colour, 0, 0);
    }
    for (const { ends, stroke } of lines) {
      const colour = packed(stroke.colour);
      for (let at = 0; at < ends.length; at += 2) {
        const [from, to] = [ends[at]!, ends[at + 1]!];
        const runX = points[2 * to]! - points[2 * from]!;
        const runY = points[2 * to + 1]! - points[2 * from + 1]!;
        const half = stroke.width / 2 / (Math.sqrt(runX * runX + runY * runY) || 1);
        const [dx, dy] = [-runY * half, runX * half];
        add(from, colour, dx, dy);
        add(from, colour, -dx, -dy);
        add(to, colour, dx, dy);
        add(to, colour, dx, dy);
        add(from, colour, -dx, -dy);
        add(to, colour, -dx, -dy);
      }
    }
  }
  return new Geometry({
    attributes: {
      aPosition: { buffer: positions, format: 'float32x2' },
      aColour: { buffer: colours, format: 'unorm8x4' },
    },
  });
}

/** Facets and their lines as one list of triangles, which the GPU paints in order. For one frame. */
export class FacetMesh extends Mesh<Geometry, Shader> {
  constructor(item: FacetsItem) {
    super({
      geometry: geometryOf(item),
      shader: Shader.from({ gl: { vertex: VERTEX, fragment: FRAGMENT } }),
    });
  }

  override destroy(): void {
    const { geometry, shader } = this;
    super.destroy();
    geometry.destroy(true);
    shader?.destroy();
  }
}
