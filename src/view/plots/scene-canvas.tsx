import { createEffect, createResource, onCleanup, Show, type JSX } from 'solid-js';
import type { WebGLRenderer } from 'pixi.js';
import type { Scene } from '../../plot/scene';
import { sceneToSvg } from '../../plot/svg';
import { ScenePainter, sharedRenderer } from './scene-painter';

function PixiCanvas(props: { scene: Scene; renderer: WebGLRenderer }): JSX.Element {
  const canvas = (<canvas role="img" aria-label={props.scene.description} />) as HTMLCanvasElement;
  const painter = new ScenePainter(props.renderer, canvas);
  let frame = 0;
  createEffect(() => {
    const { scene } = props;
    cancelAnimationFrame(frame);
    canvas.ariaBusy = 'true';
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

/** A scene drawn by Pixi or, where there is no WebGL, shown as the SVG that an export would be. */
export function SceneCanvas(props: { scene: Scene }): JSX.Element {
  const [renderer] = createResource(() => sharedRenderer);
  const asImage = (): string => `data:image/svg+xml,${encodeURIComponent(sceneToSvg(props.scene))}`;
  return (
    <Show when={!renderer.loading}>
      <Show
        when={renderer()}
        fallback={<img src={asImage()} alt={props.scene.description} draggable={false} />}
      >
        {(ready) => <PixiCanvas scene={props.scene} renderer={ready()} />}
      </Show>
    </Show>
  );
}
