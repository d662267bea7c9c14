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
  for (let at = 0; at < sums.length * COARSE; at++)
    sums[Math.floor(at / COARSE)] = (sums[Math.floor(at / COARSE)] ?? 0) + (samples[at] ?? 0);
  return sums;
}

/** The offset from `from` to `to` at which `region` is most like `model`. Among near equals, the nearest to `middle`. */
function bestOffset(model: Float32Array, region: Float32Array, from: number, to: number, middle: number): number {
  let best = middle;
  let bestScore = 0;
  for (let offset = Math.max(0, from); offset <= Math.min(to, region.length - model.length); offset++) {
    let product = 0;
    let energy = 1e-12;
    for (let at = 0; at < model.length; at++) {
      const sample = region[offset + at] ?? 0;
      product += sample * (model[at] ?? 0);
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
  #group: { index: number; places: number[] } | undefined;

  constructor(
    private readonly node: RetimeNode,
    private readonly type: SoundType,
    private readonly pull: (start: number, count: number) => Samples,
  ) {
    const hop = (this.#hop = 2 * COARSE * Math.round((HOP_SECONDS * type.sampleRate) / (2 * COARSE)));
    this.#travel = integralOf(node.speed);
    this.#window = Float32Array.from({ length: 2 * hop }, (_, at) => Math.sin((Math.PI * at) / (2 * hop)) ** 2);
  }

  read(start: number, count: number): Samples {
    const { speed, origin } = this.node;
    if (speed === -1) return this.#piece(this.#exactPlace(start), 0, count, -1);
    const hop = this.#hop;
    const output = silence(this.type.channels, count);
    for (let grain = Math.floor((start - origin) / hop); origin + (grain - 1) * hop < start + count; grain++) {
      const offset = origin + (grain - 1) * hop - start;
      this.#piece(this.#placeOf(grain), -hop, 2 * hop, this.#wayOf(grain)).forEach((samples, channel) => {
        const target = present(output[channel]);
        for (let at = Math.max(0, -offset); at < Math.min(2 * hop, count - offset); at++)
          target[offset + at] = (target[offset + at] ?? 0) + (samples[at] ?? 0) * (this.#window[at] ?? 0);
      });
    }
    return output;
  }

  /** Going backwards, a position is the end of its sample. The hair keeps a split clip from rounding a half another way. */
  #exactPlace(position: number): number {
    const { entry, start, speed } = this.node;
    return Math.round(entry + this.#travel(position - start) + 0.001) - Number(valueAt(speed, position - start) < 0);
  }

  #wayOf(grain: number): number {
    const speed = valueAt(this.node.speed, this.node.origin + grain * this.#hop - this.node.start);
    return Math.abs(speed) < SLOWEST ? 0 : Math.sign(speed);
  }

  #placeOf(grain: number): number {
    const index = Math.floor(grain / GROUP);
    if (index * GROUP === grain) return this.#exactPlace(this.node.origin + grain * this.#hop);
    if (this.#group?.index !== index) this.#group = { index, places: this.#plan(index * GROUP) };
    return present(this.#group.places[grain - index * GROUP]);
  }

  #plan(first: number): number[] {
    const hop = this.#hop;
    const reach = this.#hop / 2;
    const places = [this.#placeOf(first)];
    for (let grain = first + 1; grain <= first + GROUP; grain++) {
      const exact = this.#exactPlace(this.node.origin + grain * hop);
      const way = this.#wayOf(grain);
      const model = this.#mono(present(places.at(-1)), 0, hop, this.#wayOf(grain - 1));
      const region = this.#mono(exact, -hop - reach, hop + 2 * reach, way);
      const rough = COARSE * bestOffset(thinned(model), thinned(region), 0, Infinity, reach / COARSE);
      places.push(exact + way * (bestOffset(model, region, rough - COARSE, rough + COARSE, reach) - reach));
    }
    const step = this.#placeOf(first + GROUP) - present(places.pop());
    return places.map((place, at) => place + Math.round((step * at) / GROUP));
  }

  #mono(place: number, from: number, count: number, way: number): Float32Array {
    return this.#piece(place, from, count, way).reduce((sum, channel) => {
      for (let at = 0; at < count; at++) sum[at] = (sum[at] ?? 0) + (channel[at] ?? 0);
      return sum;
    });
  }

  /** The input at `place` + `way` × (`from`, `from` + 1, …). */
  #piece(place: number, from: number, count: number, way: number): Samples {
    const piece = silence(this.type.channels, count);
    const start = way < 0 ? place - from - count + 1 : place + from;
    for (let page = Math.floor(start / PAGE); way !== 0 && page * PAGE < start + count; page++) {
      const samples = this.#pages.get(page) ?? this.pull(page * PAGE, PAGE);
      this.#pages.delete(page);
      if (this.#pages.set(page, samples).size > PAGES) this.#pages.delete(present(this.#pages.keys().next().value));
      const offset = start - page * PAGE;
      piece.forEach((channel, at) =>
        channel.set(present(samples[at]).subarray(Math.max(0, offset), offset + count), Math.max(0, -offset)),
      );
    }
    return way < 0 ? piece.map((channel) => channel.reverse()) : piece;
  }
}
