// An EDL states no frame rate, so it is taken from elsewhere, or told from its timecodes.
import { formatRate, KinoraError, parseRate, rate, type Rate } from '@kinora/common';
import { hasDropFrame, nominal } from '../../support/counting.js';
import type { Notes } from '../notes.js';
import { RATE } from './remarks.js';
import type { Statements } from './statements.js';

const USUAL = [24, 25, 30, 48, 50, 60, 100, 120];

export const looksDropFrame = (label: string): boolean => /[;,]/.test(label);

export const recordsDropFrame = ({ drop, events }: Statements): boolean =>
  drop === true || events.some(({ edits }) => edits.some(({ record }) => looksDropFrame(record[0])));

/** Counts the frames of a timecode, as if a second had `base` frames. */
function countOf(label: string, base: number): number {
  const colon = label.search(/\D/);
  const part = (from: number, to?: number): number => Number(label.slice(from, to));
  return (
    (part(0, colon) * 3600 + part(colon + 1, colon + 3) * 60 + part(colon + 4, colon + 6)) * base + part(colon + 7)
  );
}

function statedRate({ remarks, events }: Statements, notes: Notes): Rate | undefined {
  const remark = [...remarks, ...(events[0]?.remarks ?? [])].find(({ text }) => RATE.test(text));
  try {
    return remark && parseRate(RATE.exec(remark.text)?.[1] ?? '');
  } catch (thrown) {
    throw KinoraError.from(thrown).at(notes.place(remark?.line ?? 1));
  }
}

/** Finds a list's frame rate. `media` are the rates of the files that were found, in the order of their events. */
export function rateOf(list: Statements, media: readonly Rate[], notes: Notes): Rate {
  const stated = statedRate(list, notes);
  if (stated) return stated;
  const drop = recordsDropFrame(list);
  const edits = list.events.flatMap((event) => event.edits);
  const lastIn = ([from, to]: readonly [string, string]): number => Math.max(countOf(from, 0), countOf(to, 0));
  const highest = edits.reduce((most, { source, record }) => Math.max(most, lastIn(source), lastIn(record)), 0);
  const fits = (fps: Rate): boolean => nominal(fps) > highest && (!drop || hasDropFrame(fps));
  const found = media.find(fits);
  if (found) return found;

  // At the right rate, an event is as long in its source as it is in the record.
  const steady = list.events.slice(0, 500).flatMap((event) => (event.motions.length === 0 ? event.edits : []));
  const misfits = (base: number): number => {
    const length = ([from, to]: readonly [string, string]): number => countOf(to, base) - countOf(from, base);
    return steady.filter(({ source, record }) => length(source) !== length(record)).length;
  };
  const candidates = USUAL.filter((base) => fits(rate(base))).slice(0, 3);
  const counts = candidates.map((base) => (drop ? 0 : misfits(base)));
  const better = counts.findIndex((count) => count * 2 < (counts[0] ?? 0));
  const base = candidates[Math.max(0, better)] ?? Math.ceil((highest + 1) / 30) * 30;
  const fps = drop ? rate(base * 1000, 1001) : rate(base);
  const shown = drop ? `${(base / 1.001).toFixed(2)} (${formatRate(fps)})` : formatRate(fps);
  notes.assume(notes.name, `an EDL states no frame rate, so ${shown} fps is assumed; give another with --fps`);
  return fps;
}
