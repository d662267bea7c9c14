import type { EffectHost } from '../effects/effect-host.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import type { SoundNode } from '../graph/sound-nodes.js';
import { PictureRenderer } from '../render/picture-renderer.js';
import type { SoundRenderer } from '../sound/sound-renderer.js';

/** The renderers of a worker: one for runs of frames, and one for each stream that plays, which keeps its place. */
export class LeasedRenderers implements Disposable {
  readonly shared: PictureRenderer;
  readonly sounds = new Map<number, { renderer: SoundRenderer; type: string; key: string; graph: SoundNode }>();
  readonly #pictures = new Map<number, PictureRenderer>();

  constructor(
    private readonly descriptors: DescriptorPool,
    private readonly effects: EffectHost,
  ) {
    this.shared = new PictureRenderer(descriptors, effects);
  }

  get renderers(): PictureRenderer[] {
    return [this.shared, ...this.#pictures.values()];
  }

  picturesOf(leaseId: number, threads: number): PictureRenderer {
    let renderer = this.#pictures.get(leaseId);
    if (!renderer)
      this.#pictures.set(leaseId, (renderer = new PictureRenderer(this.descriptors, this.effects, threads)));
    return renderer;
  }

  release(leaseId: number): void {
    this.#pictures.get(leaseId)?.[Symbol.dispose]();
    this.sounds.get(leaseId)?.renderer[Symbol.dispose]();
    this.#pictures.delete(leaseId);
    this.sounds.delete(leaseId);
  }

  [Symbol.dispose](): void {
    for (const leaseId of [...this.#pictures.keys(), ...this.sounds.keys()]) this.release(leaseId);
    this.shared[Symbol.dispose]();
  }
}
