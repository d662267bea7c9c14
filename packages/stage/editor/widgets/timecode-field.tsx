import type { Rate } from '@kinora/common';
import type { ReactNode } from 'react';
import { mainRate } from '../state/mirror.js';
import { parseEntry, timecode } from '../state/time.js';
import { Entry } from './controls.js';
import { toast } from './toasts.js';

interface Props {
  readonly label: string;
  readonly frame: number | undefined;
  readonly fps?: Rate;
  readonly className?: string;
  readonly onCommit: (frame: number) => unknown;
}

export function TimecodeField({ label, frame, fps = mainRate(), className = '', onCommit }: Props): ReactNode {
  const commit = (text: string): void => {
    const entered = parseEntry(text, frame ?? 0, fps);
    if (entered === undefined) toast('warning', `"${text}" is not a time. Type 00:00:10:00, 1000, 10s or +12.`);
    else void onCommit(Math.max(0, entered));
  };
  const value = frame === undefined ? '' : timecode(frame, fps);
  return <Entry className={`timecode ${className}`} label={label} placeholder="none" value={value} onCommit={commit} />;
}
