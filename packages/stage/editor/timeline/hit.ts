import type { RowItem } from '@kinora/steam/editor-api';
import { itemsOf } from '../state/mirror.js';
import { sequenceOf } from '../state/view.js';
import { DETAIL_WIDTH, fadeHandles, NAME_HEIGHT } from './draw-clip.js';
import { boxOf, LABEL_TOP, topOf } from './draw.js';
import { currentRows, RULER_HEIGHT, type Row } from './rows.js';
import { viewport } from './viewport.js';

const GRIP = 6;

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** `lead` is the end of a clip's transition, and `in` and `out` are the handles of its fades. */
export type Part = 'body' | 'start' | 'end' | 'lead' | 'in' | 'out';

/** A hit says what lies at a point of the timeline. */
export type Hit = { readonly frame: number } & (
  | { readonly on: 'ruler' }
  | { readonly on: 'label'; readonly item: RowItem }
  | { readonly on: 'space'; readonly row: Row | undefined }
  | { readonly on: 'item'; readonly row: Row; readonly item: RowItem; readonly part: Part }
);

export const rowAt = (y: number): Row | undefined =>
  currentRows().find((row) => y >= topOf(row) && y < topOf(row) + row.height);

function partAt({ x, y }: Point, row: Row, item: RowItem): Part {
  const view = viewport();
  const box = boxOf({ view }, row, item);
  const detailed = item.clip && box.width >= DETAIL_WIDTH;
  if (detailed && !row.folded && Math.abs(y - box.y - NAME_HEIGHT - 3) <= GRIP) {
    const side = fadeHandles(item, { view }).findIndex((handle) => Math.abs(x - handle) < GRIP - 1);
    if (side >= 0) return side === 0 ? 'in' : 'out';
  }
  const grip = Math.min(GRIP, box.width / 4);
  if (x - box.x <= grip) return 'start';
  if (box.x + box.width - x <= grip) return 'end';
  return detailed && item.clip.lead > 0 && Math.abs(x - view.xOf(item.start + item.clip.lead)) < GRIP ? 'lead' : 'body';
}

export function hitAt(point: Point): Hit {
  const view = viewport();
  const frame = view.frameAt(point.x);
  if (point.y < RULER_HEIGHT) {
    const item = itemsOf('sequences', sequenceOf()).findLast(
      ({ start }) => Math.abs(view.xOf(start) - point.x) <= GRIP,
    );
    return item && point.y >= LABEL_TOP ? { on: 'label', frame, item } : { on: 'ruler', frame };
  }
  const row = rowAt(point.y);
  const items = row ? itemsOf(row.table, row.id) : [];
  const slack = 3 / view.zoom;
  const item =
    items.findLast(({ start, end }) => start <= frame && frame < end) ??
    items.findLast(({ start, end }) => start - slack <= frame && frame < end + slack);
  return row && item ? { on: 'item', frame, row, item, part: partAt(point, row, item) } : { on: 'space', frame, row };
}
