// This is what passes between the scheduler and a worker.
import type { ErrorData, Time } from '@kinora/common';
import type { PluginName } from '../effects/plugin-loader.js';

/** The places in a worker's `control`. A worker deep in a loop reads no messages, and killing it inside libav is unsafe. */
export const CONTROL = { cancelled: 0, held: 1, pulse: 2, lowerPriority: 3 } as const;

export interface WorkerSettings {
  readonly plugins: readonly PluginName[];
  /** This is shared memory. The worker counts up `pulse` while it makes progress, and the scheduler sets the rest. */
  readonly control: Int32Array;
}

export interface Assignment {
  readonly kind: string;
  readonly input: unknown;
  /** How many bytes of pictures the worker may keep. */
  readonly allowance: number;
}

/** A job has met a damaged file. Its result is used, but not cached. */
export interface Damage {
  readonly file: string;
  readonly time: Time;
  /** With this, the file is whole, but this effect of a plug-in has read it, and no key covers it. */
  readonly readBy?: string | undefined;
}

export type WorkerReply =
  | {
      readonly result: unknown;
      readonly damage: readonly Damage[];
      /** What the worker now holds in pictures and decoders. */
      readonly bytes: number;
      /** How many frames the job has decoded. */
      readonly decoded: number;
    }
  /** `systemCode` lets the caller, who knows what the job was for, explain a failed write. */
  | { readonly error: ErrorData; readonly systemCode: string | undefined };

/** A worker sends this while a job runs. */
export interface JobProgress {
  readonly advanced: number;
}
