import { cancellation, KinoraError, present } from '@kinora/common';
import { effectReports, PRESETS } from '@kinora/steam';
import { copiesOf, explain, type SessionChange } from '@kinora/steam/editor-api';
import type { RawData, WebSocket } from 'ws';
import { MESSAGE_LOG, SESSION_VIEW } from '../ui-bus.js';
import type { ProjectHost } from './project-host.js';
import { browse } from './disk.js';
import type { Exports } from './exports.js';
import type { Args, Call, ServerMessage, Result, ScreenName } from '../protocol/messages.js';
import { parseCall, parseEnvelope } from '../protocol/requests.js';
import { SessionView } from './session-view.js';
import { ViewerLink } from './viewer-link.js';

const MAX_PENDING = 256;
/** A page with this many unread bytes is cut off. It gets everything anew when it connects again. */
const MAX_UNSENT_BYTES = 512 * 2 ** 20;
const POLICY_VIOLATION = 1008;

type Handlers = { readonly [Name in Call]: (args: Args<Name>) => Result<Name> | Promise<Result<Name>> };

/** A page link carries the UI-Bus to one page. It answers the page's requests, and sends it diffs and messages. */
export class PageLink {
  #view: SessionView | undefined;
  readonly #viewers = new Map<ScreenName, ViewerLink>();
  #planning = new AbortController();
  #pending = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly host: ProjectHost,
    private readonly exports: Exports,
  ) {
    const { bus } = host.core;
    const sendProject = (): void => this.#sendProject();
    const sendJobs = (): void => this.#send({ kind: 'jobs', jobs: exports.jobs });
    const terminals = [
      bus.attach(MESSAGE_LOG, { mark: (mark) => mark.kind === 'message' && this.#send(mark) }),
      bus.attach(SESSION_VIEW, {
        mark: (mark) =>
          mark.kind === 'diff' && this.#runOrDisconnect(() => this.#view?.update(mark.changes as SessionChange[])),
      }),
    ];
    host.watchers.add(sendProject);
    exports.watchers.add(sendJobs);
    socket.on('message', (data, binary) => void this.#receive(data, binary));
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      for (const terminal of terminals) terminal[Symbol.dispose]();
      host.watchers.delete(sendProject);
      exports.watchers.delete(sendJobs);
      this.#releaseProject();
    });
    sendProject();
    sendJobs();
  }

  readonly #handlers: Handlers = {
    act: async ({ command }) => {
      const result = await this.host.core.bus.act(command);
      // The answer releases the page's next input, which may depend on the film's new length.
      for (const link of this.#viewers.values()) await link.caughtUp;
      return result;
    },
    rehearse: ({ command }) => {
      if (command !== null) this.host.refuseIfReadOnly();
      return this.#view?.rehearse(command);
    },
    note: ({ name, value }) => this.host.stateStore.saveNote(this.host.dispatcher.input.path, name, value),
    open: ({ path, fresh }) => this.host.open(path, fresh ?? false),
    demo: async () => this.host.open(await this.host.core.makeDemo()),
    close: () => this.host.close(),
    browse: ({ folder }) => browse(folder, this.host.folder),
    refresh: async () => {
      const { dispatcher, core } = this.host;
      const { media } = dispatcher.input.resolver;
      await dispatcher.refreshMedia();
      if (dispatcher.input.resolver.media !== media)
        core.notifications.diff({ seq: dispatcher.history.seq, changes: [] });
    },
    effects: async () => {
      const catalog = await this.host.core.library.catalogFor();
      const wirings = catalog.entries.map(({ descriptor }) => descriptor.wiredAs);
      const effects = effectReports(catalog).map((report, index) => ({ ...report, wiredAs: wirings[index] }));
      return { effects, presets: PRESETS };
    },
    explain: ({ id, frame, timeline }) => (this.#view && explain(this.#view.resolver, id, frame, timeline)) ?? null,
    copy: ({ ids }) => {
      const { session } = this.host.dispatcher;
      return copiesOf(
        session,
        ids.flatMap((id) => session.clips.get(id) ?? []),
      );
    },
    view: (args) => {
      this.#closeViewer(args.viewer);
      const { core, dispatcher } = this.host;
      const connection = { send: this.#send, resolver: () => present(this.#view).resolver };
      if (args.subject)
        this.#viewers.set(args.viewer, new ViewerLink(core.live, dispatcher, connection, args.subject, args));
    },
    resize: ({ viewer, box }) => this.#viewers.get(viewer)?.resize(box),
    play: (args) => this.#viewers.get(args.viewer)?.play(args),
    seek: (args) => this.#viewers.get(args.viewer)?.seek(args),
    heard: ({ viewer, sample }) => this.#viewers.get(viewer)?.clock.setHeard(sample),
    drawn: ({ viewer }) => this.#viewers.get(viewer)?.markDrawn(),
    levels: ({ start }) => this.#viewers.get('timeline')?.levels(start) ?? { start, buses: [] },
    plan: (options) => this.exports.plan(options, this.#restartPlanning()),
    offer: (options) => this.exports.offer(options, this.#restartPlanning()),
    render: (options) => this.exports.render(options),
    cancel: ({ job }) => this.exports.cancel(job),
    convert: (options) => this.exports.convert(options),
  };

  readonly #send = (message: ServerMessage | Buffer): void => {
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.socket.terminate();
    else this.socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message));
  };

  async #receive(data: RawData, binary: boolean): Promise<void> {
    const request = binary ? undefined : parseEnvelope((data as Buffer).toString());
    if (!request) {
      this.socket.close(POLICY_VIOLATION, 'not a request');
      return;
    }
    const { id } = request;
    try {
      if (++this.#pending > MAX_PENDING) throw new KinoraError('state', 'busy', 'too many requests are waiting');
      const { call, args } = parseCall(request.call, request.args);
      const result = await this.#handlers[call](args);
      if (id !== undefined) this.#send({ kind: 'answer', id, result });
    } catch (thrown) {
      const { code, message } = KinoraError.from(thrown);
      if (id !== undefined) this.#send({ kind: 'answer', id, error: { code, message } });
    } finally {
      this.#pending--;
    }
  }

  #sendProject(): void {
    this.#releaseProject();
    this.#send(this.host.projectMessage);
    if (this.host.path === undefined) return;
    // A project that was recovered may have been opened before any page was there to hear of it.
    for (const { message } of this.host.dispatcher.input.notes ?? [])
      this.#send({ kind: 'message', severity: 'warning', text: message });
    const updateViewers = (): void => {
      for (const [viewer, link] of this.#viewers) if (!link.followEdit()) this.#closeViewer(viewer);
    };
    this.#runOrDisconnect(() => (this.#view = new SessionView(this.host.dispatcher, this.#send, updateViewers)));
  }

  /**
   * Runs work for this page, and disconnects the page if that fails. The edit that caused it is on disk, and must not
   * fail.
   */
  #runOrDisconnect(work: () => unknown): void {
    try {
      work();
    } catch (thrown) {
      this.host.core.notifications.message({ severity: 'error', text: KinoraError.from(thrown).message });
      this.socket.terminate();
    }
  }

  /** Cancels the plan that is being made, as a page wants only its newest. Gives the signal for the next. */
  #restartPlanning(): AbortSignal {
    this.#planning.abort(cancellation());
    this.#planning = new AbortController();
    return this.#planning.signal;
  }

  #closeViewer(viewer: ScreenName): void {
    this.#viewers.get(viewer)?.[Symbol.dispose]();
    this.#viewers.delete(viewer);
  }

  #releaseProject(): void {
    for (const viewer of this.#viewers.keys()) this.#closeViewer(viewer);
    this.#planning.abort(cancellation());
    this.#view?.[Symbol.dispose]();
    this.#view = undefined;
  }
}
