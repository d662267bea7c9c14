import { clamp, invalid, KinoraError, sameData, type Notifications, type Span, type TimeText } from '@kinora/common';
import { Alarm, isWide, type Size } from '@kinora/vault';
import type { Fixture } from '../../builder/fixture.js';
import { parseSize } from '../export/delivery/option-values.js';
import { frameAt, frameRange } from '../frame-range.js';
import type { BusPeaks } from './bus-meters.js';
import { endOf, positionAt, type SpeedSpan } from './play-schedule.js';
import { FrameSource, type FrameServices, type FrameRequest } from './frame-source.js';
import { PictureStream } from './picture-stream.js';
import { PreviewMix } from './preview-mix.js';
import { SoundClock } from './sound-clock.js';
import { SoundStream } from './sound-stream.js';
import { PausedFrame } from './paused-frame.js';
import type { PlayReport, PlayState, Viewer } from './viewer.js';

const MAX_SPEED = 8;
/** So many speed spans are kept, which is more than can start between what is heard and what has been handed over. */
const KEPT_SPEED_SPANS = 8;
/** How long the clock's start waits for more than the first picture. */
const PRIMING_MS = 700;
/** While the clock waits, or is the viewer's, it is read at this interval. */
const GLANCE_MS = 5;

export interface PlayServices extends FrameServices {
  readonly notifications: Notifications;
  /** Restates a failure in terms of the session. */
  readonly explain: (error: unknown) => unknown;
}

/** Plays one timeline to one viewer. Any number of transports can call it and watch it. */
export class PlayController {
  #fixture: Fixture;
  #size: string | undefined;
  #state: PlayState = { playing: false, frame: 0, speed: 1, loop: false };
  #range: string | undefined;
  /** The schedule of the playback, which is empty while it is paused. */
  #speedSpans: SpeedSpan[] = [];
  /** The time since which the playback has waited for its clock to start. */
  #primingSince: number | undefined;
  /** Whether the picture last shown was as it is exported. */
  #exact = false;
  #edited = false;
  #closed = false;
  readonly #source: FrameSource;
  readonly #pictures: PictureStream;
  readonly #pausedFrame: PausedFrame;
  readonly #mix: PreviewMix;
  readonly #sound: SoundStream;
  readonly #clock: SoundClock;
  readonly #alarm: Alarm;
  readonly #watchers = new Set<(state: PlayState) => void>();
  readonly #reportedFailures = new Set<string>();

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
    this.#source = new FrameSource(services, this.#fixture, this.#viewerSize(), (request, outcome) => {
      if (outcome.state === 'failed') this.#reportFailure(outcome.error);
      this.#pictures.noteEnd(request, outcome);
      if (outcome.state !== 'superseded') this.#advance();
    });
    this.#pictures = new PictureStream(this.#source, scheduler.budget.limit / 5);
    this.#pausedFrame = new PausedFrame(
      this.#source,
      () => scheduler.clock.now(),
      (request) => void this.#show(request),
    );
    this.#mix = new PreviewMix(scheduler, notifications, (renderSource) =>
      this.#sound.follow(this.#speedSpans, renderSource),
    );
    this.#sound = new SoundStream(scheduler, this.#mix.renderSourceOf(this.#fixture), (failure) => {
      if (failure) this.#reportFailure(failure);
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

  /** How many different failures have been reported. */
  get failures(): number {
    return this.#reportedFailures.size;
  }

  /** Settles once any loudness has been measured. Until then such sound plays with the gain that it last had. */
  get measured(): Promise<void> {
    return this.#mix.measured;
  }

  /** What is being played, with all edits so far. */
  get fixture(): Fixture {
    this.#takeInEdits();
    return this.#fixture;
  }

  busPeaks(frames: Span<number>): Promise<BusPeaks> {
    return this.#mix.busPeaks(this.fixture, frames);
  }

  /** Calls `listener` with each new state. Gives a function that stops it. */
  watch(listener: (state: PlayState) => void): () => void {
    this.#watchers.add(listener);
    return () => void this.#watchers.delete(listener);
  }

  /** Plays at a speed, where 0 pauses. At one end of its range, the playback starts again from the other. */
  play(speed = 1): void {
    if (!(Math.abs(speed) <= MAX_SPEED))
      throw invalid('bad-option', `the speed must be from -${MAX_SPEED} to ${MAX_SPEED}, found ${speed}`);
    this.#takeInEdits();
    if (speed === 0 || this.#fixture.frames === 0 || this.#closed) this.pause();
    else if (this.#state.playing) this.#change({ speed });
    else {
      const { start, end } = this.#playedRange();
      const { frame } = this.#state;
      const [first, last] = speed > 0 ? [start, end - 1] : [end - 1, start];
      this.#begin({ speed, frame: frame < start || frame >= end || frame === last ? first : frame });
    }
  }

  pause(): void {
    if (this.#state.playing) void this.#pauseAt(this.#state.frame, this.#state.speed);
  }

  /** Settles when that frame has been shown, or another is wanted. Playing goes on from there. */
  seek(time: TimeText): Promise<void> {
    this.#takeInEdits();
    const frame = frameAt(this.#fixture, time);
    if (!this.#state.playing) return this.#pauseAt(frame, 1);
    const { start, end } = this.#playedRange();
    if (frame < start || frame >= end) return this.#pauseAt(frame, 1);
    this.#change({ frame });
    return this.#primingSince === undefined
      ? this.#pausedFrame.aim({ frame, step: 0, frames: this.#fixture.frames })
      : Promise.resolve();
  }

  /** Seeks as a drag does: it pauses, and shows as many of the frames on the way as it can. */
  scrub(time: TimeText): Promise<void> {
    this.#takeInEdits();
    const frame = frameAt(this.#fixture, time);
    return this.#pauseAt(frame, clamp(frame - this.#state.frame, -MAX_SPEED, MAX_SPEED), true);
  }

  step(frames = 1): Promise<void> {
    if (!Number.isInteger(frames)) throw invalid('bad-option', `a step is a whole number of frames, found ${frames}`);
    this.#takeInEdits();
    return this.#pauseAt(this.#state.frame + frames, clamp(frames, -MAX_SPEED, MAX_SPEED));
  }

  /** Confines playing to the range `A-B`, or frees it. With `loop`, the playback goes round. */
  confine(range: string | undefined, loop: boolean): void {
    this.#takeInEdits();
    if (range !== undefined) frameRange(this.#fixture, range);
    this.#range = range;
    if (this.#state.playing) this.#change({ loop });
    else this.#setState({ loop });
  }

  resize(size: string | undefined): void {
    if (size !== undefined) parseSize(size, this.#fixture.format.picture);
    this.#size = size;
    this.noteEdit();
  }

  /** Tells the playback that the session has changed. From now on, nothing of the old session is shown. */
  noteEdit(): void {
    this.#edited = true;
    this.#alarm.setFor(this.services.scheduler.clock.now());
  }

  close(): void {
    if (this.#closed) return;
    this.#halt();
    this.#pausedFrame.clear();
    this.#setState({ playing: false });
    this.#closed = true;
    for (const part of [this.#mix, this.#sound, this.#source]) part[Symbol.dispose]();
  }

  #viewerSize(): Size | undefined {
    return this.#size === undefined ? undefined : parseSize(this.#size, this.#fixture.format.picture);
  }

  #playedRange(): Span<number> {
    try {
      return frameRange(this.#fixture, this.#range);
    } catch {
      // An edit has made the timeline too short for the range.
      return { start: 0, end: this.#fixture.frames };
    }
  }

  #speedSpanFrom(from: number, position: number): SpeedSpan {
    const { speed, loop } = this.#state;
    const { fps, sound } = this.#fixture.format;
    return {
      from,
      position,
      speed,
      loop,
      range: this.#playedRange(),
      samplesPerFrame: (sound.sampleRate * fps.den) / fps.num,
    };
  }

  #begin(change: Partial<PlayState>): void {
    this.#halt();
    this.#pausedFrame.clear();
    this.#setState({ ...change, playing: true });
    this.#speedSpans = [this.#speedSpanFrom(this.#sound.handed, this.#state.frame)];
    this.#primingSince = this.services.scheduler.clock.now();
    this.#pictures.follow(this.#speedSpans, true);
    this.#sound.follow(this.#speedSpans);
    this.#advance();
  }

  /**
   * Changes a running playback. Sound that has been handed over cannot change, so a new speed span starts a little
   * after it.
   */
  #change(change: Partial<PlayState>): void {
    const from = this.#sound.handed + this.#sound.blockLength;
    const earlierSpans = this.#speedSpans.filter((speedSpan) => speedSpan.from < from).slice(-KEPT_SPEED_SPANS);
    const last = this.#speedSpans.at(-1);
    if (this.#primingSince !== undefined || !last) {
      this.#begin(change);
      return;
    }
    this.#setState(change);
    const { start, end } = this.#playedRange();
    const position = change.frame ?? positionAt(last, from);
    const outside = (position < start || position >= end) && from < endOf(last);
    const speedSpan = this.#speedSpanFrom(from, outside ? (this.#state.speed > 0 ? start : end - 1) : position);
    this.#speedSpans = change.frame === undefined ? [...earlierSpans, speedSpan] : [speedSpan];
    this.#pictures.follow(this.#speedSpans);
    this.#sound.follow(this.#speedSpans);
    this.#advance();
  }

  #halt(): void {
    this.#speedSpans = [];
    this.#primingSince = undefined;
    this.#alarm.stop();
    this.#pictures.follow();
    this.#clock.stop();
  }

  #pauseAt(wanted: number, step: number, scrub = false): Promise<void> {
    this.#halt();
    const { frames } = this.#fixture;
    const frame = Math.max(0, Math.min(frames - 1, wanted));
    this.#setState({ playing: false, frame });
    if (this.#edited) this.noteEdit();
    return frames === 0 || this.#closed ? Promise.resolve() : this.#pausedFrame.aim({ frame, step, frames }, scrub);
  }

  /** Takes in the edits since the last call. Frames that they did not touch are still in the cache. */
  #takeInEdits(): void {
    if (!this.#edited || this.#closed) return;
    this.#edited = false;
    const before = this.#fixture;
    const { playing, frame, speed } = this.#state;
    this.#pausedFrame.clear();
    try {
      this.#fixture = this.fixtureNow();
    } catch (thrown) {
      this.#reportFailure(thrown);
      this.close();
      return;
    }
    const { format, frames } = this.#fixture;
    const alike = sameData([format.fps, format.sound], [before.format.fps, before.format.sound]);
    if (!alike || frame >= frames) this.#halt();
    this.#source.setFixture(this.#fixture, this.#viewerSize());
    const range = this.#playedRange();
    this.#speedSpans = this.#speedSpans.map((speedSpan) => ({ ...speedSpan, range }));
    if (this.#fixture !== before) this.#sound.follow(this.#speedSpans, this.#mix.renderSourceOf(this.#fixture));
    if (playing && this.#speedSpans.length > 0) this.#pictures.follow(this.#speedSpans);
    else void this.#pauseAt(frame, speed);
  }

  /**
   * Does all that is due now: it starts the clock once primed, hands out sound and pictures, and sets the alarm for the
   * next call.
   */
  #advance(): void {
    if (this.#closed) return;
    this.#takeInEdits();
    this.#pausedFrame.update();
    const last = this.#speedSpans.at(-1);
    if (!last) return;
    const milliseconds = this.services.scheduler.clock.now();
    if (this.#primingSince !== undefined) {
      const { fps } = this.#fixture.format;
      const patience = this.#primingSince + PRIMING_MS;
      if (milliseconds < patience) this.#alarm.setFor(patience);
      if (!this.#pictures.prime((1000 * fps.den) / fps.num, milliseconds >= patience) || !this.#sound.isReady) return;
      this.#primingSince = undefined;
      this.#clock.start(milliseconds);
      // Only now can the frames have deadlines.
      this.#pictures.follow(this.#speedSpans);
    }
    const now = this.#clock.advance(milliseconds);
    const next = this.#pictures.advance(now, (request) => {
      // The frame of a seek has been overtaken.
      this.#pausedFrame.clear();
      this.#setState({ frame: request.frame });
      return this.#show(request);
    });
    if (this.#pictures.isOver && now.sample >= endOf(last)) {
      this.#finish(last);
      return;
    }
    const wait = (Math.min(next, this.#clock.nextAt, endOf(last)) - now.sample) / now.samplesPerMillisecond;
    this.#alarm.setFor(milliseconds + (wait > 0 ? wait : GLANCE_MS));
  }

  /** Pauses on the last frame of the range. That frame is shown again only if it is not yet there as it is exported. */
  #finish({ speed, range }: SpeedSpan): void {
    const frame = speed > 0 ? range.end - 1 : range.start;
    if (this.#state.frame !== frame || !this.#exact) {
      void this.#pauseAt(frame, 0);
      return;
    }
    this.#halt();
    this.#setState({ playing: false });
  }

  #show({ frame, type, data, exact }: FrameRequest): boolean {
    const { width, height, matrix } = type;
    this.#exact = exact;
    try {
      const coding = { depth: isWide(type) ? 10 : 8, colorSpace: matrix === 'bt601' ? matrix : 'bt709' } as const;
      return this.viewer.picture({ frame, width, height, ...coding, data, exact }) !== false;
    } catch (thrown) {
      this.#reportFailure(thrown);
      return false;
    }
  }

  /** Changes the state. Watchers are told a moment later, so that they can call back in. */
  #setState(change: Partial<PlayState>): void {
    const state = { ...this.#state, ...change };
    if (sameData(state, this.#state)) return;
    this.#state = state;
    for (const watcher of this.#watchers) queueMicrotask(() => watcher(state));
  }

  /** Reports each failure only once, as every frame may have it. */
  #reportFailure(thrown: unknown): void {
    const { message: text } = KinoraError.from(this.services.explain(thrown));
    if (!this.#reportedFailures.has(text)) this.services.notifications.message({ severity: 'error', text });
    this.#reportedFailures.add(text);
  }
}
