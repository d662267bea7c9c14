// This file handles the pointer in the timeline: hovering, selecting and dragging.
import { clamp } from '@kinora/common';
import type { Id, RowItem } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import { act, Gesture, step } from '../bus/acts.js';
import { isLocked, nameOf } from '../state/lookups.js';
import { itemsOf } from '../state/mirror.js';
import {
  clipsWhere,
  leadingClip,
  marksOf,
  selectedIds,
  selectTimed,
  withLinked,
  type TimedIds,
  type TimedTable,
} from '../state/selection.js';
import { timecode, timeText } from '../state/time.js';
import { currentTab, tabState, selected, useView, type Tool } from '../state/view.js';
import { goTo, playhead } from '../viewer/transport.js';
import { trackDrag } from '../widgets/pointer.js';
import { dragFor, type Drag } from './drags.js';
import { topOf, type Overlay } from './draw.js';
import type { EdgeFrame } from './edge-frames.js';
import { hitAt, rowAt, type Hit, type Part, type Point } from './hit.js';
import { currentRows, RULER_HEIGHT } from './rows.js';
import { makeSnapper } from './snapping.js';
import { scrollTo, viewport } from './viewport.js';

interface Pointing extends Overlay {
  readonly cursor?: string;
  readonly edgeFrames?: readonly EdgeFrame[] | undefined;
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
  readonly altKey: boolean;
}

export function pointIn(canvas: Element, { clientX, clientY }: Pick<Pressed, 'clientX' | 'clientY'>): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

export const snapFrame = (frame: number): number =>
  Math.max(0, makeSnapper(new Set(), [playhead().frame])([0], frame).by);
const tableOf = (hit: Hit): TimedTable =>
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
    showPointing({
      cursor,
      tip,
      snap: by === wanted.by ? wanted.to : undefined,
      ghosts: itemDrag.ghosts?.(by, row),
      edgeFrames: itemDrag.edgeFrames?.(by),
    });
  };
  followPointer(canvas, press, move, (completed, moved) =>
    !completed ? gesture.cancel() : moved ? gesture.commit() : onClick(),
  );
}

function startMarquee(canvas: Element, press: Pressed, { frame: from }: Hit, alreadySelected: TimedIds): void {
  const origin = pointIn(canvas, press);
  const move = ({ y }: Point, to: number): void => {
    const view = viewport();
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const top = Math.min(origin.y, y);
    const bottom = Math.max(origin.y, y);
    const rows = currentRows().filter((row) => topOf(row) < bottom && topOf(row) + row.height > top);
    const tracks = new Set(rows.map(({ id }) => id).filter((id) => !isLocked(id)));
    const isInside = (item: RowItem): boolean => item.start < end && item.end > start;
    const added = (known: readonly Id[], items: readonly RowItem[]): Id[] => [
      ...new Set([...known, ...items.map(({ id }) => id)]),
    ];
    const clips = added(
      alreadySelected.clips,
      clipsWhere((item, track) => isInside(item) && tracks.has(track)),
    );
    selectTimed({
      clips: press.altKey ? clips : withLinked(clips),
      cues: added(
        alreadySelected.cues,
        rows.flatMap(({ table, id }) => (table === 'subtitles' ? itemsOf(table, id).filter(isInside) : [])),
      ),
      labels: added(alreadySelected.labels, top < RULER_HEIGHT ? marksOf('labels').filter(isInside) : []),
    });
    showPointing({ marquee: { x: view.xOf(start), y: top, width: (end - start) * view.zoom, height: bottom - top } });
  };
  selectTimed(alreadySelected);
  followPointer(canvas, press, move, () => undefined);
}

/** Gives an item with all that is linked to it, or with Alt the item alone. */
const groupOf = (table: TimedTable, id: Id, alone = false): Id[] =>
  table === 'clips' && !alone ? withLinked([id]) : [id];

/** Selects the item that was hit, unless it is selected already, and makes its track the target track. */
export function selectHit(hit: Hit): void {
  const table = tableOf(hit);
  if ('item' in hit && !selected(table).includes(hit.item.id)) selectTimed({ [table]: groupOf(table, hit.item.id) });
  if ('row' in hit && hit.row?.table === 'tracks') tabState.set({ track: hit.row.id }, currentTab());
}

function pressOnItem(canvas: Element, press: Pressed, hit: Extract<Hit, { item: RowItem }>): void {
  const table = tableOf(hit);
  const { id } = hit.item;
  const before = selectedIds();
  const group = groupOf(table, id, press.altKey);
  const wasSelected = before[table].includes(id);
  const toggle = (): void =>
    selectTimed({
      ...before,
      [table]: wasSelected
        ? before[table].filter((other) => !group.includes(other))
        : [...new Set([...before[table], ...group])],
    });
  const reorders = press.ctrlKey || press.metaKey;
  if (press.shiftKey || (reorders && table !== 'clips')) {
    toggle();
    return;
  }
  selectHit(hit);
  // Alt parts a picture from its detached sound. On anything else that is dragged whole, it makes a copy.
  const isParted =
    press.altKey &&
    groupOf(table, id).length > 1 &&
    (leadingClip() !== undefined || ('part' in hit && hit.part !== 'body'));
  if (isParted) selectTimed({ clips: group });
  const itemDrag = dragFor(hit, useView.getState().tool, { copies: press.altKey && !isParted, reorders });
  if (itemDrag) startEdit(canvas, press, hit, itemDrag, reorders ? toggle : () => selectTimed({ [table]: group }));
}

export function pressOn(canvas: Element, press: Pressed): void {
  const hit = hitAt(pointIn(canvas, press));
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
    const adds = press.shiftKey || press.ctrlKey || press.metaKey;
    selectHit(hit);
    startMarquee(canvas, press, hit, adds ? selectedIds() : { clips: [], cues: [], labels: [] });
  } else if (useView.getState().tool === 'blade' && tableOf(hit) === 'clips') {
    const { id } = hit.item;
    void act(
      step(`Split ${nameOf('clips', id)}`, {
        cmd: 'clip.split',
        id,
        at: timeText(snapFrame(hit.frame)),
        linked: !press.altKey,
      }),
    );
  } else pressOnItem(canvas, press, hit);
}
