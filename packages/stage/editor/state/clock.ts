import { mainRate, mirror } from './mirror.js';
import { parseEntry, timecode } from './time.js';
import { currentTab, refOf } from './view.js';

export interface Clock {
  /** The frame number that its timecode gives to the first frame. */
  readonly origin: number;
  readonly dropFrame: boolean;
}

/** How the open timeline labels its frames. One from another editor may start at 01:00:00:00, and may drop no labels. */
export function timelineClock(): Clock {
  const { table, id } = refOf(currentTab());
  const start = table === 'timelines' ? mirror().tables.timelines.get(id)?.timecode : undefined;
  const dropFrame = start?.includes(';') ?? true;
  return { origin: (start && parseEntry(start, 0, mainRate(), dropFrame)) || 0, dropFrame };
}

export function labelOf(frame: number): string {
  const { origin, dropFrame } = timelineClock();
  return timecode(origin + frame, mainRate(), dropFrame);
}
