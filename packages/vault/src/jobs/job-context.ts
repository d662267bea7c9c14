import type { Time } from '@kinora/common';
import type { EffectHost } from '../effects/effect-host.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import type { MediaInfo } from '../stream/media-info.js';
import type { Checkpoint } from '../media/packet-scan.js';
import type { PictureRenderer } from '../render/picture-renderer.js';
import type { LeasedRenderers } from './leased-renderers.js';

/** What a worker lends to the job that it runs. */
export interface JobContext {
  readonly descriptors: DescriptorPool;
  readonly effects: EffectHost;
  readonly pictures: PictureRenderer;
  readonly leases: LeasedRenderers;
  /** How many bytes of pictures the worker may keep. */
  readonly allowance: number;
  readonly checkpoint: Checkpoint;
  /** Reports that much more of the job as done, in the job's own unit. */
  readonly advance: (amount: number) => void;
  readonly onDamage: (media: MediaInfo, time: Time) => void;
}
