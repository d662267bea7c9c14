import { rate, type Rate } from '@kinora/common';
import { mainRate, mirror } from './mirror.js';
import { parseEntry, perSecond, timecode } from './time.js';
import { currentTab, refOf } from './view.js';

export interface Clock {
  /** The frame number that its timecode gives to the first frame. */
  readonly origin: number;
  readonly fps: Rate;
}

/** How the open timeline labels its frames. One from another editor may start at 01:00:00:00, and may drop no labels. */
export function timelineClock(): Clock {
  const { table, id } = refOf(currentTab());
  const start = table === 'timelines' ? mirror().tables.timelines.get(id)?.timecode : undefined;
  const fps = start === undefined || start.includes(';') ? mainRate() : rate(Math.max(1, Math.round(perSecond())));
  return { origin: (start && parseEntry(start, 0, fps)) || 0, fps };
}

export function labelOf(frame: number): string {
  const { origin, fps } = timelineClock();
  return timecode(origin + frame, fps);
}
