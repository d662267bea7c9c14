import { clamp, invalid, KinoraError, sameData, type Notifications, type Span, type TimeText } from '@kinora/common';
import { Alarm, isWide, type Size } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import { parseSize } from '../export/delivery/option-values.js';
import { frameAt, frameRange } from '../frame-range.js';
import type { BusLevels } from './bus-meters.js';
import { endOf, positionAt, type SpeedSpan } from './play-schedule.js';
import { FrameSource, type FrameServices, type FrameRequest } from './frame-source.js';
import { PictureStream } from './picture-stream.js';
import { PreviewMix } from './preview-mix.js';
import { SoundClock } from './sound-clock.js';
import { SoundStream } from './sound-stream.js';
import { PausedFrame } from './paused-frame.js';
import type { PlayReport, PlayState, Viewer } from './viewer.js';

const MAX_SPEED = 8;
/** More than can start between what is heard and what has been handed over. */
const LEGS = 8;
/** How long the clock's start waits for more than the first picture. */
const PRIMING_MS = 700;
/** While the clock stands or is another's, it is looked at so often. */
const GLANCE_MS = 5;

export interface PlayServices extends FrameServices {
  readonly notifications: Notifications;
  /** Tells a failure in terms of the session. */
  readonly explain: (error: unknown) => unknown;
}

/** Plays one timeline to one viewer. Any number of transports can call it and watch it. */
export class PlayController {
  #fixture: Fixture;
  #size: string | undefined;
  #state: PlayState = { playing: false, frame: 0, speed: 1, loop: false };
  #range: string | undefined;
  /** Empty while it stands. */
  #legs: SpeedSpan[] = [];
  /** Since when it has waited for the clock to start. */
  #priming: number | undefined;
  /** Whether the picture last shown was as it is exported. */
  #exact = false;
  #edited = false;
  #closed = false;
  readonly #source: FrameSource;
  readonly #pictures: PictureStream;
  readonly #still: PausedFrame;
  readonly #mix: PreviewMix;
  readonly #sound: SoundStream;
  readonly #clock: SoundClock;
  readonly #alarm: Alarm;
  readonly #watchers = new Set<(state: PlayState) => void>();
  readonly #told = new Set<string>();

  constructor(
    private readonly services: PlayServices,
    private readonly fixtureNow: () => Fixture,
    private readonly viewer: Viewer,
    size: string | undefined,
  ) {
    const { scheduler, notifications } = services;
    this.#fixture = fixtureNow();
    this.#size = size;
    this.#alarm = new Alarm(scheduler.clock, () => this.#advance());
    this.#source = new FrameSource(services, this.#fixture, this.#viewerSize(), (order, fate) => {
      if (fate.state === 'failed') this.#tell(fate.error);
      this.#pictures.ended(order, fate);
      if (fate.state !== 'superseded') this.#advance();
    });
    this.#pictures = new PictureStream(this.#source, scheduler.budget.limit / 5);
    this.#still = new PausedFrame(
      this.#source,
      () => scheduler.clock.now(),
      (order) => void this.#show(order),
    );
    this.#mix = new PreviewMix(scheduler, notifications, (feed) => this.#sound.follow(this.#legs, feed));
    this.#sound = new SoundStream(scheduler, this.#mix.feedOf(this.#fixture), (failure) => {
      if (failure) this.#tell(failure);
      this.#advance();
    });
    this.#clock = new SoundClock(this.#sound, viewer);
  }

  get state(): PlayState {
    return this.#state;
  }

  get report(): PlayReport {
    const { counts, quality } = this.#pictures;
    return { ...counts, gaps: this.#clock.gaps, quality: quality.scale, load: this.services.scheduler.load.load };
  }

  /** How many different failures it has told of. */
  get failures(): number {
    return this.#told.size;
  }

  /** Settles once any loudness has been measured. Until then such sound plays with the gain that it last had. */
  get measured(): Promise<void> {
    return this.#mix.measured;
  }

  /** What is being played, with all edits so far. */
  get fixture(): Fixture {
    this.#catchUp();
    return this.#fixture;
  }

  levels(frames: Span<number>): Promise<BusLevels> {
    return this.#mix.levels(this.fixture, frames);
  }

  /** Calls `listener` with each new state. Gives a function that stops it. */
  watch(listener: (state: PlayState) => void): () => void {
    this.#watchers.add(listener);
    return () => void this.#watchers.delete(listener);
  }

  /** At the end of its range, it starts again from the other. 0 pauses. */
  play(speed = 1): void {
    if (!(Math.abs(speed) <= MAX_SPEED))
      throw invalid('bad-option', `the speed must be from -${MAX_SPEED} to ${MAX_SPEED}, found ${speed}`);
    this.#catchUp();
    if (speed === 0 || this.#fixture.frames === 0 || this.#closed) this.pause();
    else if (this.#state.playing) this.#change({ speed });
    else {
      const { start, end } = this.#span();
      const { frame } = this.#state;
      const [first, last] = speed > 0 ? [start, end - 1] : [end - 1, start];
      this.#begin({ speed, frame: frame < start || frame >= end || frame === last ? first : frame });
    }
  }

  pause(): void {
    if (this.#state.playing) void this.#stand(this.#state.frame, this.#state.speed);
  }

  /** Settles when that frame has been shown, or another is wanted. Playing goes on from there. */
  seek(time: TimeText): Promise<void> {
    this.#catchUp();
    const frame = frameAt(this.#fixture, time);
    if (!this.#state.playing) return this.#stand(frame, 1);
    const { start, end } = this.#span();
    if (frame < start || frame >= end) return this.#stand(frame, 1);
    this.#change({ frame });
    return this.#priming === undefined
      ? this.#still.aim({ frame, step: 0, frames: this.#fixture.frames })
      : Promise.resolve();
  }

  /** As `seek`, for a hand that drags: it pauses, and shows as many of the frames on the way as it can. */
  scrub(time: TimeText): Promise<void> {
    this.#catchUp();
    const frame = frameAt(this.#fixture, time);
    return this.#stand(frame, clamp(frame - this.#state.frame, -MAX_SPEED, MAX_SPEED), true);
  }

  step(frames = 1): Promise<void> {
    if (!Number.isInteger(frames)) throw invalid('bad-option', `a step is a whole number of frames, found ${frames}`);
    this.#catchUp();
    return this.#stand(this.#state.frame + frames, clamp(frames, -MAX_SPEED, MAX_SPEED));
  }

  /** Confines playing to `A-B`, or frees it. With `loop`, it goes round. */
  confine(range: string | undefined, loop: boolean): void {
    this.#catchUp();
    if (range !== undefined) frameRange(this.#fixture, range);
    this.#range = range;
    if (this.#state.playing) this.#change({ loop });
    else this.#set({ loop });
  }

  resize(size: string | undefined): void {
    if (size !== undefined) parseSize(size, this.#fixture.format.picture);
    this.#size = size;
    this.edited();
  }

  /** From now on, nothing of the session as it was is shown. */
  edited(): void {
    this.#edited = true;
    this.#alarm.setFor(this.services.scheduler.clock.now());
  }

  close(): void {
    if (this.#closed) return;
    this.#halt();
    this.#still.clear();
    this.#set({ playing: false });
    this.#closed = true;
    for (const part of [this.#mix, this.#sound, this.#source]) part[Symbol.dispose]();
  }

  #viewerSize(): Size | undefined {
    return this.#size === undefined ? undefined : parseSize(this.#size, this.#fixture.format.picture);
  }

  #span(): Span<number> {
    try {
      return frameRange(this.#fixture, this.#range);
    } catch {
      // An edit has made the timeline too short for it.
      return { start: 0, end: this.#fixture.frames };
    }
  }

  #leg(from: number, position: number): SpeedSpan {
    const { speed, loop } = this.#state;
    const { fps, sound } = this.#fixture.format;
    return {
      from,
      position,
      speed,
      loop,
      range: this.#span(),
      samplesPerFrame: (sound.sampleRate * fps.den) / fps.num,
    };
  }

  #begin(change: Partial<PlayState>): void {
    this.#halt();
    this.#still.clear();
    this.#set({ ...change, playing: true });
    this.#legs = [this.#leg(this.#sound.handed, this.#state.frame)];
    this.#priming = this.services.scheduler.clock.now();
    this.#pictures.follow(this.#legs, true);
    this.#sound.follow(this.#legs);
    this.#advance();
  }

  /** The sound that has been handed over cannot change, so a new leg starts a little after it. */
  #change(change: Partial<PlayState>): void {
    const from = this.#sound.handed + this.#sound.blockLength;
    const kept = this.#legs.filter((leg) => leg.from < from).slice(-LEGS);
    const last = this.#legs.at(-1);
    if (this.#priming !== undefined || !last) {
      this.#begin(change);
      return;
    }
    this.#set(change);
    const { start, end } = this.#span();
    const position = change.frame ?? positionAt(last, from);
    const outside = (position < start || position >= end) && from < endOf(last);
    const leg = this.#leg(from, outside ? (this.#state.speed > 0 ? start : end - 1) : position);
    this.#legs = change.frame === undefined ? [...kept, leg] : [leg];
    this.#pictures.follow(this.#legs);
    this.#sound.follow(this.#legs);
    this.#advance();
  }

  #halt(): void {
    this.#legs = [];
    this.#priming = undefined;
    this.#alarm.stop();
    this.#pictures.follow();
    this.#clock.stop();
  }

  #stand(wanted: number, step: number, scrub = false): Promise<void> {
    this.#halt();
    const { frames } = this.#fixture;
    const frame = Math.max(0, Math.min(frames - 1, wanted));
    this.#set({ playing: false, frame });
    if (this.#edited) this.edited();
    return frames === 0 || this.#closed ? Promise.resolve() : this.#still.aim({ frame, step, frames }, scrub);
  }

  /** Takes in the edits since it last looked. Frames that they did not touch are still in the cache. */
  #catchUp(): void {
    if (!this.#edited || this.#closed) return;
    this.#edited = false;
    const before = this.#fixture;
    const { playing, frame, speed } = this.#state;
    this.#still.clear();
    try {
      this.#fixture = this.fixtureNow();
    } catch (thrown) {
      this.#tell(thrown);
      this.close();
      return;
    }
    const { format, frames } = this.#fixture;
    const alike = sameData([format.fps, format.sound], [before.format.fps, before.format.sound]);
    if (!alike || frame >= frames) this.#halt();
    this.#source.show(this.#fixture, this.#viewerSize());
    const range = this.#span();
    this.#legs = this.#legs.map((leg) => ({ ...leg, range }));
    if (this.#fixture !== before) this.#sound.follow(this.#legs, this.#mix.feedOf(this.#fixture));
    if (playing && this.#legs.length > 0) this.#pictures.follow(this.#legs);
    else void this.#stand(frame, speed);
  }

  #advance(): void {
    if (this.#closed) return;
    this.#catchUp();
    this.#still.update();
    const last = this.#legs.at(-1);
    if (!last) return;
    const milliseconds = this.services.scheduler.clock.now();
    if (this.#priming !== undefined) {
      const { fps } = this.#fixture.format;
      const patience = this.#priming + PRIMING_MS;
      if (milliseconds < patience) this.#alarm.setFor(patience);
      if (!this.#pictures.prime((1000 * fps.den) / fps.num, milliseconds >= patience) || !this.#sound.isReady) return;
      this.#priming = undefined;
      this.#clock.start(milliseconds);
      // Only now can the frames have deadlines.
      this.#pictures.follow(this.#legs);
    }
    const now = this.#clock.advance(milliseconds);
    const next = this.#pictures.advance(now, (order) => {
      // The frame of a seek has been overtaken.
      this.#still.clear();
      this.#set({ frame: order.frame });
      return this.#show(order);
    });
    if (this.#pictures.isOver && now.sample >= endOf(last)) {
      this.#finish(last);
      return;
    }
    const wait = (Math.min(next, this.#clock.nextAt, endOf(last)) - now.sample) / now.samplesPerMillisecond;
    this.#alarm.setFor(milliseconds + (wait > 0 ? wait : GLANCE_MS));
  }

  /** It stands on the last frame of its range, which is shown again only if it is not yet there as it is exported. */
  #finish({ speed, range }: SpeedSpan): void {
    const frame = speed > 0 ? range.end - 1 : range.start;
    if (this.#state.frame !== frame || !this.#exact) {
      void this.#stand(frame, 0);
      return;
    }
    this.#halt();
    this.#set({ playing: false });
  }

  #show({ frame, type, data, exact }: FrameRequest): boolean {
    const { width, height, matrix } = type;
    this.#exact = exact;
    try {
      const coding = { depth: isWide(type) ? 10 : 8, colorSpace: matrix === 'bt601' ? matrix : 'bt709' } as const;
      return this.viewer.picture({ frame, width, height, ...coding, data, exact }) !== false;
    } catch (thrown) {
      this.#tell(thrown);
      return false;
    }
  }

  /** Watchers hear of it a moment later, so that they can call back in. */
  #set(change: Partial<PlayState>): void {
    const state = { ...this.#state, ...change };
    if (sameData(state, this.#state)) return;
    this.#state = state;
    for (const watcher of this.#watchers) queueMicrotask(() => watcher(state));
  }

  /** Each failure once, as every frame may have it. */
  #tell(thrown: unknown): void {
    const { message: text } = KinoraError.from(this.services.explain(thrown));
    if (!this.#told.has(text)) this.services.notifications.message({ severity: 'error', text });
    this.#told.add(text);
  }
}
