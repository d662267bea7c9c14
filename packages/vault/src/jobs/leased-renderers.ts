import type { EffectHost } from '../effects/effect-host.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import type { SoundNode } from '../graph/sound-nodes.js';
import { PictureRenderer } from '../render/picture-renderer.js';
import type { SoundRenderer } from '../sound/sound-renderer.js';

/** The renderers of a worker: one for runs of frames, and one for each stream that plays, which keeps its place. */
export class LeasedRenderers implements Disposable {
  readonly own: PictureRenderer;
  readonly sounds = new Map<number, { renderer: SoundRenderer; type: string; key: string; graph: SoundNode }>();
  readonly #pictures = new Map<number, PictureRenderer>();

  constructor(
    private readonly descriptors: DescriptorPool,
    private readonly effects: EffectHost,
  ) {
    this.own = new PictureRenderer(descriptors, effects);
  }

  get renderers(): PictureRenderer[] {
    return [this.own, ...this.#pictures.values()];
  }

  picturesOf(seat: number, threads: number): PictureRenderer {
    let renderer = this.#pictures.get(seat);
    if (!renderer) this.#pictures.set(seat, (renderer = new PictureRenderer(this.descriptors, this.effects, threads)));
    return renderer;
  }

  leave(seat: number): void {
    this.#pictures.get(seat)?.[Symbol.dispose]();
    this.sounds.get(seat)?.renderer[Symbol.dispose]();
    this.#pictures.delete(seat);
    this.sounds.delete(seat);
  }

  [Symbol.dispose](): void {
    for (const seat of [...this.#pictures.keys(), ...this.sounds.keys()]) this.leave(seat);
    this.own[Symbol.dispose]();
  }
}
