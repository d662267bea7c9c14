// This file gives the buses' levels at the playhead. It fetches ahead, so the meters keep time with the picture.
import type { BusPeaks, Id } from '@kinora/steam/editor-api';
import { ask } from '../bus/connection.js';
import { mirror } from '../state/mirror.js';
import { currentTab } from '../state/view.js';
import { playhead, toEngine } from '../viewer/transport.js';

/** Gives the number of frames that the engine measures for one request. */
const windowLength = (): number => Math.ceil((0.5 * playhead().fps.num) / playhead().fps.den);

let cache = { tables: mirror().tables, tab: '', windows: new Map<number, BusPeaks | undefined>() };

function loadWindow(start: number): BusPeaks | undefined {
  const { windows } = cache;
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

/** Gives the peak of each channel of a bus, or an empty list while nothing plays. */
export function levelsNow(bus: Id): readonly number[] {
  const { speed, frame } = playhead();
  const { tables } = mirror();
  const tab = currentTab();
  const length = windowLength();
  if (speed === 0) return [];
  const engineFrame = toEngine('timeline', frame);
  const waiting = [...cache.windows.values()].includes(undefined);
  // While a fader is dragged, one set of requests must end before the next starts.
  if (tab !== cache.tab || (tables !== cache.tables && !waiting)) cache = { tables, tab, windows: new Map() };
  const start = engineFrame - (engineFrame % length);
  const [, peaksOfFrames] = loadWindow(start)?.find(([id]) => id === bus) ?? [];
  const peaks = peaksOfFrames?.[engineFrame - start];
  loadWindow(start + Math.sign(speed) * length);
  return peaks ?? [];
}
