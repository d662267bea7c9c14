// An EDL states no frame rate, so it is taken from elsewhere, or told from its timecodes.
import { formatRate, KinoraError, parseRate, rate, type Rate } from '@kinora/common';
import { hasDropFrame, nominal } from '../counting.js';
import type { Notes } from '../notes.js';
import { RATE } from './remarks.js';
import type { Statements } from './statements.js';

const USUAL = [24, 25, 30, 48, 50, 60, 100, 120];

export const looksDropFrame = (label: string): boolean => /[;,]/.test(label);

export const recordsDropFrame = ({ drop, events }: Statements): boolean =>
  drop === true || events.some(({ edits }) => edits.some(({ record }) => looksDropFrame(record[0])));

/** Its whole seconds, and its frames. */
function partsOf(label: string): [number, number] {
  const [hours = 0, minutes = 0, seconds = 0, frames = 0] = label.split(/\D/).map(Number);
  return [hours * 3600 + minutes * 60 + seconds, frames];
}

function statedRate({ remarks, events }: Statements, notes: Notes): Rate | undefined {
  const remark = [...remarks, ...(events[0]?.remarks ?? [])].find(({ text }) => RATE.test(text));
  try {
    return remark && parseRate(RATE.exec(remark.text)?.[1] ?? '');
  } catch (thrown) {
    throw KinoraError.from(thrown).at(notes.place(remark?.line ?? 1));
  }
}

/** `media` are the rates of the files that were found, in the order of their events. */
export function rateOf(list: Statements, media: readonly Rate[], notes: Notes): Rate {
  const stated = statedRate(list, notes);
  if (stated) return stated;
  const drop = recordsDropFrame(list);
  const rows = list.events.flatMap(({ edits, motions }) =>
    edits.map(({ source, record }) => ({ times: [...source, ...record].map(partsOf), steady: motions.length === 0 })),
  );
  const highest = rows.reduce((most, { times }) => Math.max(most, ...times.map(([, frames]) => frames)), 0);
  const fits = (fps: Rate): boolean => nominal(fps) > highest && (!drop || hasDropFrame(fps));
  const found = media.find(fits);
  if (found) return found;

  // At the right rate, an event is as long in its source as it is in the record.
  const misfits = (base: number): number =>
    rows.filter(({ times, steady }) => {
      const [a = 0, b = 0, c = 0, d = 0] = times.map(([seconds, frames]) => seconds * base + frames);
      return steady && b - a !== d - c;
    }).length;
  const candidates = USUAL.filter((base) => fits(rate(base))).slice(0, 3);
  const counts = candidates.map((base) => (drop ? 0 : misfits(base)));
  const better = counts.findIndex((count) => count * 2 < (counts[0] ?? 0));
  const base = candidates[Math.max(0, better)] ?? Math.ceil((highest + 1) / 30) * 30;
  const fps = drop ? rate(base * 1000, 1001) : rate(base);
  const shown = drop ? `${(base / 1.001).toFixed(2)} (${formatRate(fps)})` : formatRate(fps);
  notes.assume(notes.name, `an EDL states no frame rate, so ${shown} fps is assumed; give another with --fps`);
  return fps;
}
