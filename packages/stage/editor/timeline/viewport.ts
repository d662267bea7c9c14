// The viewport is the stretch of time that the timeline shows.
import { clamp } from '@kinora/common';
import { itemsOf } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { currentTab, tabState } from '../state/view.js';
import { playhead } from '../viewer/transport.js';
import { currentRows, useSurface } from './rows.js';

const MAX_ZOOM = 60;
/** The first frame lies this many pixels from the left edge, so that it can be grabbed. */
const INSET = 8;

export interface Viewport {
  readonly left: number;
  /** The width of a frame, in pixels. */
  readonly zoom: number;
  readonly width: number;
  xOf(frame: number): number;
  frameAt(x: number): number;
}

export function contentEnd(): number {
  const ends = currentRows().flatMap(({ table, id, hidden }) =>
    [id, ...hidden].map((rowId) => itemsOf(table, rowId).at(-1)?.end ?? 0),
  );
  return Math.max(0, ...ends);
}

const zoomThatFits = (atLeast = 0): number =>
  Math.min(
    MAX_ZOOM,
    (useSurface.getState().width - INSET) / (Math.max(atLeast, contentEnd() * 1.08) || 30 * perSecond()),
  );

export function viewport(): Viewport {
  const stored = tabState.get(currentTab());
  const { width } = useSurface.getState();
  // Until the user zooms or scrolls, the timeline shows the whole film and room for more.
  const left = stored.zoom === null ? 0 : stored.left;
  const zoom = stored.zoom ?? zoomThatFits(15 * perSecond());
  return {
    left,
    zoom,
    width,
    xOf: (frame) => (frame - left) * zoom + INSET,
    frameAt: (x) => left + (x - INSET) / zoom,
  };
}

/** Gives the last frame that the timeline's right edge can be scrolled to. */
export function extent(zoom: number): number {
  const shown = useSurface.getState().width / zoom;
  return Math.max(shown, Math.max(contentEnd(), playhead().frame) + shown / 2);
}

export function scrollTo(left: number, zoom = viewport().zoom): void {
  const most = extent(zoom) - useSurface.getState().width / zoom;
  tabState.set({ left: clamp(left, 0, Math.max(most, Math.min(left, viewport().left))), zoom }, currentTab());
}

/** Zooms about an x position. The default is the playhead, or the middle if the playhead is out of sight. */
export function zoomBy(factor: number, about?: number): void {
  const view = viewport();
  const head = view.xOf(playhead().frame);
  const x = about ?? (head >= 0 && head <= view.width ? head : view.width / 2);
  const zoom = clamp(view.zoom * factor, Math.min(view.zoom, zoomThatFits() / 4, 0.05), MAX_ZOOM);
  scrollTo(view.frameAt(x) - (x - INSET) / zoom, zoom);
}

export const zoomToFit = (): void => tabState.set({ left: 0, zoom: zoomThatFits() }, currentTab());

/** Scrolls to a frame if it is out of sight. */
export function reveal(frame: number): void {
  const view = viewport();
  const x = view.xOf(frame);
  const shown = view.width / view.zoom;
  if (x < 0 || x > view.width)
    tabState.set({ left: Math.max(0, frame - shown * (x < 0 ? 0.8 : 0.1)), zoom: view.zoom }, currentTab());
}
