import { present, type Diff, type Message, type Progress } from '@kinora/common';

/** A mark is what the core sends up to an element of the UI. */
export type Mark =
  | ({ readonly kind: 'message' } & Message)
  | ({ readonly kind: 'progress' } & Progress)
  | ({ readonly kind: 'diff' } & Diff);

/** Every UI has these two elements. */
export const MESSAGE_LOG = 'ui:messages';
export const PROGRESS_DISPLAY = 'ui:progress';

/** This element is the session as a whole. Its diffs name the objects within. */
export const SESSION_VIEW = 'ui:session';

/** A terminal is a widget's end of the bus. */
export interface Terminal {
  mark(mark: Mark): void;
}

/** The bus connects widgets to the core. The two share IDs and messages, and nothing else. */
export class UiBus<Answer = never> {
  readonly #terminals = new Map<string, Set<Terminal>>();

  #core: ((command: unknown) => Promise<Answer>) | undefined;

  /** Sets the function that runs the commands. */
  connect(core: (command: unknown) => Promise<Answer>): void {
    this.#core = core;
  }

  /** Sends a command down. What it changes comes back up as a diff, to every view alike. */
  act(command: unknown): Promise<Answer> {
    return present(this.#core, 'a session')(command);
  }

  /** Connects a terminal to an element. An element may have several, as when two windows show it. */
  attach(id: string, terminal: Terminal): Disposable {
    const terminals = this.#terminals.get(id) ?? new Set();
    this.#terminals.set(id, terminals.add(terminal));
    return {
      [Symbol.dispose]: () => {
        if (terminals.delete(terminal) && terminals.size === 0) this.#terminals.delete(id);
      },
    };
  }

  /** Sends a mark to an element's terminals. If it has none, the mark is dropped. */
  mark(id: string, mark: Mark): void {
    for (const terminal of this.#terminals.get(id) ?? []) terminal.mark(mark);
  }
}
