import type { Rate } from '@kinora/common';
import type { ReactNode } from 'react';
import { mainRate } from '../state/mirror.js';
import { parseEntry, timecode } from '../state/time.js';
import { TextEntry } from './controls.js';
import { toast } from './toasts.js';

interface Props {
  readonly label: string;
  readonly frame: number | undefined;
  readonly fps?: Rate;
  /** The origin is added to the frame that is shown. A typed time below the origin counts from the first frame. */
  readonly origin?: number;
  readonly dropFrame?: boolean;
  readonly className?: string;
  readonly onCommit: (frame: number) => unknown;
}

export function TimecodeField({
  label,
  frame,
  fps = mainRate(),
  origin = 0,
  dropFrame = true,
  className = '',
  onCommit,
}: Props): ReactNode {
  const commit = (text: string): void => {
    const entered = parseEntry(text, origin + (frame ?? 0), fps, dropFrame);
    if (entered === undefined) toast('warning', `"${text}" is not a time. Type 00:00:10:00, 1000, 10s or +12.`);
    else void onCommit(Math.max(0, entered >= origin || text.trim().startsWith('-') ? entered - origin : entered));
  };
  const value = frame === undefined ? '' : timecode(origin + frame, fps, dropFrame);
  return (
    <TextEntry className={`timecode ${className}`} label={label} placeholder="none" value={value} onCommit={commit} />
  );
}
