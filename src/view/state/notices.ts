import { createSignal } from 'solid-js';
import { describe, diagnose } from '../../data/diagnostics';

export interface Notice {
  readonly level: 'info' | 'error';
  readonly text: string;
}

/** The outcome of the user's last action. */
export const [notice, setNotice] = createSignal<Notice>();

export const inform = (text: string): void => void setNotice({ level: 'info', text });

export const showError = (error: unknown): void =>
  void setNotice({ level: 'error', text: describe(diagnose(error)) });

/** Runs a user's action, so that its failure becomes a message. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    showError(error);
  }
}
