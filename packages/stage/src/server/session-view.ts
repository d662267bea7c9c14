import type { Dispatcher } from '@kinora/steam';
import { logOf, TimelineView, type Resolver, type SessionChange } from '@kinora/steam/editor-api';
import type { Downstream } from '../protocol/messages.js';

const MAX_STEPS = 500;
const MAX_PROBLEMS = 500;
/** History and problems wait for a burst of edits to end. */
const STATUS_AFTER_MS = 80;

/** Keeps one page's picture of the session true, and lets that page try a command out before it commits to it. */
export class SessionView implements Disposable {
  readonly #outline = new TimelineView();
  #rehearsal: { resolver: Resolver; changes: readonly SessionChange[] } | undefined;
  /** Counts what makes a rehearsal that is under way pointless. */
  #epoch = 0;
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly send: (message: Downstream) => void,
    private readonly onChange: () => void,
  ) {
    this.#timer = setTimeout(() => this.#status(), STATUS_AFTER_MS);
    this.#tell([]);
  }

  get resolver(): Resolver {
    return this.#rehearsal?.resolver ?? this.dispatcher.input.resolver;
  }

  /** Shows the session as it is, after `changes`. */
  update(changes: readonly SessionChange[] = []): void {
    this.#epoch++;
    this.#show(undefined, changes);
    this.#timer.refresh();
  }

  async rehearse(command: unknown): Promise<void> {
    const epoch = ++this.#epoch;
    const rehearsal = command === null ? undefined : await this.dispatcher.rehearse(command);
    if (epoch === this.#epoch && (rehearsal ?? this.#rehearsal)) this.#show(rehearsal, rehearsal?.changes ?? []);
  }

  #show(
    rehearsal: { resolver: Resolver; changes: readonly SessionChange[] } | undefined,
    changes: readonly SessionChange[],
  ): void {
    const undone = this.#rehearsal?.changes ?? [];
    this.#rehearsal = rehearsal;
    this.#tell([...undone, ...changes]);
    this.onChange();
  }

  #tell(touched: readonly SessionChange[]): void {
    const { seq, nextUndo, nextRedo } = this.dispatcher.history;
    const canUndo = nextUndo !== undefined;
    const canRedo = nextRedo !== undefined;
    this.send({ kind: 'outline', seq, canUndo, canRedo, ...this.#outline.advance(this.resolver, touched) });
  }

  #status(): void {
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
    this.#epoch++;
    clearTimeout(this.#timer);
  }
}
