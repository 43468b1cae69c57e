import {
  createEffect,
  createMemo,
  createSignal,
  createUniqueId,
  For,
  on,
  Show,
  type JSX,
} from 'solid-js';
import { describe, diagnose } from '../../data/diagnostics';
import { showError } from '../state/notices';

interface Props {
  readonly value: string;
  readonly label: string;
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  readonly multiline?: boolean;
  /** May throw a Problem, which is shown by the field while the typed text stays. */
  readonly onCommit: (text: string) => void;
}

/** Applies its text on Enter or on leaving; Escape takes it back. */
export function TextField(props: Props): JSX.Element {
  const listId = createUniqueId();
  const [draft, setDraft] = createSignal<string>();
  const [error, setError] = createSignal<string>();
  function reset(): void {
    setDraft();
    setError();
  }
  createEffect(
    on(
      createMemo(() => props.value),
      reset,
    ),
  );

  function commit(event?: Event): void {
    const text = draft();
    if (text === undefined) return;
    try {
      props.onCommit(text);
      reset();
    } catch (thrown) {
      setError(describe(diagnose(thrown)));
      // The field goes when another node is selected, and the refusal must not go unseen with it.
      if (event?.type === 'blur') showError(thrown);
    }
  }

  const shared = {
    spellcheck: false,
    autocomplete: 'off',
    onBlur: commit,
    onInput(event: InputEvent & { currentTarget: { value: string } }) {
      setDraft(event.currentTarget.value);
      // A pick from the suggestions is a whole answer.
      if (!event.inputType || event.inputType === 'insertReplacementText') commit();
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Escape' && draft() === undefined)
        document.querySelector<HTMLElement>('.node.selected')?.focus();
      if (event.key === 'Escape') reset();
      if (event.key !== 'Enter' || event.shiftKey) return;
      event.preventDefault();
      commit();
    },
    get value() {
      return draft() ?? props.value;
    },
    get placeholder() {
      return props.placeholder;
    },
    get 'aria-label'() {
      return props.label;
    },
    get 'aria-invalid'() {
      return error() !== undefined;
    },
    get 'data-typing'() {
      return draft() !== undefined;
    },
  } as const;

  return (
    <>
      <Show
        when={props.multiline}
        fallback={<input {...shared} list={props.suggestions && listId} />}
      >
        <textarea {...shared} rows={Math.min(shared.value.split('\n').length, 4)} wrap="off" />
      </Show>
      <Show when={props.suggestions}>
        <datalist id={listId}>
          <For each={props.suggestions}>{(suggestion) => <option value={suggestion} />}</For>
        </datalist>
      </Show>
      <Show when={error()}>
        <em role="alert">{error()}</em>
      </Show>
    </>
  );
}
