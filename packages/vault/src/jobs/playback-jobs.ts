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
  readonly seat: number;
  /** For each decoder. A stream has one worker, so this is how it uses more cores. */
  readonly threads: number;
  readonly node: FrameNode;
  /** A frame that is likely to share what stays the same. */
  readonly neighbour: FrameNode | undefined;
  /** Whether it does not go on from the seat's last frame. */
  readonly jump: boolean;
  readonly media: MediaTable;
  /** Shared memory for its planes, one after another. */
  readonly target: Uint8Array;
}

const stepsIn = (node: FrameNode): EffectStep[] => [
  ...(node.kind === 'effect' ? node.steps : []),
  ...inputsOf(node).flatMap(stepsIn),
];

export async function previewFrame(
  job: PreviewFrame,
  { seats, effects, onDamage, allowance }: JobContext,
): Promise<void> {
  await effects.prepare(stepsIn(job.node));
  const renderer = seats.picturesOf(job.seat, job.threads);
  renderer.allow(allowance / (seats.renderers.length - 1));
  if (job.jump) renderer.beginRun();
  using canvas = renderer.canvases.readable(renderer.render(job.node, job.neighbour, { media: job.media, onDamage }));
  copyPlanes(canvas, job.target);
}

/** Some samples of a graph. Under the same `key` as the seat's last, its effects go on without a new pre-roll. */
export async function previewSound(
  { seat, key, run }: { seat: number; key: string; run: SoundRun },
  { seats, effects, descriptors, onDamage }: JobContext,
): Promise<Samples> {
  const type = JSON.stringify(run.type);
  if (seats.sounds.get(seat)?.type !== type) seats.leave(seat);
  let own = seats.sounds.get(seat);
  if (own?.key !== key) {
    await effects.prepare([...soundNodesIn(run.graph)].filter((node) => node.kind === 'effect'));
    own = { renderer: own?.renderer ?? new SoundRenderer(run.type, descriptors, effects), type, key, graph: run.graph };
    seats.sounds.set(seat, own);
  }
  // A view would take its whole buffer along to the other thread.
  return own.renderer
    .render(own.graph, run.start ?? 0, run.length, { media: run.media, onDamage })
    .map((channel) => channel.slice());
}

export const endLease = (seat: number, { seats }: JobContext): void => seats.leave(seat);
