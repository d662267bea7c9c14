import type { Scheduler } from '@kinora/vault';
import type { Feed } from '../feed.js';

/** What a render process lends to its slot. */
export interface SlotContext {
  readonly scheduler: Scheduler;
  readonly signal: AbortSignal | undefined;
  /** Where to write. Its folder is the slot's own, for any files that it needs on the way. */
  readonly path: string;
  /** Reports that many more frames as done. */
  readonly onAdvance: (frames: number) => void;
}

/** Takes a timeline's frames and sound, by ordering jobs for them. */
export type OutputSlot = (feed: Feed, context: SlotContext) => Promise<void>;
