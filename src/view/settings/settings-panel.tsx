import { createSignal, For, Show, type JSX } from 'solid-js';
import { describe, diagnose } from '../../data/diagnostics';
import { isAbsolute } from '../../data/paths';
import { DEFAULTS_KEYS, type DefaultsKey } from '../../pmi/defaults';
import { DEFAULTS_FILE, withDefault } from '../../pmi/defaults-file';
import { readDefaultsFile, writeDefaultsFile } from '../files/defaults-store';
import { server } from '../files/server';
import { ask } from '../shell/dialogs';
import { linesOf, ReportLines } from '../shell/report';
import { loadDefaults, type LoadedDefaults } from '../state/defaults';
import { inform } from '../state/notices';
import { DefaultField, faultOf } from './default-field';

const GROUPS = [
  { title: 'Maps and surfaces', keys: /^(COLORMAP|SOLID|OXIDE|HIDDEN|3D|Z_)/ },
  { title: 'Hardcopy', keys: /^(HARDCOPY|HC_|PLOT_SCALE)/ },
  { title: 'Only for .pmi files', keys: /^(LENGTH_UNIT|WRITE_PMIFILE)/, isFolded: true },
  { title: 'Colour table', keys: /^COLOR_/, isFolded: true },
  { title: 'Without effect here', keys: /^AUTOSCALE/, isFolded: true },
];

const keysIn = (group: (typeof GROUPS)[number] | undefined): DefaultsKey[] =>
  DEFAULTS_KEYS.filter(({ key }) => GROUPS.find(({ keys }) => keys.test(key)) === group);

function whereStored({ file }: LoadedDefaults): string {
  if (!server) return 'They are stored in this browser.';
  const from = file && isAbsolute(file.path) ? `come from ${file.path}, and ` : '';
  return `They ${from}are stored as ${from ? DEFAULTS_FILE : (file?.path ?? DEFAULTS_FILE)} in the served folder.`;
}

/** Onto the file as it is now, so that an edit made meanwhile is kept too. */
async function store(changes: Readonly<Record<string, string>>): Promise<void> {
  const file = await readDefaultsFile();
  const text = Object.entries(changes).reduce(
    (edited, [key, value]) => withDefault(edited, key, value.trim() || undefined),
    file?.text ?? '',
  );
  await writeDefaultsFile(text, file);
  await loadDefaults();
  inform('Saved the settings. They apply to new plots.');
}

function SettingsPanel(props: { loaded: LoadedDefaults; close: () => void }): JSX.Element {
  const { defaults, warnings } = props.loaded;
  const [changes, setChanges] = createSignal<Record<string, string>>({});
  const [failure, setFailure] = createSignal<string>();
  const valueOf = (key: string): string => changes()[key] ?? defaults[key] ?? '';

  async function save(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    const wrong = DEFAULTS_KEYS.find((each) => faultOf(each, valueOf(each.key)));
    if (wrong) {
      const input = event.currentTarget.querySelector<HTMLElement>(`[name="${wrong.key}"]`)!;
      input.closest('details')!.open = true;
      input.blur();
      return input.focus();
    }
    try {
      if (Object.keys(changes()).length > 0) await store(changes());
      props.close();
    } catch (error) {
      setFailure(describe(diagnose(error)));
    }
  }

  const Group = (group: { title: string; keys: DefaultsKey[]; isFolded?: boolean }) => (
    <details open={!group.isFolded || group.keys.some(({ key }) => key in defaults)}>
      <summary>{group.title}</summary>
      <div class="default-fields">
        <For each={group.keys}>
          {(each) => (
            <DefaultField
              of={each}
              value={valueOf(each.key)}
              onChange={(value) => setChanges((old) => ({ ...old, [each.key]: value }))}
            />
          )}
        </For>
      </div>
    </details>
  );

  return (
    <form class="report defaults" onSubmit={(event) => void save(event)}>
      <p class="hint">
        New plots and opened .pmi files start from these defaults. {whereStored(props.loaded)}
      </p>
      <div class="groups">
        <ul>
          <ReportLines lines={linesOf('warning', warnings)} />
        </ul>
        <Group title="All plots" keys={keysIn(undefined)} />
        <For each={GROUPS}>{(group) => <Group {...group} keys={keysIn(group)} />}</For>
      </div>
      <Show when={failure()}>
        <p class="message error" role="alert">
          {failure()}
        </p>
      </Show>
      <footer>
        <button type="button" onClick={() => props.close()}>
          Cancel
        </button>
        <button class="primary">Save</button>
      </footer>
    </form>
  );
}

export async function editSettings(): Promise<void> {
  const loaded = await loadDefaults();
  await ask('Settings', (answer) => <SettingsPanel loaded={loaded} close={() => answer()} />);
}
