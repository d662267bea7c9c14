// Final Cut's time remapping. A retimed item's `in` and `out` count the frames that it plays, and a graph maps those
// to the frames of its file.
import { valueAt, type Animated, type Keyframe, type Rate, type Time } from '@kinora/common';
import { timeOf } from '../../support/counting.js';
import { curveOf } from '../curves.js';

export interface Remap {
  /** The speed as a factor, which is below zero for playing backwards. */
  readonly speed: number;
  readonly variable: boolean;
  /** The file's frame for each frame that is played. */
  readonly graph: readonly Keyframe[];
}

/**
 * Gives a retimed item's source start and speed. `frames` is its length on the timeline. Backwards, the graph gives the
 * time at which a frame ends.
 */
export function retiming(
  { speed, variable, graph }: Remap,
  [from, to]: readonly [number, number],
  frames: number,
  fps: Rate,
): { in: Time; speed: Animated } {
  const result = (sourceFrame: number, firstSpeed: number, curve: Animated): { in: Time; speed: Animated } => ({
    in: timeOf(Math.max(0, firstSpeed < 0 ? sourceFrame - 1 : sourceFrame), fps),
    speed: curve,
  });
  if (graph.length < 2) {
    // Without a graph, some programs count `in` and `out` in the file's frames.
    const countsFileFrames =
      speed < 0 || speed === 0 || Math.abs(to - from - frames * speed) < Math.abs(to - from - frames);
    return result(
      speed < 0 ? (Math.abs(to - from - frames) < 1 ? to * -speed : to) : countsFileFrames ? from : from * speed,
      speed,
      speed,
    );
  }
  const slopes = graph.slice(1).flatMap((next, index) => {
    const key = graph[index] ?? next;
    const within = next.at > Math.max(key.at, from) && key.at < from + frames;
    return within
      ? {
          at: timeOf(Math.max(0, key.at - from), fps),
          value: (next.value - key.value) / (next.at - key.at) + 0,
          ease: 'hold' as const,
        }
      : [];
  });
  // The graph is rounded to whole frames, and a steady speed is not.
  const slope = slopes[0]?.value ?? speed;
  const steady =
    !variable && Math.abs(Math.abs(slope) - Math.abs(speed)) * frames <= 2
      ? Math.abs(speed) * (Math.sign(slope) || 1)
      : undefined;
  return result(valueAt(graph, from), slope, steady ?? curveOf(slopes) ?? speed);
}
