import { messageOf } from '@kinora/common';
import type { CommandResult, EditCommand } from '@kinora/steam';
import { toast } from '../widgets/toasts.js';
import { ask, post } from './connection.js';
import { holdInputDuring } from './input-queue.js';

export type Command = EditCommand;

const MAX_WARNINGS = 10;

/** Passes a request's result on. If the request fails, it shows the error to the user and gives undefined. */
export function reportFailure<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((thrown: unknown) => {
    toast('error', messageOf(thrown));
    return undefined;
  });
}

/** Sends a command, and shows the user what it left out or changed of its own accord. */
export async function act(
  command: Command | { cmd: 'undo'; seq?: number } | { cmd: 'redo' },
): Promise<CommandResult | undefined> {
  const result = await holdInputDuring(reportFailure(ask('act', { command })));
  for (const warning of result?.warnings?.slice(0, MAX_WARNINGS) ?? []) toast('warning', warning);
  return result;
}

/** Joins commands into one step of the history, under a title that the user will recognise. */
export const step = (title: string, ...commands: readonly Command[]): Command => ({
  cmd: 'batch',
  title: title.slice(0, 120),
  commands,
});

export const newId = (noun: string): string => `${noun}-${crypto.randomUUID().slice(0, 8)}`;

/** A gesture is a drag or some typing. The server rehearses each state of it, and only the last becomes an edit. */
export class Gesture {
  #latest: Command | undefined;
  #sent: string | undefined;
  #busy = false;
  #ended = false;

  /** `onRefusal` is called after each rehearsal, with the reason if the command would be refused. */
  constructor(private readonly onRefusal?: (refusal: string | undefined) => void) {}

  /** Shows what a command would do. Undefined shows the session unchanged. */
  preview(command: Command | undefined): void {
    this.#latest = command;
    const text = JSON.stringify(command);
    if (this.#busy || this.#ended || text === this.#sent) return;
    this.#busy = true;
    this.#sent = text;
    const onAnswer = (refusal?: string): void => {
      this.#busy = false;
      if (!this.#ended) this.onRefusal?.(refusal);
      this.preview(this.#latest);
    };
    ask('rehearse', { command: command ?? null }).then(
      () => onAnswer(),
      (thrown: unknown) => onAnswer(messageOf(thrown)),
    );
  }

  async commit(): Promise<void> {
    if (this.#ended) return;
    this.#ended = true;
    if (!this.#latest || !(await act(this.#latest))) post('rehearse', { command: null });
  }

  cancel(): void {
    this.#latest = undefined;
    void this.commit();
  }
}
