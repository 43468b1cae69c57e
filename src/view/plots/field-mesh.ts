import { Color, Geometry, Mesh, Shader } from 'pixi.js';
import { rangeOf } from '../../data/columns';
import type { FieldItem } from '../../plot/scene';

/** WebGL 2 promises 224 vectors to a fragment shader. */
export const MOST_BANDS = 200;
const LARGEST_FLOAT = 1e37;
/** A flat region that lies exactly on a level must not flicker between two bands by rounding. */
const ROUNDING = 2e-6;

const VERTEX = `
  in vec2 aPosition;
  in float aValue;
  out float vValue;
  uniform mat3 uProjectionMatrix;
  uniform mat3 uWorldTransformMatrix;
  uniform mat3 uTransformMatrix;
  void main() {
    vec3 place = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aPosition, 1.0);
    gl_Position = vec4(place.xy, 0.0, 1.0);
    vValue = aValue;
  }`;

// Each band is its colour and its lower level.
const FRAGMENT = `precision highp float;
  in float vValue;
  uniform vec4 uBands[${MOST_BANDS}];
  uniform int uBandCount;
  void main() {
    vec3 colour = uBands[0].rgb;
    for (int band = 1; band < ${MOST_BANDS}; band++) {
      if (band >= uBandCount || vValue < uBands[band].a) break;
      colour = uBands[band].rgb;
    }
    gl_FragColor = vec4(colour, 1.0);
  }`;

/** A linear map that brings the levels into the range and the precision of 32-bit floats. */
function narrowing(levels: readonly number[]): (value: number) => number {
  const [low = 0, high = 0] = [levels[0], levels.at(-1)];
  const offset = high - low < Math.abs(low) ? low : 0;
  const sizes = levels.map((level) => Math.abs(level - offset)).filter((size) => size > 0);
  const unit = sizes.length ? Math.sqrt(Math.min(...sizes)) * Math.sqrt(Math.max(...sizes)) : 1;
  return (value) => Math.min(Math.max((value - offset) / unit, -LARGEST_FLOAT), LARGEST_FLOAT) || 0;
}

/** A surface on the GPU. Zooming only moves it. */
export class FieldMesh {
  readonly mesh: Mesh<Geometry, Shader>;
  private readonly origin: { readonly x: number; readonly y: number };

  constructor({ surface, levels, colours }: FieldItem) {
    const { x, y, values, triangles } = surface;
    this.origin = { x: rangeOf(x)?.min ?? 0, y: rangeOf(y)?.min ?? 0 };
    const positions = new Float32Array(2 * x.length);
    for (let vertex = 0; vertex < x.length; vertex++) {
      positions[2 * vertex] = x[vertex]! - this.origin.x;
      positions[2 * vertex + 1] = y[vertex]! - this.origin.y;
    }
    const narrow = narrowing(levels);
    const bands = new Float32Array(4 * MOST_BANDS);
    colours.forEach((colour, band) => {
      const level = narrow(levels[band - 1] ?? 0);
      bands.set([...new Color(colour).toRgbArray(), level - Math.abs(level) * ROUNDING], 4 * band);
    });
    const geometry = new Geometry({
      attributes: {
        aPosition: { buffer: positions, format: 'float32x2' },
        aValue: {
          buffer: Float32Array.from(x, (_, vertex) => narrow(values[vertex] ?? 0)),
          format: 'float32',
        },
      },
      indexBuffer: new Uint32Array(triangles),
    });
    const shader = Shader.from({
      gl: { vertex: VERTEX, fragment: FRAGMENT },
      resources: {
        bands: {
          uBands: { value: bands, type: 'vec4<f32>', size: MOST_BANDS },
          uBandCount: { value: colours.length, type: 'i32' },
        },
      },
    });
    this.mesh = new Mesh({ geometry, shader });
  }

  place({ scaleX, scaleY, offsetX, offsetY }: FieldItem['transform']): void {
    this.mesh.scale.set(scaleX, scaleY);
    this.mesh.position.set(offsetX + this.origin.x * scaleX, offsetY + this.origin.y * scaleY);
  }

  destroy(): void {
    const { geometry, shader } = this.mesh;
    this.mesh.destroy();
    geometry.destroy(true);
    shader?.destroy();
  }
}
