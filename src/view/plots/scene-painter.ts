// First, so that Pixi works under a content security policy that forbids eval.
import 'pixi.js/unsafe-eval';
import { CanvasTextMetrics, Container, Graphics, Text, WebGLRenderer } from 'pixi.js';
import type { Surface } from '../../data/figure';
import type { PathItem, Scene, SceneItem, TextItem } from '../../plot/scene';
import { FacetMesh } from './facet-mesh';
import { FieldMesh } from './field-mesh';
import { fontStyleOf } from './fonts';
import { Recycler } from './recycler';

/** A page gets only a few WebGL contexts, so all plots share one. Undefined without WebGL. */
export const sharedRenderer: Promise<WebGLRenderer | undefined> = (async () => {
  const renderer = new WebGLRenderer();
  try {
    await renderer.init({ multiView: true, antialias: true });
    return renderer;
  } catch {
    return undefined;
  }
})();

function pathOf({ lines, stroke, fill }: PathItem): Graphics {
  const graphics = new Graphics();
  for (let start = 0, end = 0; start < lines.length; start = end + 2) {
    for (end = start; end < lines.length && !Number.isNaN(lines[end]);) end += 2;
    if (end - start < 4) continue;
    const points = Array.from(lines.subarray(start, end));
    graphics.poly(
      points,
      fill !== undefined || (points[0] === points.at(-2) && points[1] === points.at(-1)),
    );
  }
  if (fill) graphics.fill(fill);
  if (stroke) graphics.stroke({ color: stroke.colour, width: stroke.width, join: 'round' });
  return graphics;
}

/** Draws scenes on one canvas, on demand. */
export class ScenePainter {
  private readonly fields = new Recycler<Surface, FieldMesh>();
  private readonly texts = new Recycler<string, Text>();
  /** What lasts one frame only. */
  private passing: Container[] = [];

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly canvas: HTMLCanvasElement,
  ) {}

  paint(scene: Scene, density: number): void {
    const { renderer, canvas } = this;
    const [width, height] = [Math.round(scene.width * density), Math.round(scene.height * density)];
    // Setting the canvas's own size would leave Pixi drawing at the old one.
    renderer.renderTarget.getRenderTarget(canvas).colorTexture.resize(width, height);
    const stage = this.group(scene.items, density);
    stage.scale.set(density);
    renderer.render({ container: stage, target: canvas, clearColor: [1, 1, 1, 1] });
    this.endFrame();
  }

  destroy(): void {
    this.endFrame();
  }

  private endFrame(): void {
    for (const each of this.passing) each.destroy();
    this.passing = [];
    this.fields.endFrame();
    this.texts.endFrame();
  }

  private once<T extends Container>(made: T): T {
    this.passing.push(made);
    return made;
  }

  private group(items: readonly SceneItem[], density: number): Container {
    const group = this.once(new Container());
    for (const item of items) group.addChild(this.draw(item, density));
    return group;
  }

  private draw(item: SceneItem, density: number): Container {
    switch (item.type) {
      case 'path':
        return this.once(pathOf(item));
      case 'text':
        return this.textOf(item, density);
      case 'field': {
        const field = this.fields.take(item.surface, () => new FieldMesh(item));
        field.place(item.transform);
        return field.mesh;
      }
      case 'facets':
        return this.once(new FacetMesh(item, density));
      case 'clip': {
        const { left, top, width, height } = item.box;
        const group = this.group(item.items, density);
        group.mask = group.addChild(
          this.once(new Graphics().rect(left, top, width, height).fill(0)),
        );
        return group;
      }
    }
  }

  private textOf({ x, y, angle, colour, runs }: TextItem, density: number): Container {
    const line = this.once(new Container({ x, y, rotation: (-angle * Math.PI) / 180 }));
    const isSquare = angle % 90 === 0;
    for (const { text, face, size, dx, dy } of runs) {
      const run = this.texts.take(
        `${density} ${isSquare} ${face} ${size} ${colour} ${text}`,
        () =>
          new Text({
            text,
            // Turning resamples the text, which needs pixels to spare.
            resolution: isSquare ? density : 2 * density,
            // Between pixels, small text would blur.
            roundPixels: isSquare,
            style: {
              ...fontStyleOf(face),
              fontSize: size,
              fill: colour,
              // Italics and integral signs reach past their advance.
              padding: Math.ceil(size / 4),
            },
          }),
      );
      run.position.set(
        dx,
        dy - CanvasTextMetrics.measureText(text, run.style).fontProperties.ascent,
      );
      line.addChild(run);
    }
    return line;
  }
}
