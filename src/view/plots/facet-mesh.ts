import { Color, Geometry, Mesh, Shader } from 'pixi.js';
import type { FacetLines, FacetsItem } from '../../plot/scene';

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

const QUAD = [0, 1, 2, 2, 1, 3];

/** As the GPU reads it: red in the lowest byte, and already multiplied by its opacity. */
function packed(colour: string, opacity = 1): number {
  const [red, green, blue, alpha] = [...new Color(colour).toRgbArray(), 1].map((part) =>
    Math.round(255 * part * opacity),
  );
  return red! | (green! << 8) | (blue! << 16) | (alpha! << 24);
}

function geometryOf(
  { points, corners, fills, fillOf, layers }: FacetsItem,
  density: number,
): Geometry {
  const wireEnds = layers.flatMap(({ lines }) => lines).reduce((n, { ends }) => n + ends.length, 0);
  const indices = new Uint32Array(corners.length + 3 * wireEnds);
  const colours = new Int32Array(corners.length + 2 * wireEnds);
  const positions = new Float32Array(2 * colours.length);
  let [vertices, index] = [0, 0];
  const addVertex = (point: number, colour: number, dx: number, dy: number): number => {
    positions[2 * vertices] = points[2 * point]! + dx;
    positions[2 * vertices + 1] = points[2 * point + 1]! + dy;
    colours[vertices] = colour;
    return vertices++;
  };

  const palette = fills.map((fill) => packed(fill));
  // Neighbours mostly have one colour, and can then share their vertices.
  const latestAt = new Int32Array(points.length / 2).fill(-1);
  const addFacet = (facet: number): void => {
    const colour = palette[fillOf[facet]!]!;
    for (let at = 3 * facet; at < 3 * facet + 3; at++) {
      const point = corners[at]!;
      const latest = latestAt[point]!;
      if (latest < 0 || colours[latest] !== colour)
        latestAt[point] = addVertex(point, colour, 0, 0);
      indices[index++] = latestAt[point]!;
    }
  };

  const addLines = ({ ends, stroke }: FacetLines): void => {
    // A line finer than a pixel would break into dots, so it is drawn wider and paler.
    const width = Math.max(stroke.width, 1 / density);
    const colour = packed(stroke.colour, stroke.width / width);
    for (let at = 0; at < ends.length; at += 2) {
      const [from, to] = [ends[at]!, ends[at + 1]!];
      const runX = points[2 * to]! - points[2 * from]!;
      const runY = points[2 * to + 1]! - points[2 * from + 1]!;
      const half = width / 2 / (Math.sqrt(runX * runX + runY * runY) || 1);
      const first = addVertex(from, colour, -runY * half, runX * half);
      addVertex(from, colour, runY * half, -runX * half);
      addVertex(to, colour, -runY * half, runX * half);
      addVertex(to, colour, runY * half, -runX * half);
      for (const corner of QUAD) indices[index++] = first + corner;
    }
  };

  for (const { facets, lines } of layers) {
    facets.forEach(addFacet);
    lines.forEach(addLines);
  }
  return new Geometry({
    attributes: {
      aPosition: { buffer: positions.subarray(0, 2 * vertices), format: 'float32x2' },
      aColour: { buffer: colours.subarray(0, vertices), format: 'unorm8x4' },
    },
    indexBuffer: indices,
  });
}

/** Facets and their lines as one list of triangles, which the GPU paints in order. For one frame. */
export class FacetMesh extends Mesh<Geometry, Shader> {
  constructor(item: FacetsItem, density: number) {
    super({
      geometry: geometryOf(item, density),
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
