import { createSignal, For, onMount, Show, type JSX } from 'solid-js';

interface Dialog {
  readonly title: string;
  readonly body: () => JSX.Element;
  readonly dismiss: () => void;
}

const [dialog, setDialog] = createSignal<Dialog>();

/** Shows a modal dialog until its body calls `answer`. Escape answers undefined. */
export function ask<T>(
  title: string,
  body: (answer: (value?: T) => void) => JSX.Element,
): Promise<T | undefined> {
  dialog()?.dismiss();
  return new Promise((resolve) => {
    const answer = (value?: T): void => {
      // Closing, unlike removal, gives the focus back.
      document.querySelector('dialog')?.close();
      setDialog();
      resolve(value);
    };
    setDialog({ title, body: () => body(answer), dismiss: () => answer() });
  });
}

/** The last choice is the main one. */
export function choose<const Choice extends string>(
  title: string,
  text: string,
  choices: readonly Choice[],
) {
  return ask<Choice>(title, (answer) => (
    <>
      <p>{text}</p>
      <footer>
        <button onClick={() => answer()}>Cancel</button>
        <For each={choices}>
          {(choice) => (
            <button
              classList={{ primary: choice === choices.at(-1) }}
              onClick={() => answer(choice)}
            >
              {choice}
            </button>
          )}
        </For>
      </footer>
    </>
  ));
}

export function DialogHost(): JSX.Element {
  return (
    <Show when={dialog()} keyed>
      {({ title, body, dismiss }) => (
        <dialog
          ref={(element) => onMount(() => element.showModal())}
          aria-label={title}
          onCancel={dismiss}
        >
          <h2>{title}</h2>
          {body()}
        </dialog>
      )}
    </Show>
  );
}
