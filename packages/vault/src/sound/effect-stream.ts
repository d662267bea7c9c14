import { clamp, integralOf, present, valueAt } from '@kinora/common';
import type { AnyDefinition } from '../effects/define.js';
import type { SoundBlock } from '../effects/definition.js';
import { runGuarded } from '../effects/effect-host.js';
import type { SoundEffect, SoundNode } from '../graph/sound-nodes.js';
import type { SoundType } from '../stream/stream-type.js';
import type { Samples } from '../media/sound-reader.js';

export const BLOCK_SAMPLES = 16384;
/** How long an effect with a span takes to set in, and to leave off. */
const RAMP_SECONDS = 0.005;

export type Pull = (node: SoundNode, start: number, count: number) => Samples;

function sampled(start: number, count: number, at: (position: number) => number): Float64Array {
  const values = new Float64Array(count);
  for (let index = 0; index < count; index++) values[index] = at(start + index);
  return values;
}

/** Runs one sound effect. Asked for anything but what comes next, it starts afresh, its pre-roll earlier. */
export class EffectStream {
  #process: ((block: SoundBlock<string>) => void) | undefined;
  #position = NaN;
  /** The input from `#position` up to what has been looked ahead to. */
  #waiting: Samples = [];

  constructor(
    private readonly node: SoundEffect,
    private readonly definition: AnyDefinition,
    private readonly type: SoundType,
    private readonly pull: Pull,
    private readonly onRunUp: () => void,
  ) {}

  read(start: number, count: number): Samples {
    const { span, input } = this.node;
    if (span && (start >= span.end || start + count <= span.start)) return this.pull(input, start, count);
    if (start !== this.#position) this.#restart(start);
    const ramp = RAMP_SECONDS * this.type.sampleRate;
    if (!span || (start >= span.start + ramp && start + count <= span.end - ramp)) return this.#advance(count);
    const dry: Float32Array[] = [];
    return this.#advance(count, dry).map((wet, channel) =>
      wet.map((sample, at) => {
        const drySample = dry[channel]?.[at] ?? 0;
        return (
          drySample +
          (sample - drySample) * clamp(Math.min(start + at - span.start, span.end - start - at) / ramp, 0, 1)
        );
      }),
    );
  }

  #restart(position: number): void {
    const { node, definition, type } = this;
    this.#process = runGuarded(node, () => definition.sound?.({ ...type, values: JSON.parse(node.values) as never }));
    this.#position = position - node.preRoll;
    this.#waiting = node.lookAhead > 0 && !node.side ? this.pull(node.input, this.#position, node.lookAhead) : [];
    while (this.#position < position) {
      this.onRunUp();
      this.#advance(Math.min(BLOCK_SAMPLES, position - this.#position));
    }
  }

  /** Processes the next samples. `dry` gets a copy of the input. */
  #advance(count: number, dry?: Float32Array[]): Samples {
    const { node, type } = this;
    const start = this.#position;
    this.#position += count;
    const ahead = this.pull(node.side ?? node.input, start + node.lookAhead, count);
    const channels = node.side ? this.pull(node.input, start, count) : this.#delayed(ahead);
    dry?.push(...channels.map((channel) => channel.slice()));
    const { origin = 0 } = node;
    const block: SoundBlock<string> = {
      channels,
      ahead,
      time: (start - origin) / type.sampleRate,
      curve: (name) => {
        const { curve, min, max } = present(node.controls[name], `the number "${name}"`);
        if (typeof curve === 'number') return new Float64Array(count).fill(curve);
        return sampled(start, count, (position) => clamp(valueAt(curve, position), min, max));
      },
      integral: (name) => {
        const integral = integralOf(present(node.controls[name], `the number "${name}"`).curve);
        const before = integral(origin);
        return sampled(start, count, (position) => (integral(position) - before) / type.sampleRate);
      },
    };
    runGuarded(node, () => {
      (this.#process as (block: SoundBlock<string>) => void)(block);
      if (node.plugin && !channels.every((channel) => channel.every(Number.isFinite)))
        throw new Error('it gave a sample that is not a number');
    });
    return channels;
  }

  #delayed(ahead: Samples): Samples {
    if (this.#waiting.length === 0) return ahead;
    return this.#waiting.map((waiting, channel) => {
      const fresh = present(ahead[channel]);
      const joined = new Float32Array(waiting.length + fresh.length);
      joined.set(waiting);
      joined.set(fresh, waiting.length);
      waiting.set(joined.subarray(fresh.length));
      return joined.subarray(0, fresh.length);
    });
  }
}
