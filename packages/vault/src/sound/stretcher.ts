// Changes the speed of sound and keeps its pitch, by overlapping grains, each taken where it best goes on from the last
// (WSOLA). That would make each grain depend on all before it. So every 200th lies at its exact place, and the small
// step that leads to it is spread over those before: any sample can then be had without the ones ahead of its group.
import { integralOf, present, valueAt } from '@kinora/common';
import type { RetimeNode } from '../graph/sound-nodes.js';
import type { SoundType } from '../stream/stream-type.js';
import { silence, type Samples } from '../media/sound-reader.js';

const HOP_SECONDS = 0.02;
const GROUP = 200;
/** The first search looks at every so many samples. */
const COARSE = 4;
const PAGE = 32768;
const PAGES = 48;
/** Slower than this, a grain repeated would be a buzz, so it is a freeze and silent. */
const SLOWEST = 1 / 64;

function thinned(samples: Float32Array): Float32Array {
  const sums = new Float32Array(Math.floor(samples.length / COARSE));
  for (let index = 0; index < sums.length * COARSE; index++) {
    const coarseIndex = Math.floor(index / COARSE);
    sums[coarseIndex] = (sums[coarseIndex] ?? 0) + (samples[index] ?? 0);
  }
  return sums;
}

/** The offset from `from` to `to` at which `region` is most like `model`. Among near equals, the nearest to `middle`. */
function bestOffset(model: Float32Array, region: Float32Array, from: number, to: number, middle: number): number {
  let best = middle;
  let bestScore = 0;
  for (let offset = Math.max(0, from); offset <= Math.min(to, region.length - model.length); offset++) {
    let product = 0;
    let energy = 1e-12;
    for (let index = 0; index < model.length; index++) {
      const sample = region[offset + index] ?? 0;
      product += sample * (model[index] ?? 0);
      energy += sample * sample;
    }
    const score = (product / Math.sqrt(energy)) * (1 - (0.05 * Math.abs(offset - middle)) / middle);
    if (score > bestScore) {
      best = offset;
      bestScore = score;
    }
  }
  return best;
}

export class Stretcher {
  readonly #hop: number;
  readonly #travel: (samples: number) => number;
  readonly #window: Float32Array;
  readonly #pages = new Map<number, Samples>();
  /** The input positions of the middles of a group's grains. */
  #group: { index: number; inputPositions: number[] } | undefined;

  constructor(
    private readonly node: RetimeNode,
    private readonly type: SoundType,
    private readonly pull: (start: number, count: number) => Samples,
  ) {
    const hop = (this.#hop = 2 * COARSE * Math.round((HOP_SECONDS * type.sampleRate) / (2 * COARSE)));
    this.#travel = integralOf(node.speed);
    this.#window = Float32Array.from({ length: 2 * hop }, (_, index) => Math.sin((Math.PI * index) / (2 * hop)) ** 2);
  }

  read(start: number, count: number): Samples {
    const { speed, origin } = this.node;
    if (speed === -1) return this.#readInput(this.#exactInputPosition(start), 0, count, -1);
    const hop = this.#hop;
    const output = silence(this.type.channels, count);
    for (let grain = Math.floor((start - origin) / hop); origin + (grain - 1) * hop < start + count; grain++) {
      const offset = origin + (grain - 1) * hop - start;
      this.#readInput(this.#inputPositionOf(grain), -hop, 2 * hop, this.#directionOf(grain)).forEach(
        (samples, channel) => {
          const target = present(output[channel]);
          for (let index = Math.max(0, -offset); index < Math.min(2 * hop, count - offset); index++)
            target[offset + index] = (target[offset + index] ?? 0) + (samples[index] ?? 0) * (this.#window[index] ?? 0);
        },
      );
    }
    return output;
  }

  /**
   * Gives the input position that the speed curve puts at `position`. Going backwards, a position is the end of its
   * sample. The added thousandth keeps a split clip from rounding a half the other way.
   */
  #exactInputPosition(position: number): number {
    const { entry: inputStart, start, speed } = this.node;
    return (
      Math.round(inputStart + this.#travel(position - start) + 0.001) - Number(valueAt(speed, position - start) < 0)
    );
  }

  #directionOf(grain: number): number {
    const speed = valueAt(this.node.speed, this.node.origin + grain * this.#hop - this.node.start);
    return Math.abs(speed) < SLOWEST ? 0 : Math.sign(speed);
  }

  #inputPositionOf(grain: number): number {
    const index = Math.floor(grain / GROUP);
    if (index * GROUP === grain) return this.#exactInputPosition(this.node.origin + grain * this.#hop);
    if (this.#group?.index !== index) this.#group = { index, inputPositions: this.#placeGroup(index * GROUP) };
    return present(this.#group.inputPositions[grain - index * GROUP]);
  }

  /**
   * Places the grains of one group. Each is searched for roughly and then finely, where it best continues the one
   * before. The distance by which the last misses the next group's exact start is then spread over all of them.
   */
  #placeGroup(first: number): number[] {
    const hop = this.#hop;
    const reach = hop / 2;
    const inputPositions = [this.#inputPositionOf(first)];
    for (let grain = first + 1; grain <= first + GROUP; grain++) {
      const exact = this.#exactInputPosition(this.node.origin + grain * hop);
      const direction = this.#directionOf(grain);
      const model = this.#readMono(present(inputPositions.at(-1)), 0, hop, this.#directionOf(grain - 1));
      const region = this.#readMono(exact, -hop - reach, hop + 2 * reach, direction);
      const rough = COARSE * bestOffset(thinned(model), thinned(region), 0, Infinity, reach / COARSE);
      inputPositions.push(
        exact + direction * (bestOffset(model, region, rough - COARSE, rough + COARSE, reach) - reach),
      );
    }
    const step = this.#inputPositionOf(first + GROUP) - present(inputPositions.pop());
    return inputPositions.map((inputPosition, index) => inputPosition + Math.round((step * index) / GROUP));
  }

  #readMono(inputPosition: number, from: number, count: number, direction: number): Float32Array {
    return this.#readInput(inputPosition, from, count, direction).reduce((sum, channel) => {
      for (let index = 0; index < count; index++) sum[index] = (sum[index] ?? 0) + (channel[index] ?? 0);
      return sum;
    });
  }

  /** Gives the input at `inputPosition` + `direction` × (`from`, `from` + 1, …). */
  #readInput(inputPosition: number, from: number, count: number, direction: number): Samples {
    const piece = silence(this.type.channels, count);
    const start = direction < 0 ? inputPosition - from - count + 1 : inputPosition + from;
    for (let page = Math.floor(start / PAGE); direction !== 0 && page * PAGE < start + count; page++) {
      const samples = this.#pages.get(page) ?? this.pull(page * PAGE, PAGE);
      this.#pages.delete(page);
      if (this.#pages.set(page, samples).size > PAGES) this.#pages.delete(present(this.#pages.keys().next().value));
      const offset = start - page * PAGE;
      piece.forEach((channel, index) =>
        channel.set(present(samples[index]).subarray(Math.max(0, offset), offset + count), Math.max(0, -offset)),
      );
    }
    return direction < 0 ? piece.map((channel) => channel.reverse()) : piece;
  }
}
