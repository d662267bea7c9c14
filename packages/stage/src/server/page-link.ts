import { cancellation, KinoraError, present } from '@kinora/common';
import { effectReports, PRESETS } from '@kinora/steam';
import { copiesOf, explain, type SessionChange } from '@kinora/steam/editor-api';
import type { RawData, WebSocket } from 'ws';
import { MESSAGE_LOG, SESSION_VIEW } from '../ui-bus.js';
import type { ProjectHost } from './project-host.js';
import { browse } from './disk.js';
import type { Exports } from './exports.js';
import type { Args, Call, Downstream, Result, ViewerName } from '../protocol/messages.js';
import { checkedCall, envelopeOf } from '../protocol/requests.js';
import { SessionView } from './session-view.js';
import { ViewerLink } from './viewer-link.js';

const MAX_PENDING = 256;
/** A page that reads nothing is cut off. It gets everything anew when it connects again. */
const MAX_UNSENT_BYTES = 512 * 2 ** 20;
const POLICY_VIOLATION = 1008;

type Handlers = { readonly [Name in Call]: (args: Args<Name>) => Result<Name> | Promise<Result<Name>> };

/** Carries the UI-Bus to one page: acts and notes come down, and marks go up. */
export class PageLink {
  #view: SessionView | undefined;
  readonly #viewers = new Map<ViewerName, ViewerLink>();
  #planning = new AbortController();
  #pending = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly desk: ProjectHost,
    private readonly exports: Exports,
  ) {
    const { bus } = desk.core;
    const greet = () => this.#greet();
    const list = () => this.#send({ kind: 'jobs', jobs: exports.jobs });
    const terminals = [
      bus.attach(MESSAGE_LOG, { mark: (mark) => mark.kind === 'message' && this.#send(mark) }),
      bus.attach(SESSION_VIEW, {
        mark: (mark) =>
          mark.kind === 'diff' && this.#guarded(() => this.#view?.update(mark.changes as SessionChange[])),
      }),
    ];
    desk.watchers.add(greet);
    exports.watchers.add(list);
    socket.on('message', (data, binary) => void this.#receive(data, binary));
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      for (const terminal of terminals) terminal[Symbol.dispose]();
      desk.watchers.delete(greet);
      exports.watchers.delete(list);
      this.#leave();
    });
    greet();
    list();
  }

  readonly #handlers: Handlers = {
    act: async ({ command }) => {
      const done = await this.desk.core.bus.act(command);
      // The answer lets the page's next input in, which may go by the film's new length.
      for (const viewer of this.#viewers.values()) await viewer.caughtUp;
      return done;
    },
    rehearse: ({ command }) => this.#view?.rehearse(command),
    note: ({ name, value }) => this.desk.memory.note(this.desk.dispatcher.input.path, name, value),
    open: ({ path, fresh }) => this.desk.open(path, fresh ?? false),
    demo: async () => this.desk.open(await this.desk.core.makeDemo()),
    close: () => this.desk.close(),
    browse: ({ folder }) => browse(folder, this.desk.folder),
    refresh: async () => {
      const { dispatcher, core } = this.desk;
      const { media } = dispatcher.input.resolver;
      await dispatcher.refreshMedia();
      if (dispatcher.input.resolver.media !== media)
        core.notifications.diff({ seq: dispatcher.history.seq, changes: [] });
    },
    effects: async () => ({ effects: effectReports(await this.desk.core.library.catalogFor()), presets: PRESETS }),
    explain: ({ id, frame, timeline }) => (this.#view && explain(this.#view.resolver, id, frame, timeline)) ?? null,
    copy: ({ ids }) => {
      const { session } = this.desk.dispatcher;
      return copiesOf(
        session,
        ids.flatMap((id) => session.clips.get(id) ?? []),
      );
    },
    view: (args) => {
      this.#closeViewer(args.slot);
      const { core, dispatcher } = this.desk;
      const line = { send: this.#send, resolver: () => present(this.#view).resolver };
      if (args.subject) this.#viewers.set(args.slot, new ViewerLink(core.live, dispatcher, line, args.subject, args));
    },
    resize: ({ slot, box }) => this.#viewers.get(slot)?.resize(box),
    play: (args) => this.#viewers.get(args.slot)?.play(args),
    seek: (args) => this.#viewers.get(args.slot)?.seek(args),
    heard: ({ slot, sample }) => this.#viewers.get(slot)?.clock.heard(sample),
    drawn: ({ slot }) => this.#viewers.get(slot)?.drawn(),
    levels: ({ start }) => this.#viewers.get('timeline')?.levels(start) ?? { start, buses: [] },
    plan: (options) => this.exports.plan(options, this.#replan()),
    offer: (options) => this.exports.offer(options, this.#replan()),
    render: (options) => this.exports.render(options),
    cancel: ({ job }) => this.exports.cancel(job),
    convert: (options) => this.exports.convert(options),
  };

  readonly #send = (message: Downstream | Buffer): void => {
    if (this.socket.bufferedAmount > MAX_UNSENT_BYTES) this.socket.terminate();
    else this.socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message));
  };

  async #receive(data: RawData, binary: boolean): Promise<void> {
    const request = binary ? undefined : envelopeOf((data as Buffer).toString());
    if (!request) {
      this.socket.close(POLICY_VIOLATION, 'not a request');
      return;
    }
    const { id } = request;
    try {
      if (++this.#pending > MAX_PENDING) throw new KinoraError('state', 'busy', 'too many requests are waiting');
      const { call, args } = checkedCall(request.call, request.args);
      const result = await this.#handlers[call](args);
      if (id !== undefined) this.#send({ kind: 'answer', id, result });
    } catch (thrown) {
      const { code, message } = KinoraError.from(thrown);
      if (id !== undefined) this.#send({ kind: 'answer', id, error: { code, message } });
    } finally {
      this.#pending--;
    }
  }

  #greet(): void {
    this.#leave();
    this.#send(this.desk.announcement);
    if (this.desk.path === undefined) return;
    const follow = (): void => {
      for (const [slot, viewer] of this.#viewers) if (!viewer.edited()) this.#closeViewer(slot);
    };
    this.#guarded(() => (this.#view = new SessionView(this.desk.dispatcher, this.#send, follow)));
  }

  /** An edit is durable before a page hears of it, so a page's failure must not look like that of the edit. */
  #guarded(work: () => unknown): void {
    try {
      work();
    } catch (thrown) {
      this.desk.core.notifications.message({ severity: 'error', text: KinoraError.from(thrown).message });
      this.socket.terminate();
    }
  }

  /** A page wants only its newest plan. */
  #replan(): AbortSignal {
    this.#planning.abort(cancellation());
    this.#planning = new AbortController();
    return this.#planning.signal;
  }

  #closeViewer(slot: ViewerName): void {
    this.#viewers.get(slot)?.[Symbol.dispose]();
    this.#viewers.delete(slot);
  }

  #leave(): void {
    for (const slot of this.#viewers.keys()) this.#closeViewer(slot);
    this.#planning.abort(cancellation());
    this.#view?.[Symbol.dispose]();
    this.#view = undefined;
  }
}
