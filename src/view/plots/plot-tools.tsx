import type { JSX } from 'solid-js';
import { IconButton, type IconName } from '../shell/icon';
import type { Tool, Viewing } from './viewing';

const keepFromPlot = (event: Event): void => event.stopPropagation();

/** Floats over a flat plot while the pointer or the focus is there. */
export function PlotTools(props: { view: Viewing; zoomBy: (factor: number) => void }): JSX.Element {
  const { view } = props;
  const ToolButton = (own: { tool: Tool; icon: IconName; label: string }) => (
    <IconButton
      icon={own.icon}
      label={own.label}
      pressed={view.tool() === own.tool}
      onClick={() => view.setTool((old) => (old === own.tool ? 'pan' : own.tool))}
    />
  );
  return (
    <div
      class="plot-tools"
      role="toolbar"
      aria-label="View"
      on:pointerdown={keepFromPlot}
      on:dblclick={keepFromPlot}
    >
      <ToolButton tool="box" icon="box" label="Zoom to a box (or Shift and drag)" />
      <IconButton icon="plus" label="Zoom in twofold" onClick={() => props.zoomBy(2)} />
      <IconButton icon="minus" label="Zoom out twofold" onClick={() => props.zoomBy(0.5)} />
      <ToolButton tool="mark" icon="crosshair" label="Set markers A and B" />
    </div>
  );
}
