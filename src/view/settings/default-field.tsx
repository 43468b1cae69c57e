import { createSignal, For, Show, type JSX } from 'solid-js';
import { describe, diagnose } from '../../data/diagnostics';
import type { DefaultsKey } from '../../pmi/defaults';
import { readValue } from '../../pmi/values';

/** Why a typed value will not do, if it will not. */
export function faultOf({ key, takes }: DefaultsKey, text: string): string | undefined {
  if (text.trim() === '') return undefined;
  try {
    const value = readValue(key, takes, text.trim());
    if (takes.kind !== 'factor' || typeof value !== 'number') return undefined;
    const isWithin = value === 0 || (value >= takes.min && value <= takes.max);
    return isWithin ? undefined : `It takes a number from ${takes.min} to ${takes.max}.`;
  } catch (error) {
    const { cause, remedy } = diagnose(error);
    return remedy?.startsWith('It takes') ? remedy : describe({ cause, remedy });
  }
}

function choicesOf({ takes }: DefaultsKey): readonly string[] | undefined {
  if (takes.kind === 'flag') return ['YES', 'NO'];
  return takes.kind === 'word' ? takes.words : undefined;
}

/** One key of the defaults file. Empty means that the file does not set it. */
export function DefaultField(props: {
  of: DefaultsKey;
  value: string;
  onChange: (value: string) => void;
}): JSX.Element {
  const { key, label, usual, takes } = props.of;
  // Checked on leaving, so that half a number is not called wrong.
  const [fault, setFault] = createSignal<string>();
  const swatch = (): string | undefined =>
    takes.kind === 'definition' && props.value.trim() && !faultOf(props.of, props.value)
      ? String(readValue(key, takes, props.value.trim()))
      : undefined;
  return (
    <label class="field" title={key}>
      <span>
        {label}
        <Show when={swatch()}>
          <i class="swatch" style={{ background: swatch() }} />
        </Show>
      </span>
      <Show
        when={choicesOf(props.of)}
        fallback={
          <input
            name={key}
            aria-label={label}
            aria-invalid={fault() !== undefined}
            value={props.value}
            placeholder={usual}
            spellcheck={false}
            autocomplete="off"
            onInput={({ target }) => (setFault(), props.onChange(target.value))}
            onBlur={() => setFault(faultOf(props.of, props.value))}
          />
        }
      >
        {(choices) => (
          <select
            name={key}
            aria-label={label}
            classList={{ unset: props.value === '' }}
            onChange={({ target }) => props.onChange(target.value)}
          >
            <option value="">{usual.toLowerCase()} (not set)</option>
            <For each={choices()}>
              {(choice) => (
                <option value={choice} selected={choice === props.value}>
                  {choice.toLowerCase()}
                </option>
              )}
            </For>
          </select>
        )}
      </Show>
      <Show when={fault()}>
        <em role="alert">{fault()}</em>
      </Show>
    </label>
  );
}
