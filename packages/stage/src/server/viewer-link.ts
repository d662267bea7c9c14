import { setTimeout as sleep } from 'node:timers/promises';
import { clamp, sameData } from '@kinora/common';
import type { Dispatcher, Playable, PlayController, PlayOut, ViewerFrame } from '@kinora/steam';
import { Builder, type Resolver } from '@kinora/steam/editor-api';
import {
  HEADER_BYTES,
  type Args,
  type Downstream,
  type Header,
  type Result,
  type Transport,
} from '../protocol/messages.js';
import { PageClock } from './page-clock.js';

/** How many pictures a page may have yet to draw. Past that, only the latest waits. */
const IN_FLIGHT = 4;
const MAX_HEAD_START_MS = 40;
const CLIPS_A_MILLISECOND = 200;
const METER_SECONDS = 0.5;

export interface PageConnection {
  send(message: Downstream | Buffer): void;
  /** The session as this page shows it, which may be that of a rehearsal. */
  readonly resolver: () => Resolver;
}

type Subject = NonNullable<Args<'view'>['subject']>;

function packet(header: Header, parts: readonly ArrayBufferView[]): Buffer {
  const bytes = parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  return Buffer.concat([Buffer.from(JSON.stringify(header).padEnd(HEADER_BYTES)), ...bytes]);
}

/** A canvas has eight bits. */
function narrowed({ data, depth }: ViewerFrame): Uint8Array {
  if (depth === 8) return data;
  const wide = new Uint16Array(data.buffer, data.byteOffset, data.byteLength / 2);
  const narrow = new Uint8Array(wide.length);
  for (let at = 0; at < wide.length; at++) narrow[at] = (wide[at] ?? 0) >> 2;
  return narrow;
}

/** The output slot that is a viewer in a page. */
export class ViewerLink implements Disposable {
  readonly clock = new PageClock();
  /** Settles once it has followed the latest edit. */
  caughtUp = Promise.resolve();
  readonly #controller: PlayController;
  readonly #slot: Args<'view'>['slot'];
  #box: Args<'view'>['box'];
  #size: string | undefined;
  #undrawn = 0;
  #waiting: Buffer | undefined;
  #told: Transport | undefined;
  #turn = 0;
  #behind = false;
  #closed = false;

  constructor(
    live: PlayOut,
    dispatcher: Dispatcher,
    private readonly line: PageConnection,
    private readonly subject: Subject,
    { slot, box, frame }: Args<'view'>,
  ) {
    this.#slot = slot;
    this.#box = box;
    const builder = new Builder(subject);
    const session: Playable = {
      get input() {
        return dispatcher.input;
      },
      fixture: (view) =>
        subject.sequence === undefined && line.resolver() === dispatcher.input.resolver
          ? dispatcher.fixture(view)
          : builder.build(line.resolver()),
    };
    const viewer = {
      picture: (picture: ViewerFrame) => this.#picture(picture),
      sound: (channels: readonly Float32Array[], sampleRate: number) => {
        const start = this.clock.hand(channels[0]?.length ?? 0, sampleRate);
        line.send(packet({ kind: 'sound', slot, start, channels: channels.length, sampleRate }, channels));
      },
      played: () => this.clock.played(),
    };
    this.#controller = live.open(session, viewer, subject);
    this.#controller.watch(() => this.#tell());
    this.resize(box);
    this.seek({ slot, frame, scrub: false });
    this.#tell();
  }

  /** False if what it shows has left the session. */
  edited(): boolean {
    const { session } = this.line.resolver();
    const { asset, timeline, sequence, bus = [] } = this.subject;
    const named = [
      ['assets', asset],
      ['timelines', timeline],
      ['sequences', sequence],
      ...bus.map((id) => ['buses', id] as const),
    ] as const;
    if (named.some(([table, id]) => id !== undefined && !session[table].get(id))) return false;
    // Building and decoding would take the processor from a page that has a long timeline to redraw.
    const headStart = Math.min(MAX_HEAD_START_MS, session.clips.size / CLIPS_A_MILLISECOND);
    if (!this.#behind) this.caughtUp = sleep(headStart).then(() => this.#catchUp());
    this.#behind = true;
    return true;
  }

  #catchUp(): void {
    if (!this.#behind || this.#closed) return;
    this.#behind = false;
    this.#controller.edited();
    this.resize(this.#box);
    this.#tell();
  }

  /** The picture is worked out at the size at which it is shown, and never above its own. */
  resize(box: Args<'resize'>['box']): void {
    const { width, height } = this.#controller.fixture.format.picture;
    const scale = Math.min(box.width / width, box.height / height);
    const side = (length: number): number => Math.max(2, 2 * Math.round((length * scale) / 2));
    const size = scale >= 1 ? undefined : `${side(width)}x${side(height)}`;
    if (size !== this.#size) this.#controller.resize(size);
    this.#box = box;
    this.#size = size;
  }

  play({ turn, speed, loop = false, range }: Args<'play'>): void {
    this.#catchUp();
    this.#turn = turn;
    const end = range && Math.min(range.end, this.#controller.fixture.frames);
    if (speed !== 0) this.#controller.confine(end && range.start < end ? `${range.start}f-${end}f` : undefined, loop);
    this.#controller.play(speed);
    this.#tell();
  }

  seek({ frame, scrub }: Args<'seek'>): void {
    this.#catchUp();
    const { frames } = this.#controller.fixture;
    if (frames > 0) void this.#controller[scrub ? 'scrub' : 'seek'](`${Math.min(frame, frames - 1)}f`);
  }

  drawn(): void {
    this.#undrawn = Math.max(0, this.#undrawn - 1);
    if (this.#waiting) this.#send(this.#waiting);
  }

  async levels(from: number): Promise<Result<'levels'>> {
    const { frames, format } = this.#controller.fixture;
    const start = clamp(from, 0, frames);
    const end = Math.min(frames, start + Math.ceil((METER_SECONDS * format.fps.num) / format.fps.den));
    return { start, buses: end > start ? await this.#controller.levels({ start, end }) : [] };
  }

  #picture(picture: ViewerFrame): boolean {
    const { frame, width, height, colorSpace } = picture;
    const message = packet({ kind: 'picture', slot: this.#slot, frame, width, height, colorSpace }, [
      narrowed(picture),
    ]);
    const room = this.#undrawn < IN_FLIGHT;
    if (room) this.#send(message);
    else this.#waiting = message;
    return room;
  }

  #send(message: Buffer): void {
    this.#undrawn++;
    this.#waiting = undefined;
    this.line.send(message);
  }

  #tell(): void {
    if (this.#closed) return;
    const { fixture, state } = this.#controller;
    const transport = { ...state, turn: this.#turn, frames: fixture.frames, fps: fixture.format.fps };
    // While it plays, each picture says where it is.
    const news = !sameData(transport, state.playing ? { ...this.#told, frame: state.frame } : this.#told);
    if (news) this.line.send({ kind: 'transport', slot: this.#slot, transport });
    this.#told = transport;
  }

  [Symbol.dispose](): void {
    this.#closed = true;
    this.#controller.close();
  }
}
