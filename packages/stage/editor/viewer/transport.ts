// This file keeps the viewers' playheads. The page moves a paused one, and the arriving pictures move a playing one.
import { clamp, rate, type Rate } from '@kinora/common';
import { create } from 'zustand';
import { isViewer, type ViewerName } from '../../src/protocol/messages.js';
import { onMark, post } from '../bus/connection.js';
import { mainRate } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { preferences, tabState, stateKeyOf } from '../state/view.js';

export interface Playhead {
  /** The playhead may stand past the end, where the next clip is to go. */
  readonly frame: number;
  /** The speed is zero while the viewer is paused. */
  readonly speed: number;
  readonly frames: number;
  /** This is the rate of the engine's stream. A timeline's playhead counts the main timeline's frames even so. */
  readonly fps: Rate;
}

const RESTING: Playhead = { frame: 0, speed: 0, frames: 0, fps: rate(30) };
const MAX_SPEED = 8;

/** These count the `play` requests of each viewer, so that the answer to an older one can be ignored. */
const playRequests = { source: 0, timeline: 0 };

export const usePlayheads = create<Record<ViewerName, Playhead>>(() => ({ source: RESTING, timeline: RESTING }));
export const playhead = (viewer: ViewerName = 'timeline'): Playhead => usePlayheads.getState()[viewer];

function update(viewer: ViewerName, change: Partial<Playhead>): void {
  usePlayheads.setState({ [viewer]: { ...playhead(viewer), ...change } });
  const { frame, speed } = playhead(viewer);
  if (speed === 0 && frame !== tabState.get(stateKeyOf(viewer)).playhead)
    tabState.set({ playhead: frame }, stateKeyOf(viewer));
}

export const rateOf = (viewer: ViewerName): Rate => (viewer === 'timeline' ? mainRate() : playhead(viewer).fps);
const ratio = (viewer: ViewerName): number => perSecond(playhead(viewer).fps) / perSecond(rateOf(viewer));
export const toEngine = (viewer: ViewerName, frame: number): number => Math.floor(frame * ratio(viewer) + 1e-6);
const fromEngine = (viewer: ViewerName, frame: number): number => Math.ceil(frame / ratio(viewer) - 1e-6) + 0;

/** Puts a playhead at its stored position, when its viewer starts to show something else. */
export function resetPlayhead(viewer: ViewerName): void {
  playRequests[viewer] = 0;
  usePlayheads.setState({
    [viewer]: { ...playhead(viewer), frame: tabState.get(stateKeyOf(viewer)).playhead, speed: 0 },
  });
}

/** Pauses a viewer, and moves its playhead to a frame. */
export function goTo(viewer: ViewerName, wanted: number): void {
  const { frames, speed } = playhead(viewer);
  const frame = clamp(Math.round(wanted), 0, viewer === 'source' ? Math.max(0, frames - 1) : 2 ** 31);
  update(viewer, { frame, speed: 0 });
  // After playing, the viewer must show the exact frame at once, and not those on the way.
  if (speed !== 0) post('play', { viewer, requestNumber: ++playRequests[viewer], speed: 0 });
  post('seek', { viewer, frame: toEngine(viewer, frame), scrub: speed === 0 });
}

/** Plays, or at speed 0 pauses. With `marked`, or in a loop, it plays from the in mark to the out mark. */
export function play(viewer: ViewerName, speed: number, marked = false): void {
  const other = viewer === 'source' ? 'timeline' : 'source';
  if (playhead(other).speed !== 0) play(other, 0);
  if (speed === 0) {
    goTo(viewer, playhead(viewer).frame);
    return;
  }
  const marks = tabState.get(stateKeyOf(viewer));
  const { loop } = preferences.get();
  const { frames } = playhead(viewer);
  if (frames === 0) return;
  if (marked) goTo(viewer, marks.in ?? 0);
  const range = { start: toEngine(viewer, marks.in ?? 0), end: toEngine(viewer, marks.out ?? frames) };
  update(viewer, { speed });
  post('play', { viewer, requestNumber: ++playRequests[viewer], speed, loop, ...((marked || loop) && { range }) });
}

/** Plays in a direction. Each call with the same direction doubles the speed. */
export function shuttle(viewer: ViewerName, direction: 1 | -1): void {
  const { speed } = playhead(viewer);
  play(viewer, speed * direction > 0 ? clamp(2 * speed, -MAX_SPEED, MAX_SPEED) : direction);
}

onMark('transport', ({ viewer, transport: { requestNumber, playing, frame, frames, fps } }) => {
  if (!isViewer(viewer)) return;
  update(viewer, { fps });
  const current = playhead(viewer);
  const length = fromEngine(viewer, frames);
  const reachedEnd = requestNumber === playRequests[viewer] && !playing && current.speed !== 0;
  update(viewer, { frames: length, ...(reachedEnd && { speed: 0, frame: fromEngine(viewer, frame) }) });
  // Seek again if an edit has brought the playhead within the film, or the stream's rate is not the assumed one.
  if (
    current.speed === 0 &&
    !playing &&
    frame !== Math.min(toEngine(viewer, current.frame), Math.max(0, frames - 1)) &&
    length !== current.frames
  )
    goTo(viewer, current.frame);
});
onMark('picture', ({ viewer, frame }) => {
  if (isViewer(viewer) && playhead(viewer).speed !== 0) update(viewer, { frame: fromEngine(viewer, frame) });
});
onMark('lost', () => {
  for (const viewer of ['source', 'timeline'] as const) if (playhead(viewer).speed !== 0) update(viewer, { speed: 0 });
});
