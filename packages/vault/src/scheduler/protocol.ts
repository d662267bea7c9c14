// What passes between the scheduler and a worker.
import type { ErrorData, Time } from '@kinora/common';
import type { JobKind } from '../jobs/catalog.js';

export interface Assignment {
  readonly kind: JobKind;
  readonly input: unknown;
  /** Shared memory, set to 1 to cancel. A worker deep in a loop reads no messages, and killing it inside libav is unsafe. */
  readonly cancelled: Int32Array;
}

export interface Damage {
  readonly file: string;
  readonly time: Time;
}

export type Outcome =
  | { readonly result: unknown; readonly damage: readonly Damage[] }
  /** `systemCode` lets the caller, who knows what the job was for, explain a failed write. */
  | { readonly error: ErrorData; readonly systemCode: string | undefined };

/** Sent while a job runs. */
export interface Advance {
  readonly advanced: number;
}
