// Which stretch of time the timeline shows.
import { clamp } from '@kinora/common';
import { rowOf } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { currentTab, tabState } from '../state/view.js';
import { playhead } from '../viewer/transport.js';
import { currentRows, useSurface } from './rows.js';

const MAX_ZOOM = 60;
/** So that the very start can be grabbed. */
const INSET = 8;

export interface Viewport {
  readonly left: number;
  /** Pixels a frame. */
  readonly zoom: number;
  readonly width: number;
  xOf(frame: number): number;
  frameAt(x: number): number;
}

export function contentEnd(): number {
  const ends = currentRows().flatMap(({ table, id, hidden }) =>
    [id, ...hidden].map((lane) => rowOf(table, lane).at(-1)?.end ?? 0),
  );
  return Math.max(0, ...ends);
}

const fitting = (atLeast = 0): number =>
  Math.min(
    MAX_ZOOM,
    (useSurface.getState().width - INSET) / (Math.max(atLeast, contentEnd() * 1.08) || 30 * perSecond()),
  );

export function viewport(): Viewport {
  const own = tabState.get(currentTab());
  const { width } = useSurface.getState();
  // Until its user takes over, it shows the whole film, and room for more.
  const [left, zoom] = own.zoom === null ? [0, fitting(15 * perSecond())] : [own.left, own.zoom];
  return {
    left,
    zoom,
    width,
    xOf: (frame) => (frame - left) * zoom + INSET,
    frameAt: (x) => left + (x - INSET) / zoom,
  };
}

/** How far it can be scrolled, counted to its right edge. */
export function extent(zoom: number): number {
  const shown = useSurface.getState().width / zoom;
  return Math.max(shown, Math.max(contentEnd(), playhead().frame) + shown / 2);
}

export function scrollTo(left: number, zoom = viewport().zoom): void {
  const most = extent(zoom) - useSurface.getState().width / zoom;
  tabState.set({ left: clamp(left, 0, Math.max(most, Math.min(left, viewport().left))), zoom }, currentTab());
}

/** About a point of the screen: by default the playhead, or the middle if that is out of sight. */
export function zoomBy(factor: number, about?: number): void {
  const view = viewport();
  const head = view.xOf(playhead().frame);
  const x = about ?? (head >= 0 && head <= view.width ? head : view.width / 2);
  const zoom = clamp(view.zoom * factor, Math.min(view.zoom, fitting() / 4, 0.05), MAX_ZOOM);
  scrollTo(view.frameAt(x) - (x - INSET) / zoom, zoom);
}

export const zoomToFit = (): void => tabState.set({ left: 0, zoom: fitting() }, currentTab());

/** Turns the page if a frame is out of sight. */
export function reveal(frame: number): void {
  const view = viewport();
  const x = view.xOf(frame);
  const shown = view.width / view.zoom;
  if (x < 0 || x > view.width)
    tabState.set({ left: Math.max(0, frame - shown * (x < 0 ? 0.8 : 0.1)), zoom: view.zoom }, currentTab());
}
