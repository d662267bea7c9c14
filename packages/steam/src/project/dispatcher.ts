import { randomBytes } from 'node:crypto';
import { cancellation, invalid, inverted, KinoraError, type Notifications } from '@kinora/common';
import { collectYoungGarbage } from '@kinora/vault';
import type { MediaLibrary } from '../assets/media-library.js';
import { searchAssets, type AssetReport } from '../views/asset-search.js';
import { Builder } from '../builder/builder.js';
import type { Fixture, View } from '../builder/fixture.js';
import { inspect, type Inspection } from '../views/inspection.js';
import { Resolver } from '../resolve/resolver.js';
import { applyEdits, type EditOutcome } from '../commands/apply.js';
import { parseCommand, type ParsedCommand, type ParsedEdit } from '../commands/catalog.js';
import type { CommandReply } from '../commands/definition.js';
import { sourcesIn } from '../cut-file/sources.js';
import type { Input } from '../resolve/input.js';
import type { Fault } from '../session/integrity.js';
import { MAIN } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { applyChanges, type Session, type SessionChange } from '../session/session.js';
import { blameFor, checkIndependent, describeStep, type History, type Step } from './history.js';
import { sessionAt, type ProjectCopy } from './lineage.js';
import { newOverlapIn, overlapsIn } from './overlaps.js';
import type { ProjectStore } from './project-store.js';

/** A command that was carried out answers with this. */
export interface CommandResult extends CommandReply {
  /** This is the number of the journal's last step, which after an edit is that edit. */
  readonly seq: number;

  /** For a batch, these are the objects that each of its commands made. */
  readonly ids?: readonly (string | null)[];
  readonly assets?: readonly AssetReport[];
  readonly inspection?: Inspection;
}

/** The builder runs once the commands have paused for this long. */
const BURST_PAUSE_MS = 60;
const MAX_REPORTED = 5;

/** The dispatcher is the one way to change a session. It runs commands one at a time: apply, journal, publish, then wake the builder. */
export class Dispatcher implements ProjectCopy {
  #input: Input;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #builders = new Map<string, Builder>();
  #timer: NodeJS.Timeout | undefined;
  #reported = new Set<string>();
  #closed = false;

  constructor(
    input: Input,
    readonly history: History,
    private readonly store: ProjectStore,
    private readonly library: MediaLibrary,
    private readonly notifications: Notifications,
  ) {
    this.#input = input;
  }

  /** Gives the session as it is now. That object never changes, so a render can go on with it while editing does. */
  get input(): Input {
    return this.#input;
  }

  get session(): Session {
    return this.#input.resolver.session;
  }

  get projectId(): string {
    return this.store.id;
  }

  /** Says whether the project's file still is the one that was opened, and has not been moved or replaced. */
  isCurrent(): boolean {
    return this.store.isCurrent();
  }

  changesOf(step: Step): readonly SessionChange[] {
    return this.store.changesOf(step);
  }

  fixture(view: View = {}): Fixture {
    const key = JSON.stringify([view.timeline ?? MAIN, view.bus, view.format, view.colors, view.alpha]);
    const builder = this.#builders.get(key) ?? new Builder(view);
    const fixture = builder.build(this.#input.resolver);
    this.#builders.set(key, builder);
    return fixture;
  }

  /** Resolves once the edit is durable. If it rejects, nothing has changed. */
  execute(command: unknown): Promise<CommandResult> {
    return this.enqueue(() => this.#run(parseCommand(command)));
  }

  /** Works out what an edit would lead to, and changes nothing. */
  rehearse(command: unknown): Promise<EditOutcome> {
    return this.enqueue(() => {
      const parsed = parseCommand(command);
      if (parsed.cmd !== 'edit') throw invalid('bad-command', `${parsed.cmd} is no edit, and cannot be previewed`);
      return this.#apply(parsed.edits);
    });
  }

  /** Runs `work` when all that was asked for before it is done. */
  enqueue<T>(work: () => Promise<T> | T): Promise<T> {
    const result = this.#queue.then(() => {
      if (this.#closed) throw cancellation(`${this.#input.name} is closed`);
      return work();
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** Looks at the media files again, as they may have come, gone or changed since the session was opened. */
  refreshMedia(): Promise<void> {
    return this.enqueue(async () => {
      this.#input = {
        ...this.#input,
        resolver: await this.resolverFor(
          this.session,
          this.session.assets.group().map(({ src }) => src),
        ),
      };
    });
  }

  /** Makes a resolver for another version of the session, with the files of `sources` as they are now. */
  async resolverFor(session: Session, sources: readonly (readonly string[])[]): Promise<Resolver> {
    const { resolver, paths } = this.#input;
    const catalog = await this.library.catalogFor(() => [session.effects.all(), session.clips.all()]);
    return new Resolver(session, await this.library.lookUp(sources, paths, resolver.media), resolver, { catalog });
  }

  /**
   * Makes a step part of the project. The journal comes first: if writing it fails, nothing else has changed, and once it
   * is written, a crash loses nothing. Only then is the new session adopted and its diff published. The builder waits for
   * a pause, so that a burst of edits costs one rebuild. It must be called from the queue of commands.
   */
  commit(
    step: Omit<Step, 'seq' | 'uid' | 'time'>,
    resolver: Resolver,
    changes: readonly SessionChange[],
  ): CommandResult {
    const seq = this.history.seq + 1;
    const whole = { seq, uid: randomBytes(9).toString('base64url'), time: new Date().toISOString(), ...step };
    this.store.append(whole, changes);
    this.history.record(whole);
    this.#input = { ...this.#input, resolver };
    this.notifications.diff({ seq, changes });
    this.#timer = this.#timer?.refresh() ?? setTimeout(() => this.#afterBurst(), BURST_PAUSE_MS).unref();
    return { seq };
  }

  async close(): Promise<void> {
    await this.#queue;
    if (this.#closed) return;
    this.#closed = true;
    clearTimeout(this.#timer);
    this.store.snapshotIfDue(this.history.seq, this.session);
    this.store[Symbol.dispose]();
  }

  async #apply(edits: readonly ParsedEdit[]): Promise<EditOutcome> {
    const { resolver, paths } = this.#input;
    const sources = edits
      .flatMap(({ args }) => sourcesIn(args))
      .map((src) => src.map((part) => paths.storedPath(part)));
    const media = await this.library.lookUp(sources, paths, resolver.media);
    const catalog = await this.library.catalogFor(() => edits.map(({ args }) => args));
    return applyEdits(resolver, edits, media, paths, catalog);
  }

  async #run(command: ParsedCommand): Promise<CommandResult> {
    const { resolver, locate } = this.#input;
    const { seq, nextUndo, nextRedo } = this.history;
    switch (command.cmd) {
      case 'edit': {
        const { resolver: result, changes, replies } = await this.#apply(command.edits);
        const done = this.commit({ kind: 'edit', title: command.title }, result, changes);
        if (!command.batch) return { ...done, ...replies[0] };
        const warnings = replies.flatMap((reply) => reply.warnings ?? []);
        const ids = replies.map(({ id }) => id ?? null);
        const { parts } = replies.findLast((reply) => reply.parts) ?? {};
        return { ...done, ids, ...(parts && { parts }), ...(warnings.length > 0 && { warnings }) };
      }
      case 'undo':
        if (command.args.seq !== undefined) return this.#revert(command.args.seq);
        if (!nextUndo) throw new KinoraError('state', 'nothing-to-undo', 'there is nothing to undo');
        return this.#replay('undo', nextUndo, inverted(this.changesOf(nextUndo)));
      case 'redo':
        if (!nextRedo) throw new KinoraError('state', 'nothing-to-redo', 'there is nothing to redo');
        return this.#replay('redo', nextRedo, this.changesOf(nextRedo));
      case 'asset.search':
        return { seq, assets: searchAssets(resolver, command.args) };
      case 'inspect':
        return { seq, inspection: inspect(this.fixture(command.args), locate, this.#input.notes) };
    }
  }

  async #replay(
    kind: 'undo' | 'redo' | 'revert',
    target: Step,
    changes: readonly SessionChange[],
    check?: (result: Resolver) => void,
  ): Promise<CommandResult> {
    const session = applyChanges(this.session, changes);
    const result = await this.resolverFor(
      session,
      changes.flatMap(({ table, id }) => (table === 'assets' && session.assets.get(id)) || []).map(({ src }) => src),
    );
    check?.(result);
    return this.commit(
      { kind, title: `${kind === 'redo' ? 'redo' : 'undo'} ${describeStep(target)}`, target: target.seq },
      result,
      changes,
    );
  }

  #revert(seq: number): Promise<CommandResult> {
    const steps = this.history.inEffect();
    const index = steps.findIndex((step) => step.seq === seq);
    const step = steps[index];
    const later = steps.slice(index + 1);
    if (!step) {
      const known = this.history.steps[seq - 1];
      const reason = known?.kind === 'edit' || known?.kind === 'merge' ? 'it is undone already' : 'it is not an edit';
      throw invalid(
        'unknown-step',
        known ? `cannot undo ${describeStep(known)}: ${reason}` : `there is no step ${seq}`,
      );
    }
    const changesOf = (other: Step): readonly SessionChange[] => this.changesOf(other);
    checkIndependent(step, later, changesOf);
    return this.#replay('revert', step, inverted(changesOf(step)), (result) => {
      const fault = result.fault() ?? this.#overlapFromUndoing(step, result);
      if (fault) throw blameFor(fault, step, later, changesOf);
    });
  }

  /** An overlap is no fault if the session has it now, or had it before the step that is taken back. */
  #overlapFromUndoing(step: Step, result: Resolver): Fault | undefined {
    const { resolver } = this.#input;
    const now = overlapsIn(resolver);
    let before: ReadonlyMap<string, unknown> | undefined;
    return newOverlapIn(result, (key) => {
      if (now.has(key)) return true;
      before ??= overlapsIn(new Resolver(sessionAt(this, step.seq - 1), result.media));
      return before.has(key);
    });
  }

  /** Rebuilds, and tells of the problems that are new. */
  #afterBurst(): void {
    this.store.snapshotIfDue(this.history.seq, this.session);
    const { problems } = this.fixture();
    // A problem whose figures change, as with each nudge of a sound that is off, is still the same one.
    const keyOf = ({ code, table, id, field }: Problem): string => JSON.stringify([code, table, id, field]);
    const fresh = problems
      .filter((problem) => !this.#reported.has(keyOf(problem)))
      .map((problem) => `${this.#input.locate(problem)}: ${problem.message}`);
    const more = fresh.length > MAX_REPORTED ? [`and ${fresh.length - MAX_REPORTED} more problems`] : [];
    for (const text of [...fresh.slice(0, MAX_REPORTED), ...more])
      this.notifications.message({ severity: 'warning', text });
    this.#reported = new Set(problems.map(keyOf));
    // A ripple of a long film makes many lasting objects, which the next edit would otherwise wait for V8 to move.
    collectYoungGarbage();
  }
}
