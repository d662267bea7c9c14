import { FRAMES_PER_REEL } from './pictures.js';
import { seededRandom } from './sounds.js';

type Fraction = readonly [numerator: number, denominator: number];

/** A numbered video. */
export interface Reel {
  readonly name: string;
  readonly reel: number;
  readonly fps: Fraction;
}

export interface CutOptions {
  readonly seed: number;
  readonly count: number;
  readonly sources: readonly Reel[];
  /** The rate of the timeline. */
  readonly fps: Fraction;
  /** How many frames each source has. */
  readonly frames: number;
  /** Each shot is at most as long as one of these, which is picked at random. */
  readonly longest?: readonly number[];
}

/** A piece of a source. Both numbers count frames of the timeline. */
export interface Shot {
  readonly src: string;
  readonly start: number;
  readonly length: number;
}

/** Picks shots from numbered videos, and works out the number that each frame of the whole must show. */
export function randomShots(options: CutOptions): { shots: Shot[]; numbers: number[] } {
  const { seed, count, sources, frames, longest = [1, 4, 25] } = options;
  const [num, den] = options.fps;
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const pick = <Item>(list: readonly Item[]): Item => list[below(list.length)] as Item;
  const shots: Shot[] = [];
  const numbers: number[] = [];
  while (shots.length < count) {
    const { name, fps, reel } = pick(sources);
    const available = Math.floor((frames * fps[1] * num) / (fps[0] * den));
    const length = 1 + below(pick(longest));
    // One shot in six lies at an end of its source.
    const start = [0, available - length][below(12)] ?? below(available - length + 1);
    shots.push({ src: name, start, length });
    for (let frame = start; frame < start + length; frame++)
      numbers.push(reel * FRAMES_PER_REEL + Math.floor((frame * den * fps[0]) / (num * fps[1])));
  }
  return { shots, numbers };
}
