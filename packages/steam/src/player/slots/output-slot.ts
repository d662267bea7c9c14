import type { Notifications } from '@kinora/common';
import type { BusFormat, Scheduler } from '@kinora/vault';
import type { Feed } from '../feed.js';

/** What a render process lends to its slot. */
export interface SlotContext {
  readonly scheduler: Scheduler;
  readonly notifications: Notifications;
  readonly signal: AbortSignal | undefined;
  /** Where to write. Its folder is the slot's own, for any files that it needs on the way. */
  readonly path: string;
  /** Says how many frames are to be computed, when that is not all of them. */
  readonly onPlan: (frames: number) => void;
  /** Reports that many more of them as done. */
  readonly onAdvance: (frames: number) => void;
}

/** Some frames of an output, and where they come from. `start` counts the timeline's frames. */
export interface Part {
  readonly start: number;
  readonly frames: number;
  readonly from: 'copied' | 'cached' | 'encoded';
  /** For frames that are not copied: why not. */
  readonly reasons: readonly string[];
}

/** Takes a timeline's frames and sound, by ordering jobs for them. Both methods give the parts of the output. */
export interface OutputSlot {
  /** What it wants the timeline rendered in, where that is not for the timeline to say. */
  readonly format?: BusFormat;
  plan(feed: Feed, context: Pick<SlotContext, 'scheduler' | 'signal'>): Promise<Part[]>;
  write(feed: Feed, context: SlotContext): Promise<Part[]>;
}
