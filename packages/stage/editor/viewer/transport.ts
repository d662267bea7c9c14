// The playheads. While a viewer stands, the page says where; while it plays, its pictures do.
import { clamp, rate, type Rate } from '@kinora/common';
import { create } from 'zustand';
import type { ViewerName } from '../../src/protocol/messages.js';
import { onMark, post } from '../bus/connection.js';
import { mainRate } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { preferences, tabState, subjectOf } from '../state/view.js';

export interface Playhead {
  /** It may stand past the end, where the next clip is to go. */
  readonly frame: number;
  /** Zero while it stands. */
  readonly speed: number;
  readonly frames: number;
  /** That of the engine's stream. A timeline's playhead counts the main timeline's frames even so. */
  readonly fps: Rate;
}

const RESTING: Playhead = { frame: 0, speed: 0, frames: 0, fps: rate(30) };
const MAX_SPEED = 8;

/** Counts what has been asked of each transport. */
const turns = { source: 0, timeline: 0 };

export const usePlayheads = create<Record<ViewerName, Playhead>>(() => ({ source: RESTING, timeline: RESTING }));
export const playhead = (slot: ViewerName = 'timeline'): Playhead => usePlayheads.getState()[slot];

function update(slot: ViewerName, change: Partial<Playhead>): void {
  usePlayheads.setState({ [slot]: { ...playhead(slot), ...change } });
  const { frame, speed } = playhead(slot);
  if (speed === 0 && frame !== tabState.get(subjectOf(slot)).playhead)
    tabState.set({ playhead: frame }, subjectOf(slot));
}

export const rateOf = (slot: ViewerName): Rate => (slot === 'timeline' ? mainRate() : playhead(slot).fps);
const ratio = (slot: ViewerName): number => perSecond(playhead(slot).fps) / perSecond(rateOf(slot));
export const toEngine = (slot: ViewerName, frame: number): number => Math.floor(frame * ratio(slot) + 1e-6);
const fromEngine = (slot: ViewerName, frame: number): number => Math.ceil(frame / ratio(slot) - 1e-6) + 0;

/** For a viewer that turns to another subject. */
export function resetPlayhead(slot: ViewerName): void {
  turns[slot] = 0;
  usePlayheads.setState({ [slot]: { ...playhead(slot), frame: tabState.get(subjectOf(slot)).playhead, speed: 0 } });
}

/** It pauses there. */
export function goTo(slot: ViewerName, wanted: number): void {
  const { frames, speed } = playhead(slot);
  const frame = clamp(Math.round(wanted), 0, slot === 'source' ? Math.max(0, frames - 1) : 2 ** 31);
  update(slot, { frame, speed: 0 });
  // After playing, the viewer is to show the exact frame at once, and not those on the way.
  if (speed !== 0) post('play', { slot, turn: ++turns[slot], speed: 0 });
  post('seek', { slot, frame: toEngine(slot, frame), scrub: speed === 0 });
}

/** `marked` plays from the in mark to the out mark. So does a loop, where there are marks. */
export function play(slot: ViewerName, speed: number, marked = false): void {
  const other = slot === 'source' ? 'timeline' : 'source';
  if (playhead(other).speed !== 0) play(other, 0);
  if (speed === 0) {
    goTo(slot, playhead(slot).frame);
    return;
  }
  const marks = tabState.get(subjectOf(slot));
  const { loop } = preferences.get();
  const { frames } = playhead(slot);
  if (frames === 0) return;
  if (marked) goTo(slot, marks.in ?? 0);
  const range = { start: toEngine(slot, marks.in ?? 0), end: toEngine(slot, marks.out ?? frames) };
  update(slot, { speed });
  post('play', { slot, turn: ++turns[slot], speed, loop, ...((marked || loop) && { range }) });
}

/** Each press in the same direction doubles the speed. */
export function shuttle(slot: ViewerName, direction: 1 | -1): void {
  const { speed } = playhead(slot);
  play(slot, speed * direction > 0 ? clamp(2 * speed, -MAX_SPEED, MAX_SPEED) : direction);
}

onMark('transport', ({ slot, transport: { turn, playing, frame, frames, fps } }) => {
  update(slot, { fps });
  const own = playhead(slot);
  const length = fromEngine(slot, frames);
  const ranOut = turn === turns[slot] && !playing && own.speed !== 0;
  update(slot, { frames: length, ...(ranOut && { speed: 0, frame: fromEngine(slot, frame) }) });
  // An edit has brought the playhead within the film, or the engine has another rate than was thought.
  if (
    own.speed === 0 &&
    !playing &&
    frame !== Math.min(toEngine(slot, own.frame), Math.max(0, frames - 1)) &&
    length !== own.frames
  )
    goTo(slot, own.frame);
});
onMark('picture', ({ slot, frame }) => {
  if (playhead(slot).speed !== 0) update(slot, { frame: fromEngine(slot, frame) });
});
onMark('lost', () => {
  for (const slot of ['source', 'timeline'] as const) if (playhead(slot).speed !== 0) update(slot, { speed: 0 });
});
