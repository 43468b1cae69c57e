import { createEffect, createResource, onCleanup, Show, type JSX } from 'solid-js';
import type { WebGLRenderer } from 'pixi.js';
import type { Scene } from '../../plot/scene';
import { sceneToSvg } from '../../plot/svg';
import { TEXT_STYLE } from '../../plot/svg-text';
import { fontsAreReady } from './fonts';
import { ScenePainter, sharedRenderer } from './scene-painter';

function PixiCanvas(props: { scene: Scene; renderer: WebGLRenderer }): JSX.Element {
  const canvas = (<canvas role="img" aria-label={props.scene.description} />) as HTMLCanvasElement;
  const painter = new ScenePainter(props.renderer, canvas);
  let frame = 0;
  createEffect(() => {
    const { scene } = props;
    cancelAnimationFrame(frame);
    canvas.ariaBusy = 'true';
    // Pixi keeps what it has measured and drawn, so it must never see a stand-in font.
    if (!fontsAreReady(scene.items)) return;
    frame = requestAnimationFrame(() => {
      painter.paint(scene, devicePixelRatio);
      canvas.ariaBusy = 'false';
    });
  });
  onCleanup(() => {
    cancelAnimationFrame(frame);
    painter.destroy();
  });
  return canvas;
}

/** Part of the page and not an image, which could not use the page's fonts. */
function InlineSvg(props: { scene: Scene }): JSX.Element {
  // The page's policy forbids style attributes, and a title would pop up under the pointer.
  const markup = (): string =>
    sceneToSvg(props.scene)
      .replace(` style="${TEXT_STYLE}"`, '')
      .replace(/<title>.*<\/title>/, '');
  return (
    <div
      class="scene-svg"
      role="img"
      aria-label={props.scene.description}
      aria-busy={!fontsAreReady(props.scene.items)}
      innerHTML={markup()}
    />
  );
}

/** A scene drawn by Pixi or, where there is no WebGL, shown as the SVG that an export would be. */
export function SceneCanvas(props: { scene: Scene }): JSX.Element {
  const [renderer] = createResource(() => sharedRenderer);
  return (
    <Show when={!renderer.loading}>
      <Show when={renderer()} fallback={<InlineSvg scene={props.scene} />}>
        {(ready) => <PixiCanvas scene={props.scene} renderer={ready()} />}
      </Show>
    </Show>
  );
}
