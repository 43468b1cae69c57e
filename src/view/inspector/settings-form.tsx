import { createMemo, For, Match, Show, Switch, type JSX } from 'solid-js';
import { exactNumber } from '../../data/text';
import type { NodeDefinition } from '../../graph/definition';
import { changeSettings, setParams } from '../../graph/edits';
import type { GraphNode } from '../../graph/graph';
import {
  defaultOf,
  isList,
  parseParam,
  unmetConditions,
  withDefaults,
  type Param,
  type ParamValue,
} from '../../graph/params';
import { CATALOGUE } from '../../nodes/catalogue';
import { browse } from '../shell/pickers';
import { edit } from '../state/document';
import { incomingEntries, incomingSummary, statusOf } from '../state/evaluation';
import { attempt } from '../state/notices';
import { TextField } from './text-field';

function textOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'number') return exactNumber(value);
  if (Array.isArray(value)) return value.join('\n');
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function suggestionsFor(id: string, { kind }: Param): string[] | undefined {
  const entries = incomingEntries(id);
  const unique = (names: readonly string[]): string[] => [...new Set(names)];
  if (kind === 'quantity')
    return unique(entries.flatMap(({ summary }) => summary.quantities ?? []));
  if (kind === 'tag')
    return unique(['none', ...entries.flatMap(({ tags }) => Object.keys(tags))]).filter(
      (tag) => tag !== 'name',
    );
  if (kind !== 'material') return undefined;
  const materials = unique(entries.flatMap(({ summary }) => summary.materials ?? []));
  return materials.length ? [...materials, 'semiconductor'] : [];
}

function Setting(props: {
  node: GraphNode;
  definition: NodeDefinition;
  name: string;
}): JSX.Element {
  const { name, definition } = props;
  const { id } = props.node;
  const param = definition.params[name]!;
  const fallback = defaultOf(param, id);
  const stored = (): unknown => props.node.params[name];
  const set = (value: ParamValue): void =>
    void edit((old) =>
      changeSettings(old, CATALOGUE, id, { [name]: value === fallback ? undefined : value }),
    );
  return (
    <label
      class={`field ${param.kind}`}
      classList={{ 'leads-pair': param.leadsPair }}
      title={`${param.help.replaceAll('`', '')}\nOn the command line: --set ${id}.${name}=…`}
    >
      <span>{param.label}</span>
      <Switch
        fallback={
          <TextField
            label={param.label}
            value={textOf(stored() ?? fallback)}
            placeholder={param.placeholder}
            multiline={isList(param)}
            suggestions={suggestionsFor(id, param)}
            onCommit={(text) => set(parseParam(definition.params, name, text))}
          />
        }
      >
        <Match when={param.kind === 'flag'}>
          <input
            type="checkbox"
            checked={(stored() ?? fallback) === true}
            onChange={({ target }) => set(target.checked)}
          />
        </Match>
        <Match when={param.kind === 'choice' && param}>
          {(choice) => (
            <select
              aria-label={param.label}
              onChange={({ target }) => set(target.value)}
              value={textOf(stored() ?? fallback)}
            >
              <For each={choice().choices}>{(option) => <option>{option}</option>}</For>
            </select>
          )}
        </Match>
      </Switch>
      <Show when={param.kind === 'files'}>
        <button onClick={() => void attempt(() => browse(id, name))}>Browse…</button>
      </Show>
    </label>
  );
}

/** The form follows from the definition: a new node needs no code here. */
export function SettingsForm(props: { node: GraphNode; definition: NodeDefinition }): JSX.Element {
  const { params: schema } = props.definition;
  const { id } = props.node;
  const shown = createMemo(() => {
    const stored = props.node.params;
    const values = withDefaults(schema, stored, id);
    const kind = incomingSummary(id)?.kind ?? 'curve';
    return Object.keys(schema).filter((name) => {
      const param = schema[name]!;
      // One that is set stays in sight, so that it can be cleared.
      if (stored[name] !== undefined) return true;
      return (param.onlyFor ?? kind) === kind && unmetConditions(param, values).length === 0;
    });
  });
  const inGroup = (group: string | undefined): string[] =>
    shown().filter((name) => schema[name]!.group === group);
  const groups = (): string[] => [...new Set(shown().flatMap((name) => schema[name]!.group ?? []))];
  const isInUse = (group: string): boolean =>
    inGroup(group).some((name) => props.node.params[name] !== undefined) ||
    statusOf(id)
      .entries()
      .some(({ status }) => status === 'failed');
  const Settings = (of: { group: string | undefined }) => (
    <For each={inGroup(of.group)}>
      {(name) => <Setting node={props.node} definition={props.definition} name={name} />}
    </For>
  );
  const strays = (): string[] =>
    Object.keys(props.node.params).filter((name) => !Object.hasOwn(schema, name));
  return (
    <div class="settings">
      <Settings group={undefined} />
      <For each={groups()}>
        {(group) => (
          <details open={isInUse(group)}>
            <summary>{group}</summary>
            <div class="settings">
              <Settings group={group} />
            </div>
          </details>
        )}
      </For>
      <For each={strays()}>
        {(name) => (
          <button onClick={() => edit((old) => setParams(old, id, { [name]: undefined }))}>
            Remove "{name}"
          </button>
        )}
      </For>
    </div>
  );
}
