import { seededRandom } from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { fromSession } from '../src/cut-file/from-session.js';
import { dataOf } from '../src/session/session.js';
import { layeredCut } from './layered-sessions.js';
import { graphAt, soundOf, studio } from './studio.js';

const { session, library } = studio();
const SEEDS = Array.from({ length: Number(process.env.KINORA_TEST_SEEDS ?? 12) }, (_, seed) => seed + 1);
const SAMPLES_A_FRAME = 800;
/** Each cut gets a fade of 4 ms. */
const DECLICK_SAMPLES = 33;

/** Says all that decides a frame. A part of an eased curve has other rounding errors than the whole, so numbers are rounded. */
function pictureOf(fixture, frame) {
  const rounded = (name, value) => {
    if (name === 'key' || name === 'backward') return undefined;
    if (name === 'values') return JSON.parse(value);
    return typeof value === 'number' ? Math.round(value * 1e5 + 0.123) : value;
  };
  return JSON.stringify(graphAt(fixture, frame), rounded);
}

async function filmOf(dispatcher) {
  const fixture = dispatcher.fixture();
  const run = {
    type: fixture.format.sound,
    length: fixture.frames * SAMPLES_A_FRAME,
    graph: soundOf(fixture),
    media: fixture.media,
  };
  const channels = await library.scheduler.run('previewSound', { leaseId: 0, key: JSON.stringify(run.graph), run });
  const cues = fixture.captions.flatMap((captions) => captions.cues);
  return Array.from({ length: fixture.frames }, (_, frame) => {
    const time = fixture.resolver.frames.time(frame);
    return {
      picture: pictureOf(fixture, frame),
      cues: cues.flatMap(({ start, end, text }) => (start <= time && time < end ? text : [])).sort(),
      sound: channels.map((channel) => channel.subarray(frame * SAMPLES_A_FRAME, (frame + 1) * SAMPLES_A_FRAME)),
    };
  });
}

/** `sources` has, for each frame of the new film, the frame of the old one that it is to be, or undefined in a gap. */
function expectFilm(film, old, sources, black, what) {
  const silence = new Float32Array(SAMPLES_A_FRAME);
  const gap = { picture: black, cues: [], sound: [silence, silence] };
  expect(film.length, what).toBeLessThanOrEqual(sources.length);
  sources.forEach((source, frame) => {
    const expected = old[source] ?? gap;
    const actual = film[frame] ?? { ...gap, cues: expected.cues };
    const place = `${what}, frame ${frame}`;
    expect(actual.picture, place).toBe(expected.picture);
    expect(actual.cues, place).toEqual(expected.cues);
    const first = sources[frame - 1] === source - 1 || source === undefined ? 0 : DECLICK_SAMPLES;
    const end = SAMPLES_A_FRAME - (sources[frame + 1] === source + 1 || source === undefined ? 0 : DECLICK_SAMPLES);
    let error = 0;
    for (const channel of [0, 1])
      for (let at = first; at < end; at++)
        error = Math.max(error, Math.abs(actual.sound[channel][at] - expected.sound[channel][at]));
    expect(error, place).toBeLessThan(1e-5);
  });
}

const count = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, index) => from + index);
const nothing = (length) => Array(length).fill(undefined);

describe.each(SEEDS)('a random layered film, seed %i', (seed) => {
  test('is the earlier film less a range, or with a gap, or with a range moved; and undo restores it', async () => {
    const random = seededRandom(seed * 77);
    const below = (limit) => Math.floor(random() * limit);
    const dispatcher = await session(layeredCut(seed));
    await dispatcher.execute({ cmd: 'clip.detachSound', id: `shot${below(6)}` }).catch(() => undefined);
    const empty = await session({ timeline: fromSession(dispatcher.session).timeline, tracks: [], length: 1 });
    const black = pictureOf(empty.fixture(), 0);
    const start = dataOf(dispatcher.session);
    const firstStep = dispatcher.history.seq;

    // Each edit works on what those before it have left, with its cut fades and dissolves.
    let old = await filmOf(dispatcher);
    for (const cmd of ['range.extract', 'range.insert', 'range.extract', 'range.move', 'range.lift']) {
      const { length } = old;
      const from = below(length - 12);
      const to = from + 1 + below(11);
      const at = below(2) === 0 ? below(from + 1) : to + below(length - to);
      const range = { from: `${from}f`, to: `${to}f` };
      const [first, middle, last] = [from, to, at].sort((a, b) => a - b);
      const [args, sources] = {
        'range.extract': [range, [...count(0, from), ...count(to, length)]],
        'range.lift': [range, [...count(0, from), ...nothing(to - from), ...count(to, length)]],
        'range.insert': [
          { at: range.from, duration: `${to - from}f` },
          [...count(0, from), ...nothing(to - from), ...count(from, length)],
        ],
        'range.move': [
          { ...range, at: `${at}f` },
          [...count(0, first), ...count(middle, last), ...count(first, middle), ...count(last, length)],
        ],
      }[cmd];
      await dispatcher.execute({ cmd, ...args });
      const film = await filmOf(dispatcher);
      expectFilm(film, old, sources, black, `${cmd} ${JSON.stringify(args)}`);
      expect(dispatcher.fixture().problems.filter(({ code }) => code === 'out-of-sync')).toEqual([]);
      old = film;
    }

    const reread = await session(fromSession(dispatcher.session));
    expectFilm(await filmOf(reread), old, count(0, old.length), black, 'as a cut file');
    for (let steps = dispatcher.history.seq - firstStep; steps > 0; steps--) await dispatcher.execute({ cmd: 'undo' });
    expect(dataOf(dispatcher.session)).toStrictEqual(start);
  });
});
