// This is the farm as the other layers see it. It holds only types, so importing it loads no Redis client.
import type { JobInput } from '../jobs/catalog.js';
import type { StreamOptions } from '../scheduler/calculation-stream.js';

export type ChunkJob = JobInput<'encodePicture'>;

/** What one node has done for a render. */
export interface NodeShare {
  readonly name: string;
  readonly chunks: number;
  readonly frames: number;
  /** The time that the node spent encoding, summed over its threads. */
  readonly seconds: number;
}

export interface Farm {
  /** Does what a scheduler's stream of `encodePicture` jobs does, on other machines. No two chunks may share a key. */
  encode(
    count: number,
    inputOf: (index: number) => ChunkJob,
    options: Pick<StreamOptions, 'signal' | 'onAdvance' | 'onDone'>,
  ): Promise<void>;
}
