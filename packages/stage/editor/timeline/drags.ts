// This file says which command each drag in the timeline stands for. The engine decides what the command does.
import { clamp } from '@kinora/common';
import type { RowItem, Id } from '@kinora/steam/editor-api';
import { selectedClips, describeClips } from '../actions/editing.js';
import { effectSetter, transitionSetter } from '../actions/effects.js';
import { step, type Command } from '../bus/acts.js';
import { definitionWiredAs, isLocked, nameOf } from '../state/lookups.js';
import { itemsOf, mirror } from '../state/mirror.js';
import { framesOf, timeText } from '../state/time.js';
import type { Tool } from '../state/view.js';
import { fadesOf } from './draw-clip.js';
import type { Overlay } from './draw.js';
import type { Hit, Part } from './hit.js';
import { currentRows, type Row } from './rows.js';

type ItemHit = Extract<Hit, { on: 'item' }>;

export interface Drag {
  /** These frames move with the pointer, and may snap. */
  readonly edges: readonly number[];
  /** These items move, so nothing snaps to them. */
  readonly ids: readonly Id[];
  /** The drag can go this many frames each way. */
  readonly range: readonly [least: number, most: number];
  /** Makes the command for a drag by some frames onto a row, or gives undefined if nothing would change. */
  command(by: number, row: Row | undefined): Command | undefined;
  ghosts?(by: number, row: Row | undefined): Overlay['ghosts'];
}

const lengthOf = ({ start, end }: RowItem): number => end - start;
/** Gives how many more frames a clip's source has before its start or after its end. */
const spareFrames = (item: RowItem | undefined, side: 'head' | 'tail'): number => item?.clip?.[side] ?? Infinity;

function makeDrag(title: string, { edges, ids, range }: Omit<Drag, 'command'>, command: (by: number) => Command): Drag {
  return { edges, ids, range, command: (by) => (by === 0 ? undefined : step(title, command(by))) };
}

function moveDrag({ row: startRow }: ItemHit): Drag {
  const clips = selectedClips();
  const rows = currentRows().filter(({ table }) => table === 'tracks');
  const indexOf = (track: Id): number => rows.findIndex(({ id }) => id === track);
  const used = [...new Set(clips.map(({ track }) => indexOf(track)))].filter((index) => index >= 0);
  const rowFor = (track: Id, pointerRow: Row | undefined): Row | undefined => {
    const wanted = pointerRow?.table === 'tracks' ? indexOf(pointerRow.id) - indexOf(startRow.id) : 0;
    const shift = clamp(wanted, -Math.min(...used), rows.length - 1 - Math.max(...used));
    const index = indexOf(track);
    return index < 0 ? undefined : rows[index + shift];
  };
  return {
    edges: clips.slice(0, 50).flatMap(({ start, end }) => [start, end]),
    ids: clips.map(({ id }) => id),
    range: [-Math.floor(clips.reduce((least, { start }) => Math.min(least, start), Infinity)), Infinity],
    command: (by, pointerRow) => {
      const moves = clips.map(({ id, start, track }) => ({
        id,
        to: timeText(start + by),
        track: rowFor(track, pointerRow)?.id,
      }));
      const unchanged = by === 0 && rowFor(startRow.id, pointerRow) === startRow;
      return unchanged ? undefined : step(`Move ${describeClips(clips)}`, { cmd: 'clip.arrange', moves });
    },
    ghosts: (by, pointerRow) =>
      clips.slice(0, 200).flatMap(({ start, end, track }) => {
        const row = rowFor(track, pointerRow);
        return row ? [{ row, start: start + by, end: end + by }] : [];
      }),
  };
}

function trimDrag(
  tool: Tool,
  item: RowItem,
  edge: 'start' | 'end',
  previous: RowItem | undefined,
  next: RowItem | undefined,
): Drag {
  const { id } = item;
  const name = nameOf('clips', item.id);
  const most = Math.ceil(lengthOf(item) - (item.clip?.lead ?? 0)) - 1;
  const left = edge === 'end' ? item : previous;
  const right = edge === 'end' ? next : item;
  if (tool === 'roll' && left && right && left.end >= right.start) {
    const range = [
      -Math.min(spareFrames(right, 'head'), lengthOf(left) - 1),
      Math.min(spareFrames(left, 'tail'), lengthOf(right) - 1),
    ] as const;
    return makeDrag(`Roll ${name}`, { edges: [item[edge]], ids: [left.id, right.id], range }, (by) => ({
      cmd: 'clip.roll',
      id: left.id,
      by: timeText(by),
    }));
  }
  // A plain trim stops at the next clip, as beyond that the command would make a dissolve.
  const gap = tool === 'ripple' ? Infinity : Math.max(0, Math.floor((right?.start ?? Infinity) - (left?.end ?? 0)));
  const range =
    edge === 'end'
      ? ([-most, Math.min(gap, spareFrames(item, 'tail'))] as const)
      : ([-Math.min(gap, spareFrames(item, 'head')), most] as const);
  const cmd = tool === 'ripple' ? 'clip.rippleTrim' : 'clip.trim';
  const verb = tool === 'ripple' ? 'Ripple trim' : 'Trim';
  return makeDrag(`${verb} ${name}`, { edges: [item[edge]], ids: [id], range }, (by) => ({
    cmd,
    id,
    edge,
    by: timeText(by),
  }));
}

/** Makes the drag of a transition's end (`lead`), or of a fade's handle. */
function rampDrag(item: RowItem, part: 'lead' | 'in' | 'out', previous: RowItem | undefined): Drag | undefined {
  const { id } = item;
  const name = nameOf('clips', item.id);
  const length = Math.floor(lengthOf(item));
  if (part === 'lead') {
    const lead = item.clip?.lead ?? 0;
    // A transition across a cut grows to both sides.
    const growth = previous && previous.end > item.start ? 2 : 1;
    const set = transitionSetter(id, lead);
    const range = [-Math.floor((lead - 1) / growth), Math.floor((length - lead) / growth)] as const;
    return makeDrag(`Change the transition of ${name}`, { edges: [], ids: [], range }, (by) =>
      set({ duration: timeText(lead + growth * by) }),
    );
  }
  const fade = definitionWiredAs('ramps');
  if (!fade) return undefined;
  const now = Math.round(fadesOf(id)[part]);
  const sign = part === 'in' ? 1 : -1;
  // A split leaves here how much of the fade the other half has played. The new fade starts afresh.
  const playedPart = part === 'in' ? 'lead' : 'tail';
  const set = effectSetter(id, fade);
  const range = part === 'in' ? ([-now, length - now] as const) : ([now - length, now] as const);
  return makeDrag(`Fade ${part} ${name}`, { edges: [], ids: [], range }, (by) =>
    set({ [part]: now + sign * by === 0 ? null : timeText(now + sign * by), [playedPart]: null }),
  );
}

type Position = number | { readonly anchor: Id; readonly edge: 'start' | 'end'; readonly offset: number };

/** Gives a label's or a cue's `at`, moved by some frames. An anchored one keeps its anchor. */
export function shiftedAt(
  at: Position | undefined,
  by: number,
): string | { start?: string; end?: string; offset: string } {
  return typeof at === 'object'
    ? { [at.edge]: at.anchor, offset: timeText(framesOf(at.offset) + by) }
    : timeText(framesOf(at) + by);
}

function cueDrag(item: RowItem, part: Part): Drag {
  const { id, start, end } = item;
  const at = mirror().tables.cues.get(item.id)?.at;
  const most = Math.ceil(lengthOf(item)) - 1;
  const edges = part === 'start' ? [start] : part === 'end' ? [end] : [start, end];
  const range = [part === 'end' ? -most : -Math.floor(start), part === 'start' ? most : Infinity] as const;
  return makeDrag('Retime a subtitle', { edges, ids: [id], range }, (by) => ({
    cmd: 'cue.set',
    id,
    set: {
      ...(part !== 'end' && { at: shiftedAt(at, by) }),
      ...(part !== 'body' && { duration: timeText(end - start + (part === 'end' ? by : -by)) }),
    },
  }));
}

/** Gives the drag that starts at a hit with a tool, or undefined if nothing can be dragged there. */
export function dragFor(hit: Hit, tool: Tool): Drag | undefined {
  if (hit.on === 'label') {
    const { id, start } = hit.item;
    const at = mirror().tables.labels.get(hit.item.id)?.at;
    const limits = { edges: [start], ids: [id], range: [-Math.floor(start), Infinity] } as const;
    return makeDrag(`Move ${nameOf('labels', id)}`, limits, (by) => ({
      cmd: 'label.set',
      id,
      set: { at: shiftedAt(at, by) },
    }));
  }
  if (hit.on !== 'item') return undefined;
  const { row, item, part } = hit;
  if (!item.clip) return cueDrag(item, part);
  if (isLocked(row.id)) return undefined;
  const items = itemsOf('tracks', row.id).filter(({ clip }) => clip?.picture === item.clip?.picture);
  const { id, start, end } = item;
  const index = items.indexOf(item);
  const previous = items[index - 1];
  const next = items[index + 1];
  const name = nameOf('clips', id);
  if (tool === 'slip') {
    const { speed = 1 } = mirror().tables.clips.get(id) ?? {};
    const limits = { edges: [], ids: [], range: [-spareFrames(item, 'tail'), spareFrames(item, 'head')] } as const;
    return makeDrag(`Slip ${name}`, limits, (by) => ({
      cmd: 'clip.slip',
      id,
      by: timeText(-by * (typeof speed === 'number' ? speed || 1 : 1)),
    }));
  }
  if (tool === 'slide') {
    const back = previous && previous.end >= start ? lengthOf(previous) - 1 : start - (previous?.end ?? 0);
    const forth = next && next.start <= end ? lengthOf(next) - 1 : (next?.start ?? Infinity) - end;
    const range = [
      -Math.min(back, next && next.start <= end ? spareFrames(next, 'head') : Infinity),
      Math.min(forth, previous && previous.end >= start ? spareFrames(previous, 'tail') : Infinity),
    ] as const;
    return makeDrag(`Slide ${name}`, { edges: [start, end], ids: [id], range }, (by) => ({
      cmd: 'clip.slide',
      id,
      by: timeText(by),
    }));
  }
  if (part === 'body') return moveDrag(hit);
  return part === 'start' || part === 'end'
    ? trimDrag(tool, item, part, previous, next)
    : rampDrag(item, part, previous);
}
