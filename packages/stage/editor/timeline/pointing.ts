// What the pointer does in the timeline.
import { clamp } from '@kinora/common';
import type { Id, Table } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import { clipsWhere } from '../actions/editing.js';
import { act, Gesture, step } from '../bus/acts.js';
import { isLocked, nameOf } from '../state/lookups.js';
import { timecode, timeText } from '../state/time.js';
import { currentTab, tabState, select, selectAll, selected, useView } from '../state/view.js';
import { goTo, playhead } from '../viewer/transport.js';
import { drag } from '../widgets/pointer.js';
import { dragFor, type Drag } from './drags.js';
import { topOf, type Overlay } from './draw.js';
import { hitAt, rowAt, type Hit, type Point } from './hit.js';
import { currentRows } from './rows.js';
import { snapper } from './snapping.js';
import { scrollTo, viewport } from './viewport.js';

interface Pointing extends Overlay {
  readonly cursor?: string;
  /** A word beside the pointer. */
  readonly tip?: Point & { readonly text: string; readonly refusal?: string | undefined };
}

export const usePointing = create<Pointing>(() => ({}));
export const showPointing = (pointing: Pointing = {}): void => usePointing.setState(pointing, true);

interface Pressed {
  readonly clientX: number;
  readonly clientY: number;
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
}

export function pointIn(canvas: Element, { clientX, clientY }: Pick<Pressed, 'clientX' | 'clientY'>): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export const snapped = (frame: number): number => Math.max(0, snapper(new Set(), [playhead().frame])([0], frame).by);
const tableOf = (hit: Hit): Table =>
  hit.on === 'label' ? 'labels' : hit.on === 'block' && !hit.block.clip ? 'cues' : 'clips';

export function hover(point: Point): void {
  const hit = hitAt(point);
  const { tool } = useView.getState();
  if (hit.on !== 'block') showPointing({ cursor: hit.on === 'label' ? 'pointer' : undefined });
  else if (hit.block.clip && isLocked(hit.row.id)) showPointing({ cursor: 'not-allowed' });
  else if (tool === 'blade') showPointing({ cursor: 'crosshair', blade: { row: hit.row, frame: snapped(hit.frame) } });
  else {
    const own =
      tool === 'slip' || tool === 'slide'
        ? 'ew-resize'
        : { start: 'w-resize', end: 'e-resize', body: undefined }[hit.part as 'body'];
    const cursor = hit.part === 'body' ? own : tool === 'roll' ? 'col-resize' : (own ?? 'ew-resize');
    const now = usePointing.getState();
    if (now.cursor !== cursor || now.hovered !== hit.block.id) showPointing({ cursor, hovered: hit.block.id });
  }
}

/** As `drag`, in the timeline's own terms. Held past an edge, it scrolls. */
function track(
  canvas: Element,
  press: Pressed,
  move: (point: Point, frame: number) => void,
  end: (kept: boolean, moved: boolean) => unknown,
): void {
  let latest: Point | undefined;
  const follow = (): void => latest && move(latest, viewport().frameAt(clamp(latest.x, 0, viewport().width)));
  const timer = setInterval(() => {
    const { left, zoom, width } = viewport();
    const x = latest?.x ?? 0;
    const past = x - clamp(x, 0, width);
    if (past === 0) return;
    scrollTo(left + clamp(past, -80, 80) / 2 / zoom);
    follow();
  }, 30);
  const finish = (kept: boolean, moved: boolean): void => {
    clearInterval(timer);
    showPointing();
    void end(kept, moved);
  };
  drag(press, {
    move: (event) => {
      latest = pointIn(canvas, event);
      follow();
    },
    end: (moved) => finish(true, moved),
    cancel: () => finish(false, true),
  });
}

function edit(canvas: Element, press: Pressed, hit: Hit, own: Drag, onClick: () => void): void {
  const snap = snapper(new Set(own.ids), [playhead().frame]);
  const { cursor } = usePointing.getState();
  let refusal: string | undefined;
  let row: ReturnType<typeof rowAt>;
  const gesture = new Gesture((verdict) =>
    usePointing.setState(({ tip }) => ({ tip: tip && { ...tip, refusal: (refusal = verdict) } })),
  );
  const move = (point: Point, frame: number): void => {
    const wanted = snap(own.edges, frame - hit.frame);
    const by = clamp(wanted.by, Math.ceil(own.range[0]), Math.floor(own.range[1])) + 0;
    row = rowAt(point.y) ?? row;
    gesture.preview(own.command(by, row));
    const tip = { ...point, text: `${by < 0 ? '' : '+'}${timecode(by)}`, refusal };
    showPointing({ cursor, tip, snap: by === wanted.by ? wanted.to : undefined, ghosts: own.ghosts?.(by, row) });
  };
  track(canvas, press, move, (kept, moved) => (!kept ? gesture.cancel() : moved ? gesture.commit() : onClick()));
}

function marquee(canvas: Element, press: Pressed, { frame: from }: Hit, kept: readonly Id[]): void {
  const origin = pointIn(canvas, press);
  const move = ({ y }: Point, to: number): void => {
    const view = viewport();
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const top = Math.min(origin.y, y);
    const bottom = Math.max(origin.y, y);
    const rows = currentRows().filter((row) => topOf(row) < bottom && topOf(row) + row.height > top);
    const tracks = new Set(rows.map(({ id }) => id).filter((id) => !isLocked(id)));
    const inside = clipsWhere((block, own) => block.start < end && block.end > start && tracks.has(own));
    selectAll('clips', [...new Set([...kept, ...inside.map(({ id }) => id)])]);
    showPointing({ marquee: { x: view.xOf(start), y: top, width: (end - start) * view.zoom, height: bottom - top } });
  };
  selectAll('clips', kept);
  track(canvas, press, move, () => undefined);
}

/** What a context menu is to act on. */
export function choose(hit: Hit): void {
  if ('block' in hit && !selected(tableOf(hit)).includes(hit.block.id)) select(tableOf(hit), hit.block.id);
  if ('row' in hit && hit.row?.table === 'tracks') tabState.set({ track: hit.row.id }, currentTab());
}

export function pressOn(canvas: Element, press: Pressed): void {
  const hit = hitAt(pointIn(canvas, press));
  const { tool } = useView.getState();
  const adding = press.shiftKey || press.ctrlKey || press.metaKey;
  const table = tableOf(hit);
  const chosen = selected(table);
  // From here on the scale holds still, even if the film's length changes.
  scrollTo(viewport().left);
  if (hit.on === 'ruler') {
    goTo('timeline', hit.frame);
    track(
      canvas,
      press,
      (_, frame) => goTo('timeline', frame),
      () => undefined,
    );
  } else if (hit.on === 'space') {
    choose(hit);
    marquee(canvas, press, hit, adding ? chosen : []);
  } else if (tool === 'blade' && table === 'clips') {
    const { id } = hit.block;
    void act(step(`Split ${nameOf('clips', id)}`, { cmd: 'clip.split', id, at: timeText(snapped(hit.frame)) }));
  } else if (adding) {
    const { id } = hit.block;
    selectAll(table, chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  } else {
    choose(hit);
    const own = dragFor(hit, tool);
    if (own) edit(canvas, press, hit, own, () => select(table, hit.block.id));
  }
}
