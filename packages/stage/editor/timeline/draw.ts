// This file draws the timeline. Its cost depends on the pixels on screen, and hardly on the number of clips.
import type { RowItem, Id, OutputPart } from '@kinora/steam/editor-api';
import { timecodeLabel } from '../state/clock.js';
import { rowItemOf, isLocked, nameOf } from '../state/lookups.js';
import { itemsOf, mirror } from '../state/mirror.js';
import { perSecond } from '../state/time.js';
import { currentTab, tabState, sequenceOf, timelineOf } from '../state/view.js';
import { colorsOf, DETAIL_WIDTH, drawRowItem, type Box } from './draw-clip.js';
import { truncateToFit, FONT, INK, PLAN_COLORS, tracePolygon, type Paint } from './paint.js';
import { currentRows, RULER_HEIGHT, useSurface, type Row } from './rows.js';

const PLAN_HEIGHT = 4;
export const LABEL_TOP = 17;
const TICK_GAP = 96;

/** The overlay shows what the pointer is doing, and is drawn over the clips. */
export interface Overlay {
  readonly hovered?: Id | undefined;
  /** A line is drawn at the frame where a drag has snapped, and at the one where the blade would cut. */
  readonly snap?: number | undefined;
  readonly blade?: { readonly row: Row; readonly frame: number } | undefined;
  readonly ghosts?: readonly {
    readonly row: Pick<Row, 'top' | 'height'>;
    readonly start: number;
    readonly end: number;
  }[];
  readonly marquee?: Box;
}

export const topOf = (row: Pick<Row, 'top'>): number => RULER_HEIGHT + row.top - useSurface.getState().scrollTop;

export function boxOf(
  { view }: Pick<Paint, 'view'>,
  row: Pick<Row, 'top' | 'height'>,
  { start, end }: Pick<RowItem, 'start' | 'end'>,
): Box {
  const x = Math.round(view.xOf(start));
  return { x, y: topOf(row) + 2, width: Math.max(1, Math.round(view.xOf(end)) - x - 1), height: row.height - 5 };
}

export function itemsInSight({ view }: Pick<Paint, 'view'>, items: readonly RowItem[]): RowItem[] {
  const from = view.frameAt(0);
  const to = view.frameAt(view.width);
  return items.filter(({ start, end }) => end >= from && start <= to);
}

function drawBorder({ pen, view }: Paint, { x, y, width, height }: Box, color: string): void {
  const left = Math.max(-8, x);
  const right = Math.min(view.width + 8, x + width);
  pen.strokeStyle = color;
  pen.lineWidth = 2;
  pen.beginPath();
  pen.roundRect(left + 1, y + 1, right - left - 2, height - 2, 2);
  pen.stroke();
  pen.lineWidth = 1;
}

function drawItems(paint: Paint, row: Row, items: readonly RowItem[], hovered: Id | undefined): void {
  const { pen, view, selectedIds } = paint;
  const selectedBoxes: Box[] = [];
  let covered = -Infinity;
  for (const item of itemsInSight(paint, items)) {
    // Items that share a pixel are drawn as one.
    if (view.xOf(item.end) <= covered && (item.end - item.start) * view.zoom < 2) continue;
    const box = boxOf(paint, row, item);
    if (box.width >= DETAIL_WIDTH) {
      drawRowItem(paint, item, box, item.id === hovered);
      if (selectedIds.has(item.id)) selectedBoxes.push(box);
    } else {
      const width = box.width < 3 ? 2 + box.width : box.width;
      pen.fillStyle = selectedIds.has(item.id) ? INK.accent : colorsOf(item)[0];
      pen.fillRect(box.x, box.y, width, box.height);
      covered = box.x + width;
    }
  }
  for (const box of selectedBoxes) drawBorder(paint, box, INK.accent);
}

function drawRow(paint: Paint, row: Row, hovered: Id | undefined): void {
  const { pen, view } = paint;
  const top = topOf(row);
  pen.fillStyle = INK.row;
  pen.fillRect(0, top, view.width, row.height);
  pen.fillStyle = INK.line;
  pen.fillRect(0, top + row.height - 1, view.width, 1);
  pen.globalAlpha = 0.45;
  for (const id of row.hidden) drawItems(paint, row, itemsOf('tracks', id), undefined);
  pen.globalAlpha = 1;
  drawItems(paint, row, itemsOf(row.table, row.id), hovered);
  if (row.table !== 'tracks' || !isLocked(row.id)) return;
  pen.strokeStyle = '#00000070';
  pen.beginPath();
  for (let x = -row.height; x < view.width; x += 10) {
    pen.moveTo(x, top + row.height);
    pen.lineTo(x + row.height, top);
  }
  pen.stroke();
}

/** Draws a line from the start of each anchored clip or cue to its anchor. */
function drawAnchors(paint: Paint, rows: readonly Row[]): void {
  const { pen, view } = paint;
  const { clips, cues } = mirror().tables;
  pen.strokeStyle = pen.fillStyle = INK.anchor;
  for (const row of rows) {
    for (const item of itemsInSight(paint, itemsOf(row.table, row.id))) {
      const at = (item.end - item.start) * view.zoom >= DETAIL_WIDTH && (item.clip ? clips : cues).get(item.id)?.at;
      if (typeof at !== 'object') continue;
      const track = clips.get(at.anchor)?.track;
      const target = rowItemOf({ table: track === undefined ? 'labels' : 'clips', id: at.anchor });
      if (!target) continue;
      const other = rows.find(({ id, hidden }) => id === track || hidden.includes(track ?? ''));
      const x = Math.round(view.xOf(item.start)) + 0.5;
      const from = topOf(row) + row.height / 2;
      const end = Math.round(view.xOf(Math.min(target.end, Math.max(target.start, item.start)))) + 0.5;
      const to = !other ? RULER_HEIGHT + 3 : topOf(other) + (other.top > row.top ? 3 : other.height - 4);
      tracePolygon(pen, [x, from], [x, to], [end, to]);
      pen.stroke();
      pen.beginPath();
      pen.arc(end, to, 3, 0, 2 * Math.PI);
      pen.fill();
    }
  }
}

function drawTicks({ pen, view }: Paint): void {
  const second = Math.max(1, Math.round(perSecond()));
  const steps = [
    ...[1, 2, 5, 10].filter((frames) => second % frames === 0),
    ...[1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 36_000].map((count) => count * second),
  ];
  const major = steps.find((step) => step * view.zoom >= TICK_GAP) ?? 360_000 * second;
  const minor = steps.find((step) => major % step === 0 && step * view.zoom >= 8) ?? major;
  for (
    let frame = Math.max(0, Math.floor(view.frameAt(0) / major) * major);
    view.xOf(frame) < view.width;
    frame += minor
  ) {
    const x = Math.round(view.xOf(frame));
    pen.fillStyle = INK.tick;
    pen.fillRect(x, 0, 1, frame % major === 0 ? 15 : 4);
    pen.fillStyle = INK.dim;
    if (frame % major === 0) pen.fillText(timecodeLabel(frame), x + 5, 15);
  }
}

function drawRuler(paint: Paint, plan: readonly OutputPart[]): void {
  const { pen, view, selectedIds } = paint;
  const marks = tabState.get(currentTab());
  const fillBand = (start: number, end: number, top: number, height: number): void => {
    const from = Math.max(0, Math.round(view.xOf(start)));
    const to = Math.min(view.width, Math.round(view.xOf(end)));
    if (to >= from) pen.fillRect(from, top, Math.max(1, to - from), height);
  };
  pen.fillStyle = INK.ruler;
  pen.fillRect(0, 0, view.width, RULER_HEIGHT);
  if ((marks.in ?? marks.out) !== null) {
    pen.fillStyle = `${INK.marks}14`;
    fillBand(marks.in ?? 0, marks.out ?? Infinity, 0, useSurface.getState().height);
    pen.fillStyle = `${INK.marks}38`;
    fillBand(marks.in ?? 0, marks.out ?? Infinity, 0, RULER_HEIGHT - PLAN_HEIGHT);
  }
  drawTicks(paint);
  pen.fillStyle = INK.line;
  pen.fillRect(0, RULER_HEIGHT - PLAN_HEIGHT, view.width, PLAN_HEIGHT);
  const scale = perSecond() / perSecond(mirror().formats.get(timelineOf())?.fps);
  for (const { start, frames, from } of plan) {
    pen.fillStyle = PLAN_COLORS[from];
    fillBand(start * scale, (start + frames) * scale, RULER_HEIGHT - PLAN_HEIGHT, PLAN_HEIGHT - 1);
  }
  itemsInSight(paint, itemsOf('sequences', sequenceOf())).forEach(({ id, start, end }, index, all) => {
    const x = Math.round(view.xOf(start)) + 0.5;
    const y = LABEL_TOP + 2;
    pen.fillStyle = selectedIds.has(id) ? INK.accent : INK.label;
    fillBand(start, end, y + 8, 2);
    tracePolygon(pen, [x - 4, y], [x + 4, y], [x + 4, y + 6], [x, y + 10], [x - 4, y + 6]);
    pen.fill();
    const room = Math.min(240, view.xOf(all[index + 1]?.start ?? Infinity) - x - 14);
    if (room > 16) pen.fillText(truncateToFit(nameOf('labels', id), room * 0.7), x + 8, y + 8);
  });
}

function drawOverlay(paint: Paint, { snap, blade, ghosts = [], marquee }: Overlay): void {
  const { pen, view } = paint;
  for (const ghost of ghosts) drawBorder(paint, boxOf(paint, ghost.row, ghost), '#ffffffd0');
  pen.fillStyle = INK.text;
  if (snap !== undefined) pen.fillRect(Math.round(view.xOf(snap)), 0, 1, useSurface.getState().height);
  if (blade) pen.fillRect(Math.round(view.xOf(blade.frame)), topOf(blade.row), 1, blade.row.height);
  if (!marquee) return;
  pen.fillStyle = `${INK.accent}20`;
  pen.strokeStyle = INK.accent;
  pen.fillRect(marquee.x, marquee.y, marquee.width, marquee.height);
  pen.strokeRect(marquee.x + 0.5, marquee.y + 0.5, marquee.width, marquee.height);
}

export function drawTimeline(paint: Paint, overlay: Overlay, plan: readonly OutputPart[]): void {
  const { pen, view } = paint;
  const { height } = useSurface.getState();
  const rows = currentRows();
  pen.font = FONT;
  pen.fillStyle = INK.ground;
  pen.fillRect(0, 0, view.width, height);
  for (const row of rows)
    if (topOf(row) < height && topOf(row) + row.height > RULER_HEIGHT) drawRow(paint, row, overlay.hovered);
  drawAnchors(paint, rows);
  drawOverlay(paint, overlay);
  drawRuler(paint, plan);
}
