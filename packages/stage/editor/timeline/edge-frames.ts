import { integralOf, rate, type Rate } from '@kinora/common';
import type { Id, RowItem } from '@kinora/steam/editor-api';
import { mainRate, mirror } from '../state/mirror.js';
import { curveOf, perSecond } from '../state/time.js';

/** This is a frame of some footage, or of a nested sequence, that the viewer shows during a drag. */
export interface EdgeFrame {
  readonly label: string;
  readonly subject: { readonly asset: Id } | { readonly sequence: Id };
  readonly frame: number;
  readonly fps: Rate;
}

/** Gives a function from a timeline frame to the frame of its source that a clip would show there, as it lies now. */
export function sourceFramesOf(item: RowItem | undefined): (frame: number) => Omit<EdgeFrame, 'label'> | undefined {
  const clip = item && mirror().tables.clips.get(item.id);
  const content = clip?.content;
  if (!item?.clip || !content || !('asset' in content || 'sequence' in content)) return () => undefined;
  const fps = 'asset' in content ? (mirror().facts.get(content.asset)?.picture?.fps ?? rate(30)) : mainRate();
  const travel = integralOf(curveOf(clip.speed) ?? 1);
  const { sourceStart } = item.clip;
  return (frame) => {
    const seconds = sourceStart + travel(frame - item.start) / perSecond();
    return { subject: content, fps, frame: Math.max(0, Math.floor(seconds * perSecond(fps) + 1e-6)) };
  };
}

/** Gives a function that lists one edge's frame, or none for a clip without footage. */
export function edgeOf(item: RowItem | undefined, label: string): (frame: number) => EdgeFrame[] {
  const sourceFrameAt = sourceFramesOf(item?.clip?.picture ? item : undefined);
  return (frame) => {
    const found = sourceFrameAt(frame);
    return found ? [{ ...found, label }] : [];
  };
}
