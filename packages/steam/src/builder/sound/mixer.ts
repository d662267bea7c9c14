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

/** The loudness to which the whole output is brought. `span` counts the timeline's samples. */
export interface Mastering {
  readonly target: number;
  readonly ceiling: number;
  readonly span: SampleRange;
}

/** Wires the audio bus that is mapped to the output, for any range of samples. */
export class Mixer {
  /**
   * `gains` holds what has been measured, and `unmeasured` what can be measured next. Both go by the keys of loudness
   * goals.
   */
  readonly gains = new Map<string, number>();
  readonly unmeasured = new Map<string, UnmeasuredSound>();
  /** A preview cannot wait for measuring, and goes by these gains. A gain that is lacking is 0. */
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

  /**
   * Wires the sound of a range. `samples` count from the start of the timeline, and the graph's positions from
   * `samples.start`.
   */
  graphFor(samples: SampleRange): SoundNode {
    const { routing } = this.fixture;
    const deaf: SequenceClock = {
      grid: this.grid,
      runStart: samples.start,
      sequenceToTimeline: ZERO,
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
        { ...goal, key: '', keyframeOrigin: ZERO, span: widenRange(span, samples.start, -samples.start) },
        deaf,
      );
    }
    return sound({ start: 0, end: samples.end - samples.start });
  }

  #bus({ bus, timedEffects, inputs }: BusTree, clock: SequenceClock): WiredSound {
    const { segments, routing, resolver, end } = this.fixture;
    if (bus.mute) return () => SILENCE;
    const takes = (voice: Voice): boolean =>
      (voice.bus !== undefined && routing.buses.has(voice.bus) ? voice.bus : 'audio') === bus.id;
    const sum: WiredSound = (range) => {
      const clips = mixOf(voicesIn(segments, clock, range, resolver.catalog), takes, range, clock);
      const all = [clips, ...inputs.map((input) => this.#bus(input, clock)(range))].filter(
        (node) => node.kind !== 'sum' || node.parts.length > 0,
      );
      return all.length > 1 ? { kind: 'sum', parts: all.map((input) => ({ ...range, input })) } : (all[0] ?? SILENCE);
    };
    const treated = withEffects(sum, timedEffects, clock, { start: ZERO, end }, '');
    return withLevels(
      treated,
      [
        [bus.gain ?? 0, ZERO],
        [bus.pan ?? 0, ZERO],
      ],
      clock,
      resolver.catalog,
    );
  }

  /**
   * Brings a sound to a loudness, by a limiter with the measured gain. While that gain is unknown, the sound is silent
   * and is listed in `unmeasured`.
   */
  #normalized(
    sound: WiredSound,
    { key, span, target: levels, ceiling, keyframeOrigin, active }: LoudnessGoal,
    clock: SequenceClock,
  ): WiredSound {
    const target = valueAt(levels, -Infinity);
    const limited = (gain: Animated, where?: SampleRange): WiredSound =>
      withEffect(sound, builtInEffect(this.fixture.resolver.catalog, 'limiter', { gain, ceiling }), clock, {
        keyframeOrigin,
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
      // If wiring it met another unmeasured sound, this one must wait until that has been measured.
      if (this.#misses === misses) this.unmeasured.set(key, { graph, span, target });
      return SILENCE;
    };
  }
}
