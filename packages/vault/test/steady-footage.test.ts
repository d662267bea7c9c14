// Pure timing: made-up cameras go through `frameTiming` and `frameSchedule`, and are judged against their true clocks.
import { Grid, rate, seconds, TICKS_PER_SECOND } from '@kinora/common';
import { seededRandom } from '@kinora/tools/test-media';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frameSchedule } from '../src/stream/frame-schedule.js';
import { frameTiming } from '../src/media/frame-timing.js';

const NTSC = rate(30000, 1001);
const count = (length) => Array.from({ length }, (_, frame) => frame);
const periodOf = ({ num, den }) => den / num;

/**
 * A recording. `phase` (how long after the sound the picture starts), `jitter` and `longer` (what some frames last more
 * than the others) are in frames. `clock` stretches all times, and `remuxed` rounds them to milliseconds first.
 */
function record({ fps, frames, phase = 0, jitter = 0, clock = 1, longer = {}, timeBase = 90000, remuxed, seed = 1 }) {
  const random = seededRandom(seed);
  const period = periodOf(fps);
  let pauses = 0;
  const truth = count(frames).map((frame) => {
    pauses += longer[frame - 1] ?? 0;
    return (phase + pauses + frame * clock) * period;
  });
  const stated = truth.map((time) => {
    const jittered = Math.max(0, time + (2 * random() - 1) * jitter * period);
    return seconds(Math.round((remuxed ? Math.round(jittered * 1000) / 1000 : jittered) * timeBase), timeBase);
  });
  // As in a container, the declared rate is the mean one.
  const span = Math.round(((stated.at(-1) - stated[0]) / TICKS_PER_SECOND) * timeBase);
  const lastDuration = seconds(Math.round(period * timeBase), timeBase);
  const timing = frameTiming(stated, seconds(1, timeBase), lastDuration, [rate((frames - 1) * timeBase, span)]);
  return { ...timing, times: Float64Array.from(timing.times), interlaced: false, truth };
}

/** The frames that a timeline shows of the whole recording. */
function play(recording, timelineRate = recording.fps) {
  const grid = new Grid(timelineRate);
  const { frameAt, end } = frameSchedule(recording, timelineRate);
  return count(grid.round(end)).map((frame) => frameAt(grid.time(frame)));
}

/** The frames dropped and doubled, and the largest distance of a frame from its true time, in frames of the timeline. */
function judge(recording, timelineRate = recording.fps) {
  const shown = play(recording, timelineRate);
  const distinct = new Set(shown).size;
  const errors = shown.map((frame, at) =>
    frame === shown[at - 1] || frame === shown[at + 1]
      ? 0
      : Math.abs(recording.truth[frame] / periodOf(timelineRate) - at),
  );
  return {
    dropped: recording.truth.length - distinct,
    doubled: shown.length - distinct,
    error: errors.reduce((largest, error) => Math.max(largest, error)),
  };
}

const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const camera = {
  fps: fc.constantFrom(rate(24000, 1001), rate(24), rate(25), NTSC, rate(30), rate(50), rate(60000, 1001), rate(60)),
  jitter: fc.oneof(fc.constant(0), between(0, 0.2)),
  timeBase: fc.constantFrom(600, 1000, 15360, 90000, 1_000_000),
  remuxed: fc.boolean(),
  seed: fc.nat(),
};

describe('nearly steady footage', () => {
  test('shows every frame once at its own rate, whatever its jitter, phase and time base', () => {
    const cameras = fc.record({ ...camera, phase: between(0, 0.4), frames: fc.integer({ min: 250, max: 400 }) });
    const property = fc.property(cameras, (settings) => {
      const recording = record(settings);
      expect([recording.fps, recording.constantRate]).toEqual([settings.fps, true]);
      expect(play(recording)).toEqual(count(settings.frames));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('shows every frame once even if it is too short to tell 29.97 from 30', () => {
    const cameras = fc.record({
      ...camera,
      jitter: between(0, 0.1),
      phase: between(0, 0.25),
      frames: fc.integer({ min: 12, max: 60 }),
    });
    const property = fc.property(cameras, (settings) => {
      const recording = record(settings);
      expect(periodOf(recording.fps) / periodOf(settings.fps)).toBeCloseTo(1, 2);
      expect(play(recording)).toEqual(count(settings.frames));
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });

  test('slips once for each frame that its clock drifts, and stays within half a frame', () => {
    const cameras = fc.record({ ...camera, phase: between(0, 0.4), clock: between(0.996, 1.004) });
    const property = fc.property(cameras, (settings) => {
      const recording = record({ ...settings, frames: 1500 });
      // The timeline has the rate that the camera was set to, which need not be the nearest to its clock.
      const { dropped, doubled, error } = judge(recording, settings.fps);
      const drift = settings.phase + 1499 * (settings.clock - 1);
      // Footage that keeps exactly to another usual rate plays by the rule for other rates.
      fc.pre(!recording.exactRate || periodOf(recording.fps) === periodOf(settings.fps));
      expect(Math.min(dropped, doubled)).toBe(0);
      expect(Math.abs(doubled - dropped - drift)).toBeLessThan(0.55);
      expect(error).toBeLessThan(0.55);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test.each([
    ['slow', 1.00003, { dropped: 0, doubled: 3 }],
    ['fast', 0.9996, { dropped: 43, doubled: 0 }],
  ])('keeps sync for an hour by a clock that runs %s', (_, clock, slips) => {
    const recording = record({ fps: rate(30), frames: 108_000, jitter: 0.12, phase: 0.15, clock });
    const { error, ...counts } = judge(recording);
    expect([recording.fps, counts]).toEqual([rate(30), slips]);
    expect(error).toBeLessThan(0.505);
  });

  test.each([
    ['a frame that is a little long', { 100: 0.4 }, 0, 0],
    ['two such frames', { 100: 0.4, 200: 0.4 }, 0, 1],
    ['a frame that the camera missed', { 100: 1 }, 0, 1],
    ['a short first frame', { 0: -0.4 }, 0, 0],
    ['a long first frame', { 0: 0.4 }, 0, 0],
    ['a first frame that is held', { 0: 4.6 }, 0, 5],
  ])('with %s keeps its rate and its sync', (_, longer, dropped, doubled) => {
    for (const jitter of [0, 0.05]) {
      const recording = record({ fps: rate(30), frames: 300, longer, jitter });
      const { error, ...counts } = judge(recording);
      expect([recording.fps, recording.constantRate, counts]).toEqual([rate(30), true, { dropped, doubled }]);
      expect(error).toBeLessThan(0.5);
    }
  });

  test('loses no frame that comes late and is caught up with', () => {
    expect(play(record({ fps: rate(30), frames: 90, longer: { 40: 0.7, 41: -0.7 } }))).toEqual(count(90));
  });

  test('plays on a timeline of another rate as exact footage does', () => {
    const timelines = fc.constantFrom(rate(13), rate(24), rate(25), rate(15), rate(50), rate(60));
    const cameras = fc.record({ ...camera, fps: fc.constant(rate(30)), phase: between(0, 0.4) });
    const exact = record({ fps: rate(30), frames: 300 });
    const property = fc.property(cameras, timelines, (settings, timelineRate) => {
      expect(play(record({ ...settings, frames: 300 }), timelineRate)).toEqual(play(exact, timelineRate));
    });
    fc.assert(property, { seed: 4, numRuns: 50 });
  });

  test('shows each field in turn at twice its rate, and the first fields at its own', () => {
    const recording = { ...record({ fps: NTSC, frames: 300, jitter: 0.1, phase: 0.2 }), interlaced: true };
    const fields = count(600).map((field) => field / 2);
    expect(play(recording, rate(60000, 1001))).toEqual(fields);
    expect(play(recording)).toEqual(count(300));
  });

  test('plays whole on a timeline that has stored its mean rate', () => {
    const longer = Object.fromEntries(count(120).map((at) => [75 * at + 74, 0.05]));
    const recording = record({ fps: rate(30), frames: 9000, longer, timeBase: 600 });
    expect(recording.fps).toEqual(NTSC);
    expect(play(recording, rate(1500 * 30, 1501))).toEqual(count(9000));
  });
});

test('slow footage on a fast timeline keeps its distance from the sound', () => {
  expect(play(record({ fps: rate(2), frames: 4, phase: 0.4 }), rate(30)).indexOf(1)).toBe(21);
});

test.each([
  [rate(25, 2), 0, rate(25, 2)],
  [rate(15), 0, rate(15)],
  [rate(15000, 1001), 0, rate(15000, 1001)],
  [rate(100, 7), 0, rate(100, 7)],
  [rate(59), 0, rate(59)],
  [rate(25, 2), 0.1, rate(25, 2)],
  [rate(18), 0.1, rate(18)],
  [rate(90000, 2999), 0, rate(30)],
  [rate(90000, 3013), 0, NTSC],
  [rate(360000, 12007), 0, NTSC],
])('frames at %j with a jitter of %d have the rate %j', (fps, jitter, expected) => {
  expect(record({ fps, frames: 300, jitter }).fps).toEqual(expected);
});

test.each([
  ['wanders', (random) => 20 + 30 * random()],
  ['falls half way', (random, frame) => (frame < 150 ? 33 : 50) + 2 * random()],
  ['pauses often', (random) => (random() < 0.25 ? 500 * random() : 16) + random()],
])('footage whose rate %s shows the frame that is on screen', (_, lengthOf) => {
  const random = seededRandom(1);
  let milliseconds = 0;
  const times = count(300).map((frame) =>
    seconds((milliseconds += frame && Math.round(lengthOf(random, frame))), 1000),
  );
  const timing = frameTiming(times, seconds(1, 90000), seconds(33, 1000), []);
  const shown = play({ ...timing, times: Float64Array.from(timing.times) }, rate(25));
  expect(timing.constantRate).toBe(false);
  expect(shown).toEqual(shown.map((_, at) => times.findLastIndex((time) => time <= seconds(at, 25))));
});
