import { Grid, rate, valueAt, ZERO, type Animated } from '@kinora/common';
import type { SoundEffect, SoundNode } from '@kinora/vault';
import type { Id } from '../../session/model.js';
import type { Fixture } from '../fixture.js';
import type { BusTree } from '../routing.js';
import {
  meets,
  SILENCE,
  widenRange,
  withEffects,
  withEffect,
  type SequenceClock,
  type LoudnessGoal,
  type SampleRange,
  type WiredSound,
} from './chain.js';
import { builtInEffect, withLevels } from './levels.js';
import { mixOf, voicesIn, type Voice } from './voices.js';

/** A sound whose loudness must be known before a graph is right. `graph` is its limiter, over `span`. */
export interface UnmeasuredSound {
  readonly graph: SoundEffect;
  readonly span: SampleRange;
  readonly target: number;
}

/** Normalises all that is put out. `span` counts the timeline's samples. */
export interface Mastering {
  readonly target: number;
  readonly ceiling: number;
  readonly span: SampleRange;
}

/** Wires the audio bus that is mapped to the output, for any range of samples. */
export class Mixer {
  /** The gains that have been measured, and what can be measured next. Both are by one key. */
  readonly gains = new Map<string, number>();
  readonly unmeasured = new Map<string, UnmeasuredSound>();
  /** For a preview, which cannot wait: the gains to go by. One that is lacking is 0. */
  provisional: ReadonlyMap<string, number> | undefined;
  readonly grid: Grid;
  #misses = 0;

  constructor(
    private readonly fixture: Fixture,
    sampleRate: number,
    private readonly mastering?: Mastering,
  ) {
    this.grid = new Grid(rate(sampleRate));
  }

  /** `samples` count from the start of the timeline, and the graph's positions from their own start. */
  graphFor(samples: SampleRange): SoundNode {
    const { routing } = this.fixture;
    const deaf: SequenceClock = {
      grid: this.grid,
      origin: samples.start,
      shift: ZERO,
      path: '',
      listen: undefined,
      normalized: (...args) => this.#normalized(...args),
    };
    // What is listened to is itself heard without listening, so that no two buses can wait for each other.
    const listen = (id: Id): WiredSound => {
      const tree = routing.buses.get(id);
      return tree ? this.#bus(tree, deaf) : () => SILENCE;
    };
    let sound = this.#bus(routing.audio, { ...deaf, listen });
    if (this.mastering) {
      const { span, ...goal } = this.mastering;
      sound = this.#normalized(
        sound,
        { ...goal, key: '', zero: ZERO, span: widenRange(span, samples.start, -samples.start) },
        deaf,
      );
    }
    return sound({ start: 0, end: samples.end - samples.start });
  }

  #bus({ bus, applied, inputs }: BusTree, frame: SequenceClock): WiredSound {
    const { segments, routing, resolver, end } = this.fixture;
    if (bus.mute) return () => SILENCE;
    const takes = (voice: Voice): boolean =>
      (voice.bus !== undefined && routing.buses.has(voice.bus) ? voice.bus : 'audio') === bus.id;
    const sum: WiredSound = (range) => {
      const own = mixOf(voicesIn(segments, frame, range, resolver.catalog), takes, range, frame);
      const all = [own, ...inputs.map((input) => this.#bus(input, frame)(range))].filter(
        (node) => node.kind !== 'sum' || node.parts.length > 0,
      );
      return all.length > 1 ? { kind: 'sum', parts: all.map((input) => ({ ...range, input })) } : (all[0] ?? SILENCE);
    };
    const treated = withEffects(sum, applied, frame, { start: ZERO, end }, '');
    return withLevels(
      treated,
      [
        [bus.gain ?? 0, ZERO],
        [bus.pan ?? 0, ZERO],
      ],
      frame,
      resolver.catalog,
    );
  }

  #normalized(
    sound: WiredSound,
    { key, span, target: levels, ceiling, zero, active }: LoudnessGoal,
    frame: SequenceClock,
  ): WiredSound {
    const target = valueAt(levels, -Infinity);
    const limited = (gain: Animated, where?: SampleRange): WiredSound =>
      withEffect(sound, builtInEffect(this.fixture.resolver.catalog, 'limiter', { gain, ceiling }), frame, {
        zero,
        active: where,
      });
    const following = (gain: number): Animated =>
      typeof levels === 'number' ? gain : levels.map((level) => ({ ...level, value: gain + level.value - target }));
    return (range) => {
      const gain = this.provisional ? (this.provisional.get(key) ?? 0) : this.gains.get(key);
      if (gain !== undefined || span.end <= span.start || (active && !meets(active, range)))
        return limited(following(gain ?? 0), active)(range);
      const misses = ++this.#misses;
      if (this.unmeasured.has(key)) return SILENCE;
      const graph = limited(0)(span) as SoundEffect;
      // It must wait for any that lie within it.
      if (this.#misses === misses) this.unmeasured.set(key, { graph, span, target });
      return SILENCE;
    };
  }
}
