// The levels of the buses at the playhead. They are fetched a little ahead, so the meters keep time with the picture.
import type { BusLevels, Id } from '@kinora/steam/editor-api';
import { ask } from '../bus/connection.js';
import { mirror } from '../state/mirror.js';
import { currentTab } from '../state/view.js';
import { playhead, toEngine } from '../viewer/transport.js';

/** As many frames as the engine measures for one request. */
const windowLength = (): number => Math.ceil((0.5 * playhead().fps.num) / playhead().fps.den);

let known = { tables: mirror().tables, tab: '', windows: new Map<number, BusLevels | undefined>() };

function windowAt(start: number): BusLevels | undefined {
  const { windows } = known;
  if (!windows.has(start) && start >= 0) {
    windows.set(start, undefined);
    if (windows.size > 8) windows.delete(windows.keys().next().value ?? 0);
    ask('levels', { start }).then(
      ({ buses }) => windows.set(start, buses),
      () => undefined,
    );
  }
  return windows.get(start);
}

/** The peak of each channel. Empty while nothing plays. */
export function levelsNow(bus: Id): readonly number[] {
  const { speed, frame } = playhead();
  const { tables } = mirror();
  const tab = currentTab();
  const length = windowLength();
  if (speed === 0) return [];
  const own = toEngine('timeline', frame);
  const waiting = [...known.windows.values()].includes(undefined);
  // Under a fader's drag, one set of requests ends before the next starts.
  if (tab !== known.tab || (tables !== known.tables && !waiting)) known = { tables, tab, windows: new Map() };
  const start = own - (own % length);
  const peaks = windowAt(start)?.find(([id]) => id === bus)?.[1][own - start];
  windowAt(start + Math.sign(speed) * length);
  return peaks ?? [];
}
