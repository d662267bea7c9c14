import { inputsOf, type FrameNode } from '../graph/frame-graph.js';
import type { EffectStep } from '../graph/nodes.js';
import { soundNodesIn } from '../graph/sound-nodes.js';
import { copyPlanes } from '../kernels/plane-strips.js';
import type { MediaTable } from '../stream/media-info.js';
import type { Samples } from '../media/sound-reader.js';
import { SoundRenderer } from '../sound/sound-renderer.js';
import type { JobContext } from './job-context.js';
import type { SoundRun } from './sound-jobs.js';

export interface PreviewFrame {
  readonly leaseId: number;
  /** How many threads each decoder gets. A playback has one worker, so this is how it uses more cores. */
  readonly threads: number;
  readonly node: FrameNode;
  /** A frame that is likely to share what stays the same. */
  readonly neighbour: FrameNode | undefined;
  /** Whether this frame does not follow on from the lease's last one. */
  readonly jump: boolean;
  readonly media: MediaTable;
  /** Shared memory for the frame's planes, one after another. */
  readonly target: Uint8Array;
}

const stepsIn = (node: FrameNode): EffectStep[] => [
  ...(node.kind === 'effect' ? node.steps : []),
  ...inputsOf(node).flatMap(stepsIn),
];

export async function previewFrame(
  job: PreviewFrame,
  { leases, effects, onDamage, allowance }: JobContext,
): Promise<void> {
  await effects.prepare(stepsIn(job.node));
  const renderer = leases.picturesOf(job.leaseId, job.threads);
  renderer.allow(allowance / (leases.renderers.length - 1));
  if (job.jump) renderer.beginRun();
  using canvas = renderer.canvases.readable(renderer.render(job.node, job.neighbour, { media: job.media, onDamage }));
  copyPlanes(canvas, job.target);
}

/**
 * Renders some samples of a graph. If `key` is the same as in the lease's last call, the effects need no new pre-roll.
 */
export async function previewSound(
  { leaseId, key, run }: { leaseId: number; key: string; run: SoundRun },
  { leases, effects, descriptors, onDamage }: JobContext,
): Promise<Samples> {
  const type = JSON.stringify(run.type);
  if (leases.sounds.get(leaseId)?.type !== type) leases.release(leaseId);
  let sound = leases.sounds.get(leaseId);
  if (sound?.key !== key) {
    await effects.prepare([...soundNodesIn(run.graph)].filter((node) => node.kind === 'effect'));
    sound = {
      renderer: sound?.renderer ?? new SoundRenderer(run.type, descriptors, effects),
      type,
      key,
      graph: run.graph,
    };
    leases.sounds.set(leaseId, sound);
  }
  // A view would take its whole buffer along to the other thread.
  return sound.renderer
    .render(sound.graph, run.start ?? 0, run.length, { media: run.media, onDamage })
    .map((channel) => channel.slice());
}

export const endLease = (leaseId: number, { leases }: JobContext): void => leases.release(leaseId);
