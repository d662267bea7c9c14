import { messageOf } from '@kinora/common';
import type { CommandResult, EditCommand } from '@kinora/steam';
import { toast } from '../widgets/toasts.js';
import { ask, post } from './connection.js';
import { holdingInput } from './input-queue.js';

export type Command = EditCommand;

/** Shows a failure to the user, and then gives undefined. */
export function reportFailure<T>(request: Promise<T>): Promise<T | undefined> {
  return request.catch((thrown: unknown) => {
    toast('error', messageOf(thrown));
    return undefined;
  });
}

export const act = (
  command: Command | { cmd: 'undo'; seq?: number } | { cmd: 'redo' },
): Promise<CommandResult | undefined> => holdingInput(reportFailure(ask('act', { command })));

/** One step of the history, under a name that its user will know. */
export const step = (title: string, ...commands: readonly Command[]): Command => ({
  cmd: 'batch',
  title: title.slice(0, 120),
  commands,
});

export const newId = (noun: string): string => `${noun}-${crypto.randomUUID().slice(0, 8)}`;

/** A drag or some typing. The engine shows what each state of it would do, and only the last becomes an edit. */
export class Gesture {
  #latest: Command | undefined;
  #sent: string | undefined;
  #busy = false;
  #over = false;

  /** `onVerdict` gets the reason when a state would be refused. */
  constructor(private readonly onVerdict?: (refusal: string | undefined) => void) {}

  /** Undefined: as it was. */
  preview(command: Command | undefined): void {
    this.#latest = command;
    const text = JSON.stringify(command);
    if (this.#busy || this.#over || text === this.#sent) return;
    this.#busy = true;
    this.#sent = text;
    const answered = (refusal?: string): void => {
      this.#busy = false;
      if (!this.#over) this.onVerdict?.(refusal);
      this.preview(this.#latest);
    };
    ask('rehearse', { command: command ?? null }).then(
      () => answered(),
      (thrown: unknown) => answered(messageOf(thrown)),
    );
  }

  async commit(): Promise<void> {
    if (this.#over) return;
    this.#over = true;
    if (!this.#latest || !(await act(this.#latest))) post('rehearse', { command: null });
  }

  cancel(): void {
    this.#latest = undefined;
    void this.commit();
  }
}
