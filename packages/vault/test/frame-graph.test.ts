import { rate, seconds } from '@kinora/common';
import { describe, expect, test } from 'vitest';
import { frameGraph } from '../src/graph/frame-graph.js';
import { convertTo } from '../src/graph/nodes.js';
import { opaqueType } from '../src/stream/stream-type.js';
import { frameTiming } from '../src/media/frame-timing.js';

const type = opaqueType({ width: 64, height: 36 }, { format: 'yuv420p', matrix: 'bt709' });
const picture = { times: Float64Array.from({ length: 100 }, (_, frame) => seconds(frame, 10)), slack: 0 };
const media = new Map(['a', 'b'].map((name) => [name, { picture }]));
const source = (name, offset) => ({ kind: 'source', type, media: name, offset: seconds(offset) });
const over = (input, x = 0, opacity = 1) => ({ kind: 'composite', type, layers: [{ input, x, y: 0, opacity }] });
const key = (node, time) => frameGraph(node, seconds(time), media).key;

test('a frame has the same key wherever it lies on the timeline', () => {
  expect(key(over(source('a', -5)), 7)).toBe(key(over(source('a', 1)), 1));
});

test('whatever changes the pixels changes the key', () => {
  const variants = [
    over(source('a', 0)),
    over(source('b', 0)),
    over(source('a', 1)),
    over(source('a', 0), 2),
    over(source('a', 0), 0, 0.5),
    over(convertTo(source('a', 0), { ...type, matrix: 'bt601' })),
    over(convertTo(source('a', 0), type, { mirror: true, turn: 0 })),
  ];
  expect(new Set(variants.map((node) => key(node, 1))).size).toBe(variants.length);
});

test('no conversion is inserted between equal types', () => {
  expect(convertTo(source('a', 0), { ...type }).kind).toBe('source');
});

describe('frame timing', () => {
  const millisecond = seconds(1, 1000);
  const rounded = (frames, num, den) => frames.map((frame) => seconds(Math.round((frame * den * 1000) / num), 1000));
  const count = (length) => Array.from({ length }, (_, frame) => frame);

  test('recovers exact times from milliseconds', () => {
    const timing = frameTiming(rounded(count(2000), 60000, 1001), millisecond, seconds(16, 1000), [rate(19001, 317)]);
    expect(timing).toMatchObject({ fps: rate(60000, 1001), constantRate: true, end: seconds(2000 * 1001, 60000) });
    expect(timing.times).toEqual(count(2000).map((frame) => seconds(frame * 1001, 60000)));
  });

  test('keeps the hole of a dropped frame', () => {
    const timing = frameTiming(rounded([0, 1, 2, 4, 5], 30, 1), millisecond, seconds(33, 1000), [rate(30)]);
    expect(timing).toMatchObject({ constantRate: false, times: [0, 1, 2, 4, 5].map((frame) => seconds(frame, 30)) });
  });

  test('leaves uneven times as they are', () => {
    const times = [0, 31, 65, 102, 135, 400].map((time) => seconds(time, 1000));
    expect(frameTiming(times, millisecond, seconds(33, 1000), [rate(15)])).toMatchObject({ fps: rate(30), times });
  });
});
