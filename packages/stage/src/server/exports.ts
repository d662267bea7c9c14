import { existsSync } from 'node:fs';
import { cancellation, invalid, KinoraError, type Notifications, type Progress } from '@kinora/common';
import { asPlayable, convert, type RenderSummary } from '@kinora/steam';
import type { OutputPart, SourceOffer } from '@kinora/steam/editor-api';
import type { ProjectHost } from './project-host.js';
import { resolveTypedPath } from './disk.js';
import type { Args, ExportJob } from '../protocol/messages.js';

const MAX_LISTED = 20;
const REPORT_EVERY_MS = 200;
const ignore = (): void => undefined;
const QUIET: Notifications = { message: ignore, progress: ignore, diff: ignore };

/**
 * This class runs exports. Each renders the session as it was at its start, and outlives the page that asked for it.
 */
export class Exports {
  readonly watchers = new Set<() => void>();
  readonly #jobs = new Map<number, ExportJob>();
  readonly #running = new Map<number, { stop: AbortController; ended: Promise<void> }>();
  #count = 0;

  constructor(private readonly host: ProjectHost) {}

  get jobs(): ExportJob[] {
    return [...this.#jobs.values()].slice(-MAX_LISTED).reverse();
  }

  /** Gives the parts that a render would copy, reuse and encode. */
  async plan(options: Args<'plan'>, signal: AbortSignal): Promise<readonly OutputPart[]> {
    const { core, dispatcher } = this.host;
    return (await core.playerFor(QUIET).render(dispatcher, { ...core.rendering, ...options, dryRun: true, signal }))
      .parts;
  }

  async offer(options: Args<'offer'>, signal: AbortSignal): Promise<SourceOffer | null> {
    const { core, dispatcher } = this.host;
    return (await core.playerFor(QUIET).sourceOffer(dispatcher, { ...options, signal })) ?? null;
  }

  /** Starts a render, and resolves without waiting for its end. */
  async render(options: Args<'render'>): Promise<void> {
    const { core, dispatcher } = this.host;
    const output = this.#checkOutput(options);
    await dispatcher.refreshMedia();
    if (this.jobs.some((job) => job.output === output && job.state === 'running'))
      throw new KinoraError('state', 'busy', `${output} is being written already`);
    const id = ++this.#count;
    const stop = new AbortController();
    let job: ExportJob = { id, output, state: 'running', done: 0, total: 0, secondsLeft: null, outcome: '' };
    const update = (change: Partial<ExportJob>): void => {
      this.#jobs.set(id, (job = { ...job, ...change }));
      for (const watcher of this.watchers) watcher();
    };
    const startedAt = performance.now();
    let lastReportAt = -Infinity;
    let firstFrameAt = startedAt;
    const progress = ({ done, total, state }: Progress): void => {
      const now = performance.now();
      if (done === 0) firstFrameAt = now;
      if (state === 'ended' || now - lastReportAt < REPORT_EVERY_MS) return;
      lastReportAt = now;
      update({ done, total, secondsLeft: done > 0 ? ((now - firstFrameAt) * (total - done)) / done / 1000 : null });
    };
    const onDone = ({ copied, cached, encoded }: RenderSummary): void => {
      const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
      update({
        state: 'done',
        outcome: `${copied} frames copied, ${cached} reused, ${encoded} encoded, in ${seconds} s`,
      });
    };
    const onFailure = (thrown: unknown): void =>
      update(
        stop.signal.aborted ? { state: 'cancelled' } : { state: 'failed', outcome: KinoraError.from(thrown).message },
      );
    update({});
    const ended = core
      .playerFor({ ...core.notifications, progress })
      .render(asPlayable(dispatcher.input), { ...core.rendering, ...options, output, signal: stop.signal })
      .then(onDone, onFailure)
      .finally(() => this.#running.delete(id));
    this.#running.set(id, { stop, ended });
  }

  /** Writes the timeline itself, for another program or as a copy. */
  convert(options: Args<'convert'>): Promise<void> {
    const { core, dispatcher } = this.host;
    const output = this.#checkOutput(options);
    return dispatcher.enqueue(() => convert(dispatcher.input, output, options.overwrite ?? false, core.notifications));
  }

  cancel(job: number): void {
    this.#running.get(job)?.stop.abort(cancellation());
  }

  async close(): Promise<void> {
    const running = [...this.#running];
    for (const [job] of running) this.cancel(job);
    await Promise.all(running.map(([, { ended }]) => ended));
  }

  /** Gives the output's path. It refuses an existing file at once, so that the page can ask whether to replace it. */
  #checkOutput({ output: given, overwrite }: Args<'convert'>): string {
    const output = resolveTypedPath(given, this.host.folder ?? '.');
    if (!overwrite && existsSync(output)) throw invalid('output-exists', `${output} already exists`);
    return output;
  }
}
