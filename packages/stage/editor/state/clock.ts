import { mainRate, mirror } from './mirror.js';
import { parseEntry, timecode } from './time.js';
import { currentTab, refOf } from './view.js';

export interface Clock {
  /** The timeline's timecode gives this frame number to its first frame. */
  readonly origin: number;
  readonly dropFrame: boolean;
}

/** Gives how the open timeline labels its frames. An imported one may start at 01:00:00:00, or not use drop-frame. */
export function timelineClock(): Clock {
  const { table, id } = refOf(currentTab());
  const start = table === 'timelines' ? mirror().tables.timelines.get(id)?.timecode : undefined;
  const dropFrame = start?.includes(';') ?? true;
  return { origin: (start && parseEntry(start, 0, mainRate(), dropFrame)) || 0, dropFrame };
}

export function timecodeLabel(frame: number): string {
  const { origin, dropFrame } = timelineClock();
  return timecode(origin + frame, mainRate(), dropFrame);
}
