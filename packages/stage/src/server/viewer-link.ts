import { setTimeout as sleep } from 'node:timers/promises';
import { clamp, sameData } from '@kinora/common';
import type { Dispatcher, Playable, PlayController, PlayOut, ViewerFrame } from '@kinora/steam';
import { Builder, type Resolver } from '@kinora/steam/editor-api';
import {
  HEADER_BYTES,
  type Args,
  type ServerMessage,
  type Header,
  type Result,
  type Transport,
} from '../protocol/messages.js';
import { PageClock } from './page-clock.js';

/** A page may have this many pictures yet to draw. Past that, only the latest picture waits to be sent. */
const MAX_UNDRAWN = 4;
const MAX_HEAD_START_MS = 40;
const CLIPS_A_MILLISECOND = 200;
const METER_SECONDS = 0.5;

export interface PageConnection {
  send(message: ServerMessage | Buffer): void;
  /** Gives the session as this page shows it, which may be that of a rehearsal. */
  readonly resolver: () => Resolver;
}

type Subject = NonNullable<Args<'view'>['subject']>;

function makePacket(header: Header, parts: readonly ArrayBufferView[]): Buffer {
  const bytes = parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
  return Buffer.concat([Buffer.from(JSON.stringify(header).padEnd(HEADER_BYTES)), ...bytes]);
}

/** Gives a picture's samples with eight bits each, which is all that a canvas can show. */
function toEightBits({ data, depth }: ViewerFrame): Uint8Array {
  if (depth === 8) return data;
  const wide = new Uint16Array(data.buffer, data.byteOffset, data.byteLength / 2);
  const narrow = new Uint8Array(wide.length);
  for (let at = 0; at < wide.length; at++) narrow[at] = (wide[at] ?? 0) >> 2;
  return narrow;
}

/** A viewer link plays a timeline or an asset to one viewer of a page. */
export class ViewerLink implements Disposable {
  readonly clock = new PageClock();
  /** This promise settles once the viewer has followed the latest edit. */
  caughtUp = Promise.resolve();
  readonly #controller: PlayController;
  readonly #viewer: Args<'view'>['viewer'];
  #box: Args<'view'>['box'];
  #size: string | undefined;
  #undrawn = 0;
  #waiting: Buffer | undefined;
  #lastSent: Transport | undefined;
  #requestNumber = 0;
  #behind = false;
  #closed = false;

  constructor(
    live: PlayOut,
    dispatcher: Dispatcher,
    private readonly connection: PageConnection,
    private readonly subject: Subject,
    { viewer, box, frame }: Args<'view'>,
  ) {
    this.#viewer = viewer;
    this.#box = box;
    const builder = new Builder(subject);
    const session: Playable = {
      get input() {
        return dispatcher.input;
      },
      fixture: (view) =>
        subject.sequence === undefined && connection.resolver() === dispatcher.input.resolver
          ? dispatcher.fixture(view)
          : builder.build(connection.resolver()),
    };
    const output = {
      picture: (picture: ViewerFrame) => this.#offerPicture(picture),
      sound: (channels: readonly Float32Array[], sampleRate: number) => {
        const start = this.clock.addSent(channels[0]?.length ?? 0, sampleRate);
        connection.send(makePacket({ kind: 'sound', viewer, start, channels: channels.length, sampleRate }, channels));
      },
      played: () => this.clock.played(),
    };
    this.#controller = live.open(session, output, subject);
    this.#controller.watch(() => this.#sendTransport());
    this.resize(box);
    this.seek({ viewer, frame, scrub: false });
    this.#sendTransport();
  }

  /** Has the viewer catch up with an edit soon. Gives false if what it shows has left the session. */
  followEdit(): boolean {
    const { session } = this.connection.resolver();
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
    this.#controller.noteEdit();
    this.resize(this.#box);
    this.#sendTransport();
  }

  /** Has pictures rendered at the size at which they are shown, but never above their full size. */
  resize(box: Args<'resize'>['box']): void {
    const { width, height } = this.#controller.fixture.format.picture;
    const scale = Math.min(box.width / width, box.height / height);
    const side = (length: number): number => Math.max(2, 2 * Math.round((length * scale) / 2));
    const size = scale >= 1 ? undefined : `${side(width)}x${side(height)}`;
    if (size !== this.#size) this.#controller.resize(size);
    this.#box = box;
    this.#size = size;
  }

  play({ requestNumber, speed, loop = false, range }: Args<'play'>): void {
    this.#catchUp();
    this.#requestNumber = requestNumber;
    const end = range && Math.min(range.end, this.#controller.fixture.frames);
    if (speed !== 0) this.#controller.confine(end && range.start < end ? `${range.start}f-${end}f` : undefined, loop);
    this.#controller.play(speed);
    this.#sendTransport();
  }

  seek({ frame, scrub }: Args<'seek'>): void {
    this.#catchUp();
    const { frames } = this.#controller.fixture;
    if (frames === 0) return;
    const time = `${Math.min(frame, frames - 1)}f`;
    void (scrub ? this.#controller.scrub(time) : this.#controller.seek(time));
  }

  markDrawn(): void {
    this.#undrawn = Math.max(0, this.#undrawn - 1);
    if (this.#waiting) this.#sendPicture(this.#waiting);
  }

  async levels(from: number): Promise<Result<'levels'>> {
    const { frames, format } = this.#controller.fixture;
    const start = clamp(from, 0, frames);
    const end = Math.min(frames, start + Math.ceil((METER_SECONDS * format.fps.num) / format.fps.den));
    return { start, buses: end > start ? await this.#controller.busPeaks({ start, end }) : [] };
  }

  #offerPicture(picture: ViewerFrame): boolean {
    const { frame, width, height, colorSpace } = picture;
    const message = makePacket({ kind: 'picture', viewer: this.#viewer, frame, width, height, colorSpace }, [
      toEightBits(picture),
    ]);
    const hasRoom = this.#undrawn < MAX_UNDRAWN;
    if (hasRoom) this.#sendPicture(message);
    else this.#waiting = message;
    return hasRoom;
  }

  #sendPicture(message: Buffer): void {
    this.#undrawn++;
    this.#waiting = undefined;
    this.connection.send(message);
  }

  #sendTransport(): void {
    if (this.#closed) return;
    const { fixture, state } = this.#controller;
    const transport = { ...state, requestNumber: this.#requestNumber, frames: fixture.frames, fps: fixture.format.fps };
    // During playback each picture carries its frame number, so a new frame alone needs no message.
    const changed = !sameData(transport, state.playing ? { ...this.#lastSent, frame: state.frame } : this.#lastSent);
    if (changed) this.connection.send({ kind: 'transport', viewer: this.#viewer, transport });
    this.#lastSent = transport;
  }

  [Symbol.dispose](): void {
    this.#closed = true;
    this.#controller.close();
  }
}
