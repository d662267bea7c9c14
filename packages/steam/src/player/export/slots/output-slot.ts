import type { Notifications } from '@kinora/common';
import type { Scheduler } from '@kinora/vault';
import type { OutputRequirements, RenderSource } from '../../render-source.js';

/** What a render process lends to its slot. */
export interface SlotContext {
  readonly scheduler: Scheduler;
  readonly notifications: Notifications;
  readonly signal: AbortSignal | undefined;
  /** The file to write. Any other file in its folder is delivered too. */
  readonly path: string;
  /** A folder for the files that the slot needs on the way. */
  readonly scratch: string;
  /** Says how many frames are to be computed, when that is not all of them. */
  readonly onPlan: (frames: number) => void;
  /** Reports so many more frames as done. */
  readonly onAdvance: (frames: number) => void;
}

/** Some frames of an output, and where they come from. `start` counts the timeline's frames. */
export interface OutputPart {
  readonly start: number;
  readonly frames: number;
  readonly from: 'copied' | 'cached' | 'encoded';
  /** These say why the frames are not copied, if they are not. */
  readonly reasons: readonly string[];
}

export const framesFrom = (parts: readonly OutputPart[], origin: OutputPart['from']): number =>
  parts.reduce((sum, { from, frames }) => sum + (from === origin ? frames : 0), 0);

/** Takes a timeline's frames and sound, by ordering jobs for them. Both methods give the parts of the output. */
export interface OutputSlot {
  readonly requirements: OutputRequirements;
  /** The streams that the output holds besides any picture. */
  readonly streams: readonly ('sound' | 'subtitles')[];
  /** A slot that writes a file for each frame lists their paths here, given the output's path. */
  readonly series?: (renderSource: RenderSource, path: string) => string[];
  plan(renderSource: RenderSource, context: Pick<SlotContext, 'scheduler' | 'signal'>): Promise<OutputPart[]>;
  write(renderSource: RenderSource, context: SlotContext): Promise<OutputPart[]>;
}

/** Makes a slot that computes every frame. */
export function plainSlot(
  requirements: OutputRequirements,
  write: (renderSource: RenderSource, context: SlotContext) => Promise<unknown>,
  streams: OutputSlot['streams'] = [],
): OutputSlot {
  const whole = (renderSource: RenderSource): OutputPart[] => [
    {
      start: renderSource.frames.start,
      frames: renderSource.length,
      from: 'encoded',
      reasons: ['this format is neither copied nor cached'],
    },
  ];
  return {
    requirements,
    streams,
    plan: (renderSource) => Promise.resolve(whole(renderSource)),
    write: (renderSource, context) => write(renderSource, context).then(() => whole(renderSource)),
  };
}
