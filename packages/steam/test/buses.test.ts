// Tracks add up through their buses, and each bus can be rendered alone.
import { expectColor, makeSound, readRgb, readSound } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { oneTrack, workspace } from './workspace.js';

const { path, render, probe } = workspace();
const timeline = { width: 160, height: 96, fps: 25 };
const track = (...clips) => ({ clips });

/** Gives the left and right level at some times. */
function levelsAt(file, ...times) {
  const sides = [0, 1].map((channel) => readSound(file, channel));
  return times.map((time) => sides.map((side) => Number(side[time * 48000].toFixed(3))));
}

beforeAll(() => void makeSound(path('tone.wav'), { seconds: 2, sample: () => 0.25 }));

describe('the mix', () => {
  beforeAll(() => {
    makeSound(path('left.wav'), { seconds: 2, sample: (_, channel) => (channel === 0 ? 0.5 : 0) });
    makeSound(path('right.wav'), { seconds: 2, sample: (_, channel) => (channel === 1 ? 0.5 : 0) });
    makeSound(path('mono.wav'), { seconds: 2, channels: 1, sample: () => 0.25 });
  });

  test('adds tracks, with gain in decibels that clips inherit', async () => {
    const tracks = [
      {
        gain: -6.0206,
        clips: [
          { src: 'left.wav', duration: 1 },
          { src: 'left.wav', duration: 1, gain: 0 },
        ],
      },
      {
        clips: [
          { src: 'mono.wav', at: 0.5, duration: 1 },
          { src: 'mono.wav', duration: 1, audio: false },
        ],
      },
    ];
    expect(levelsAt(await render({ tracks }, 'mix.wav'), 0.25, 0.75, 1.25, 1.75)).toEqual([
      [0.25, 0],
      [0.5, 0.25],
      [0.75, 0.25],
      [0.5, 0],
    ]);
  });

  test('crosses a dissolve at constant power', async () => {
    const clips = [{ src: 'left.wav' }, { src: 'right.wav', transition: { type: 'dissolve', duration: 1 } }];
    expect(levelsAt(await render(oneTrack({}, clips), 'cross.wav'), 1, 1.25, 1.5, 2)).toEqual([
      [0.5, 0],
      [0.462, 0.191],
      [0.354, 0.354],
      [0, 0.5],
    ]);
    expect((await probe('cross.wav')).audio.samples).toBe(3 * 48000);
  });

  test('clips at full scale rather than wrapping around', async () => {
    expect(levelsAt(await render(oneTrack({}, [{ src: 'left.wav', gain: 12 }]), 'loud.wav'), 1)).toEqual([[1, 0]]);
  });
});

test('a blur on a bus spreads an edge as a Gaussian of that radius does', async () => {
  const tracks = [track({ color: 'white', box: [80, 0, 80, 96], duration: '1f' })];
  const { at } = readRgb(
    await render({ timeline, tracks, buses: [{ id: 'video', effects: [{ type: 'blur', radius: 8 }] }] }, 'blur.y4m'),
  );
  [
    [40, 0],
    [72, 0.174],
    [87, 0.826],
    [120, 1],
  ].forEach(([x, share]) => expectColor(at(0, x, 48), Array(3).fill(255 * share), 7));
});

describe('buses', () => {
  const cut = {
    timeline,
    buses: [
      { id: 'voices', gain: -6.0206 },
      { id: 'narrator', output: 'voices', pan: -1 },
      { id: 'music' },
      { id: 'notes', output: false },
      { id: 'graphics', type: 'video', opacity: 0.5 },
    ],
    rules: [
      { match: { tag: 'speech' }, set: { output: 'narrator' } },
      { match: { stream: 'still' }, set: { output: 'graphics' } },
    ],
    sequences: { talk: { tracks: [track({ src: 'tone.wav', tags: ['speech'], duration: 1 })] } },
    tracks: [
      track({ sequence: 'talk' }),
      { output: 'music', pan: 0.5, ...track({ src: 'tone.wav', at: 0.5, duration: 1 }) },
      { output: 'notes', ...track({ src: 'tone.wav' }) },
      track({ color: 'blue', duration: '1f', output: 'video' }),
      track({ color: 'red', duration: '1f' }),
    ],
  };

  test('mix up their tree into the master', async () => {
    expect(levelsAt(await render(cut, 'mix.wav'), 0.25, 0.75, 1.25, 1.75)).toEqual([
      [0.125, 0],
      [0.302, 0.25],
      [0.177, 0.25],
      [0, 0],
    ]);
    expectColor(readRgb(await render(cut, 'mix.y4m')).at(0, 9, 9), [127, 0, 127]);
  });

  test('render alone as stems of the same length', async () => {
    expect(levelsAt(await render(cut, 'voices.wav', { bus: ['voices'] }), 0.75, 1.25)).toEqual([
      [0.125, 0],
      [0, 0],
    ]);
    expect(levelsAt(await render(cut, 'narrator.wav', { bus: ['narrator'] }), 0.75)).toEqual([[0.25, 0]]);
    expect(readSound(path('narrator.wav'))).toHaveLength(96000);
    expectColor(readRgb(await render(cut, 'graphics.y4m', { bus: ['graphics'] })).at(0, 9, 9), [127, 0, 0]);
  });

  test("follow a timeline's output mapping", async () => {
    expect(
      levelsAt(await render({ ...cut, timeline: { ...timeline, output: 'notes' } }, 'notes.wav'), 0.75, 1.75),
    ).toEqual([
      [0.25, 0.25],
      [0.25, 0.25],
    ]);
  });
});
