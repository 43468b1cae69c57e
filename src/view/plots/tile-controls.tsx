import { For, Show, type JSX } from 'solid-js';
import { IMAGE_FORMATS, type ImageFormat } from '../../data/images';
import type { ReadyEntry } from '../../engine/types';
import { IMAGE_SIZE } from '../../nodes/export/image-export';
import { downloadPmi } from '../actions/download-pmi';
import { download } from '../files/transfer';
import { IconButton } from '../shell/icon';
import { workforce } from '../state/evaluation';
import { attempt, inform } from '../state/notices';
import type { Viewing } from './viewing';

const AT_HAND: readonly ImageFormat[] = ['png', 'svg'];

export const Readout = (props: { point: string | undefined }): JSX.Element => (
  <output aria-live="off">{props.point}</output>
);

export const ResetView = (props: { view: Viewing }): JSX.Element => (
  <Show when={props.view.isMoved()}>
    <IconButton icon="fit" label="Reset zoom" onClick={props.view.reset} />
  </Show>
);

/** Each image is the figure as it is being looked at. A `.pmi` needs the `entry` that made it. */
export function Downloads(props: {
  stem: string;
  view: Viewing;
  entry?: ReadyEntry;
  disabled?: boolean;
}): JSX.Element {
  const save = (format: ImageFormat): void =>
    void attempt(async () => {
      const name = `${props.stem}.${format}`;
      download(
        name,
        await workforce.render({ format, figure: props.view.shown()!, ...IMAGE_SIZE }),
      );
      inform(`Downloaded ${name}.`);
    });
  function choose(menu: HTMLSelectElement): void {
    if (menu.value !== 'pmi') save(menu.value as ImageFormat);
    else void attempt(() => downloadPmi(props.entry!, props.stem, props.view.isMoved()));
    menu.value = '';
  }
  return (
    <>
      <For each={AT_HAND}>
        {(format) => (
          <button
            class="quiet"
            title="Download this view"
            disabled={props.disabled}
            onClick={() => save(format)}
          >
            {format.toUpperCase()}
          </button>
        )}
      </For>
      <select
        class="more"
        aria-label="Download as"
        title="Download in another format"
        disabled={props.disabled}
        onChange={({ target }) => choose(target)}
      >
        <option value="" hidden>
          ⋯
        </option>
        <For each={IMAGE_FORMATS.filter(({ format }) => !AT_HAND.includes(format))}>
          {({ format, label }) => <option value={format}>{label}</option>}
        </For>
        <Show when={props.entry}>
          <option value="pmi">POSTMINI command file</option>
        </Show>
      </select>
    </>
  );
}
