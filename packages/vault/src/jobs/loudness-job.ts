import { clamp, present } from '@kinora/common';
import type { SoundEffect } from '../graph/sound-nodes.js';
import { LoudnessMeter } from '../sound/loudness-meter.js';
import type { JobContext } from './job-context.js';
import { blocksOf, type SoundRun } from './sound-jobs.js';

const NEAR_ENOUGH = 0.1;
const MAX_PASSES = 8;
/** Peaks between samples are seldom more than this many decibels over them. */
const HEADROOM = 3;

/** `reached` is undefined for silence. */
export interface Normalization {
  readonly gain: number;
  readonly reached: number | undefined;
}

/** Finds the gain at which a run's graph, which is a limiter, has a loudness. */
export async function findLoudness(
  { run, target }: { run: SoundRun & { graph: SoundEffect }; target: number },
  context: JobContext,
): Promise<Normalization> {
  const { graph } = run;
  const gainControl = present(graph.controls.gain);
  const { curve: ceiling } = present(graph.controls.ceiling);
  const measure = async (gain?: number): Promise<LoudnessMeter> => {
    const meter = new LoudnessMeter(run.type);
    const measuredGraph =
      gain === undefined
        ? graph.input
        : { ...graph, controls: { ...graph.controls, gain: { ...gainControl, curve: gain } } };
    for await (const block of blocksOf({ ...run, graph: measuredGraph }, context)) meter.add(block);
    return meter;
  };
  // The gain moves in steps of 0.1 dB, so that a small edit mostly leaves the gain, and with it the cached sound, as it
  // was.
  const roundedGain = (gain: number): number => clamp(Math.round(10 * gain) / 10, gainControl.min, gainControl.max);

  const unlimited = await measure();
  const initialLoudness = unlimited.integrated();
  if (initialLoudness === undefined) return { gain: 0, reached: undefined };
  // The gain may lift quiet parts over the absolute gate.
  let gain = roundedGain(2 * target - initialLoudness - (unlimited.integrated(target - initialLoudness) ?? target));
  if (typeof ceiling === 'number' && 20 * Math.log10(unlimited.peak) + gain + HEADROOM < ceiling)
    return { gain, reached: unlimited.integrated(gain) };

  // What the limiter takes away must be made up for.
  for (let pass = 1, last: { gain: number; reached: number } | undefined; ; pass++) {
    const reached = (await measure(gain)).integrated() ?? target;
    const slope = last ? clamp((reached - last.reached) / (gain - last.gain), 0.1, 1) : 1;
    const next = roundedGain(gain + (target - reached) / slope);
    if (Math.abs(target - reached) <= NEAR_ENOUGH || pass === MAX_PASSES || next === gain) return { gain, reached };
    last = { gain, reached };
    gain = next;
  }
}
