import { FRAMES_PER_REEL, seededRandom } from '@kinora/tools/test-media';
import { oneTrack } from './harness.js';

/** Random cuts from numbered videos, with the number that each frame must show by the formula of the cut file. */
export function randomCuts({ seed, count, sources, fps: [num, den], frames, longest = [1, 4, 25] }) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const clips = [];
  const numbers = [];
  while (clips.length < count) {
    const { name, fps, reel } = sources[below(sources.length)];
    const available = Math.floor((frames * fps[1] * num) / (fps[0] * den));
    const length = 1 + below(longest[below(longest.length)]);
    const start = [0, available - length][below(12)] ?? below(available - length + 1);
    clips.push({ src: name, in: `${start}f`, duration: `${length}f` });
    for (let n = start; n < start + length; n++)
      numbers.push(reel * FRAMES_PER_REEL + Math.floor((n * den * fps[0]) / (num * fps[1])));
  }
  return { cut: oneTrack({ fps: `${num}/${den}` }, clips), numbers };
}
