import { expect, test } from 'vitest';
import { QualityController } from '../src/player/playback/quality.js';

/** Plays 25 frames a second, and gives the scale after each second. `load` is a frame's effort at full size. */
function scales(loads) {
  const quality = new QualityController();
  return loads.map((load, second) => {
    for (let frame = 0; frame < 25; frame++) {
      const effort = load * quality.scale ** 2;
      quality.note(effort > 1 && frame % 2 === 0, effort, 1000 * second + 40 * frame);
    }
    return 1 / quality.scale;
  });
}

test('the quality falls under an overload, and recovers after it', () => {
  expect(scales([0.5, 8, 8, 0.5, 0.5, 0.5, 0.5, 0.5])).toEqual([1, 2, 4, 4, 2, 2, 1, 1]);
});

test('a better quality that keeps failing is tried ever more seldom', () => {
  const tries = scales(Array(70).fill(2)).flatMap((scale, second) => (scale === 1 ? second : []));
  expect(tries.length).toBeGreaterThan(1);
  expect(tries.length).toBeLessThan(7);
});
