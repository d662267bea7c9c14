import type { Notifications } from '@kinora/common';
import type { Scheduler } from '@kinora/vault';
import type { OutputRequirements, RenderSource } from '../../render-source.js';

/** What a render process lends to its slot. */
export interface SlotContext {
  readonly scheduler: Scheduler;
  readonly notifications: Notifications;
  readonly signal: AbortSignal | undefined;
  /** Where to write. Any other file in its folder is delivered too. */
  readonly path: string;
  /** A folder for the files that the slot needs on the way. */
  readonly scratch: string;
  /** Says how many frames are to be computed, when that is not all of them. */
  readonly onPlan: (frames: number) => void;
  /** Reports that many more of them as done. */
  readonly onAdvance: (frames: number) => void;
}

/** Some frames of an output, and where they come from. `start` counts the timeline's frames. */
export interface OutputPart {
  readonly start: number;
  readonly frames: number;
  readonly from: 'copied' | 'cached' | 'encoded';
  /** For frames that are not copied: why not. */
  readonly reasons: readonly string[];
}

export const framesFrom = (parts: readonly OutputPart[], origin: OutputPart['from']): number =>
  parts.reduce((sum, { from, frames }) => sum + (from === origin ? frames : 0), 0);

/** Takes a timeline's frames and sound, by ordering jobs for them. Both methods give the parts of the output. */
export interface OutputSlot {
  readonly demand: OutputRequirements;
  /** What it takes besides any picture. */
  readonly streams: readonly ('sound' | 'subtitles')[];
  /** For a slot that writes a file for each frame: their paths, by the output's. */
  readonly series?: (feed: RenderSource, path: string) => string[];
  plan(feed: RenderSource, context: Pick<SlotContext, 'scheduler' | 'signal'>): Promise<OutputPart[]>;
  write(feed: RenderSource, context: SlotContext): Promise<OutputPart[]>;
}

/** A slot that computes every frame. */
export function plainSlot(
  demand: OutputRequirements,
  write: (feed: RenderSource, context: SlotContext) => Promise<unknown>,
  streams: OutputSlot['streams'] = [],
): OutputSlot {
  const whole = (feed: RenderSource): OutputPart[] => [
    {
      start: feed.frames.start,
      frames: feed.length,
      from: 'encoded',
      reasons: ['this format is neither copied nor cached'],
    },
  ];
  return {
    demand,
    streams,
    plan: (feed) => Promise.resolve(whole(feed)),
    write: (feed, context) => write(feed, context).then(() => whole(feed)),
  };
}
