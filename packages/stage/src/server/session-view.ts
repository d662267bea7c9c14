import type { Dispatcher } from '@kinora/steam';
import { logOf, TimelineView, type Resolver, type SessionChange } from '@kinora/steam/editor-api';
import type { ServerMessage } from '../protocol/messages.js';

const MAX_STEPS = 500;
const MAX_PROBLEMS = 500;
/** History and problems wait for a burst of edits to end. */
const STATUS_AFTER_MS = 80;

/** A session view keeps one page's mirror up to date, and lets that page rehearse a command before committing it. */
export class SessionView implements Disposable {
  readonly #timelineView = new TimelineView();
  #rehearsal: { resolver: Resolver; changes: readonly SessionChange[] } | undefined;
  /** This goes up with each edit and rehearsal, so that a rehearsal that has been overtaken is not shown. */
  #generation = 0;
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly send: (message: ServerMessage) => void,
    private readonly onChange: () => void,
  ) {
    this.#timer = setTimeout(() => this.#sendStatus(), STATUS_AFTER_MS);
    this.#sendDiff([]);
  }

  get resolver(): Resolver {
    return this.#rehearsal?.resolver ?? this.dispatcher.input.resolver;
  }

  /** Shows the session as it is, after `changes`. */
  update(changes: readonly SessionChange[] = []): void {
    this.#generation++;
    this.#show(undefined, changes);
    this.#timer.refresh();
  }

  async rehearse(command: unknown): Promise<void> {
    const generation = ++this.#generation;
    const rehearsal = command === null ? undefined : await this.dispatcher.rehearse(command);
    if (generation === this.#generation && (rehearsal ?? this.#rehearsal))
      this.#show(rehearsal, rehearsal?.changes ?? []);
  }

  #show(
    rehearsal: { resolver: Resolver; changes: readonly SessionChange[] } | undefined,
    changes: readonly SessionChange[],
  ): void {
    const undone = this.#rehearsal?.changes ?? [];
    this.#rehearsal = rehearsal;
    this.#sendDiff(changes, undone);
    this.onChange();
  }

  #sendDiff(changes: readonly SessionChange[], undone?: readonly SessionChange[]): void {
    const { seq, nextUndo, nextRedo } = this.dispatcher.history;
    const canUndo = nextUndo !== undefined;
    const canRedo = nextRedo !== undefined;
    this.send({
      kind: 'session',
      seq,
      canUndo,
      canRedo,
      ...this.#timelineView.advance(this.resolver, changes, undone),
    });
  }

  #sendStatus(): void {
    const { dispatcher } = this;
    const { history, session, input } = dispatcher;
    const all = [
      ...session.timelines.group().flatMap(({ id }) => dispatcher.fixture({ timeline: id }).problems),
      ...session.sequences.group().flatMap(({ id }) => input.resolver.problems(id)),
    ];
    const problems = new Map(all.map((problem) => [`${problem.table} ${problem.id} ${problem.message}`, problem]));
    this.send({
      kind: 'status',
      log: logOf(history).slice(-MAX_STEPS),
      problems: [...problems.values()].slice(0, MAX_PROBLEMS),
    });
  }

  [Symbol.dispose](): void {
    this.#generation++;
    clearTimeout(this.#timer);
  }
}
