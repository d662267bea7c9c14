// This file handles the pointer in the timeline: hovering, selecting and dragging.
import { clamp } from '@kinora/common';
import type { Id, Table } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import { clipsWhere } from '../actions/editing.js';
import { act, Gesture, step } from '../bus/acts.js';
import { isLocked, nameOf } from '../state/lookups.js';
import { timecode, timeText } from '../state/time.js';
import { currentTab, tabState, select, selectAll, selected, useView, type Tool } from '../state/view.js';
import { goTo, playhead } from '../viewer/transport.js';
import { trackDrag } from '../widgets/pointer.js';
import { dragFor, type Drag } from './drags.js';
import { topOf, type Overlay } from './draw.js';
import { hitAt, rowAt, type Hit, type Part, type Point } from './hit.js';
import { currentRows } from './rows.js';
import { makeSnapper } from './snapping.js';
import { scrollTo, viewport } from './viewport.js';

interface Pointing extends Overlay {
  readonly cursor?: string;
  /** This text is shown beside the pointer. */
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

export const snapFrame = (frame: number): number =>
  Math.max(0, makeSnapper(new Set(), [playhead().frame])([0], frame).by);
const tableOf = (hit: Hit): Table =>
  hit.on === 'label' ? 'labels' : hit.on === 'item' && !hit.item.clip ? 'cues' : 'clips';

function cursorFor(part: Part, tool: Tool): string | undefined {
  const movesWhole = tool === 'slip' || tool === 'slide';
  if (part === 'body') return movesWhole ? 'ew-resize' : undefined;
  if (tool === 'roll') return 'col-resize';
  if (!movesWhole && part === 'start') return 'w-resize';
  return !movesWhole && part === 'end' ? 'e-resize' : 'ew-resize';
}

export function hover(point: Point): void {
  const hit = hitAt(point);
  const { tool } = useView.getState();
  if (hit.on !== 'item') showPointing({ cursor: hit.on === 'label' ? 'pointer' : undefined });
  else if (hit.item.clip && isLocked(hit.row.id)) showPointing({ cursor: 'not-allowed' });
  else if (tool === 'blade')
    showPointing({ cursor: 'crosshair', blade: { row: hit.row, frame: snapFrame(hit.frame) } });
  else {
    const cursor = cursorFor(hit.part, tool);
    const now = usePointing.getState();
    if (now.cursor !== cursor || now.hovered !== hit.item.id) showPointing({ cursor, hovered: hit.item.id });
  }
}

/** Follows a drag as `trackDrag` does, but in frames. The timeline scrolls while the pointer is held past an edge. */
function followPointer(
  canvas: Element,
  press: Pressed,
  move: (point: Point, frame: number) => void,
  end: (completed: boolean, moved: boolean) => unknown,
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
  const finish = (completed: boolean, moved: boolean): void => {
    clearInterval(timer);
    showPointing();
    void end(completed, moved);
  };
  trackDrag(press, {
    move: (event) => {
      latest = pointIn(canvas, event);
      follow();
    },
    end: (moved) => finish(true, moved),
    cancel: () => finish(false, true),
  });
}

function startEdit(canvas: Element, press: Pressed, hit: Hit, itemDrag: Drag, onClick: () => void): void {
  const snap = makeSnapper(new Set(itemDrag.ids), [playhead().frame]);
  const { cursor } = usePointing.getState();
  let refusal: string | undefined;
  let row: ReturnType<typeof rowAt>;
  const gesture = new Gesture((reason) =>
    usePointing.setState(({ tip }) => ({ tip: tip && { ...tip, refusal: (refusal = reason) } })),
  );
  const move = (point: Point, frame: number): void => {
    const wanted = snap(itemDrag.edges, frame - hit.frame);
    const by = clamp(wanted.by, Math.ceil(itemDrag.range[0]), Math.floor(itemDrag.range[1])) + 0;
    row = rowAt(point.y) ?? row;
    gesture.preview(itemDrag.command(by, row));
    const tip = { ...point, text: `${by < 0 ? '' : '+'}${timecode(by)}`, refusal };
    showPointing({ cursor, tip, snap: by === wanted.by ? wanted.to : undefined, ghosts: itemDrag.ghosts?.(by, row) });
  };
  followPointer(canvas, press, move, (completed, moved) =>
    !completed ? gesture.cancel() : moved ? gesture.commit() : onClick(),
  );
}

function startMarquee(canvas: Element, press: Pressed, { frame: from }: Hit, alreadySelected: readonly Id[]): void {
  const origin = pointIn(canvas, press);
  const move = ({ y }: Point, to: number): void => {
    const view = viewport();
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const top = Math.min(origin.y, y);
    const bottom = Math.max(origin.y, y);
    const rows = currentRows().filter((row) => topOf(row) < bottom && topOf(row) + row.height > top);
    const tracks = new Set(rows.map(({ id }) => id).filter((id) => !isLocked(id)));
    const inside = clipsWhere((item, track) => item.start < end && item.end > start && tracks.has(track));
    selectAll('clips', [...new Set([...alreadySelected, ...inside.map(({ id }) => id)])]);
    showPointing({ marquee: { x: view.xOf(start), y: top, width: (end - start) * view.zoom, height: bottom - top } });
  };
  selectAll('clips', alreadySelected);
  followPointer(canvas, press, move, () => undefined);
}

/** Selects the item that was hit, unless it is selected already, and makes its track the target track. */
export function selectHit(hit: Hit): void {
  if ('item' in hit && !selected(tableOf(hit)).includes(hit.item.id)) select(tableOf(hit), hit.item.id);
  if ('row' in hit && hit.row?.table === 'tracks') tabState.set({ track: hit.row.id }, currentTab());
}

export function pressOn(canvas: Element, press: Pressed): void {
  const hit = hitAt(pointIn(canvas, press));
  const { tool } = useView.getState();
  const adding = press.shiftKey || press.ctrlKey || press.metaKey;
  const table = tableOf(hit);
  const chosen = selected(table);
  // Storing the zoom keeps it from changing, even if the edit changes the film's length.
  scrollTo(viewport().left);
  if (hit.on === 'ruler') {
    goTo('timeline', hit.frame);
    followPointer(
      canvas,
      press,
      (_, frame) => goTo('timeline', frame),
      () => undefined,
    );
  } else if (hit.on === 'space') {
    selectHit(hit);
    startMarquee(canvas, press, hit, adding ? chosen : []);
  } else if (tool === 'blade' && table === 'clips') {
    const { id } = hit.item;
    void act(step(`Split ${nameOf('clips', id)}`, { cmd: 'clip.split', id, at: timeText(snapFrame(hit.frame)) }));
  } else if (adding) {
    const { id } = hit.item;
    selectAll(table, chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
  } else {
    selectHit(hit);
    const itemDrag = dragFor(hit, tool);
    if (itemDrag) startEdit(canvas, press, hit, itemDrag, () => select(table, hit.item.id));
  }
}
