// This file says which command each drag in the timeline stands for. The engine decides what the command does.
import type { RowItem, Id } from '@kinora/steam/editor-api';
import { effectSetter, transitionSetter } from '../actions/effects.js';
import { step, type Command } from '../bus/acts.js';
import { definitionWiredAs, isLocked, isSyncLocked, nameOf } from '../state/lookups.js';
import { itemsOf, mirror } from '../state/mirror.js';
import { areLinksSelected, withLinked } from '../state/selection.js';
import { framesOf, timeText } from '../state/time.js';
import type { Tool } from '../state/view.js';
import { fadesOf } from './draw-clip.js';
import type { Overlay } from './draw.js';
import { edgeOf, type EdgeFrame } from './edge-frames.js';
import type { Hit } from './hit.js';
import { moveDrag, reorderDrag } from './move-drags.js';
import type { Row } from './rows.js';

/** These keys were held when the drag began. */
export interface Modifiers {
  readonly copies: boolean;
  readonly reorders: boolean;
}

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
  /** Gives the frames that the viewer shows meanwhile, so that the user sees where the cuts fall. */
  readonly edgeFrames?: (by: number) => EdgeFrame[];
}

const lengthOf = ({ start, end }: RowItem): number => end - start;
/** Gives how many more frames a clip's source has before its start or after its end. */
const spareFrames = (item: RowItem | undefined, side: 'head' | 'tail'): number => item?.clip?.[side] ?? Infinity;

function makeDrag(title: string, limits: Omit<Drag, 'command'>, command: (by: number) => Command): Drag {
  return { ...limits, command: (by) => (by === 0 ? undefined : step(title, command(by))) };
}

function rollDrag(left: RowItem, right: RowItem, linked: boolean): Drag {
  const range = [
    -Math.min(spareFrames(right, 'head'), lengthOf(left) - 1),
    Math.min(spareFrames(left, 'tail'), lengthOf(right) - 1),
  ] as const;
  const lastOut = edgeOf(left, 'Out');
  const firstIn = edgeOf(right, 'In');
  const edgeFrames = (by: number): EdgeFrame[] => [...lastOut(left.end + by - 1), ...firstIn(right.start + by)];
  const limits = { edges: [left.end], ids: withLinked([left.id, right.id]), range, edgeFrames };
  return makeDrag(`Roll ${nameOf('clips', left.id)}`, limits, (by) => ({
    cmd: 'clip.roll',
    id: left.id,
    by: timeText(by),
    linked,
  }));
}

/** `other` is the clip of the track that lies beyond the edge. */
function trimDrag(tool: Tool, track: Id, item: RowItem, edge: 'start' | 'end', other: RowItem | undefined): Drag {
  const { id } = item;
  const linked = areLinksSelected(id);
  const most = Math.ceil(lengthOf(item) - (item.clip?.lead ?? 0)) - 1;
  const left = edge === 'end' ? item : other;
  const right = edge === 'end' ? other : item;
  if (tool === 'roll' && left && right && left.end >= right.start) return rollDrag(left, right, linked);
  // A plain trim stops at the next clip, as beyond that the command would make a dissolve.
  const gap = tool === 'ripple' ? Infinity : Math.max(0, Math.floor((right?.start ?? Infinity) - (left?.end ?? 0)));
  const room = tool === 'stretch' ? gap : Math.min(gap, spareFrames(item, edge === 'end' ? 'tail' : 'head'));
  const range = edge === 'end' ? ([-most, room] as const) : ([-room, most] as const);
  const frameAt = edgeOf(tool === 'stretch' ? undefined : item, edge === 'end' ? 'Out' : 'In');
  const edgeFrames = (by: number): EdgeFrame[] => frameAt(edge === 'end' ? item.end + by - 1 : item.start + by);
  const verb = tool === 'ripple' ? 'Ripple trim' : tool === 'stretch' ? 'Stretch' : 'Trim';
  return makeDrag(
    `${verb} ${nameOf('clips', id)}`,
    { edges: [item[edge]], ids: linked ? withLinked([id]) : [id], range, edgeFrames },
    (by) => {
      const trim = { id, edge, by: timeText(by), linked };
      if (tool === 'ripple') return { cmd: 'clip.rippleTrim', ...trim, sync: isSyncLocked(track) };
      return { cmd: tool === 'stretch' ? 'clip.stretch' : 'clip.trim', ...trim };
    },
  );
}

function slipDrag(item: RowItem): Drag {
  const { id, start, end } = item;
  const { speed = 1 } = mirror().tables.clips.get(id) ?? {};
  const linked = areLinksSelected(id);
  const firstIn = edgeOf(item, 'In');
  const lastOut = edgeOf(item, 'Out');
  const edgeFrames = (by: number): EdgeFrame[] => [...firstIn(start - by), ...lastOut(end - 1 - by)];
  const limits = {
    edges: [],
    ids: [],
    range: [-spareFrames(item, 'tail'), spareFrames(item, 'head')],
    edgeFrames,
  } as const;
  return makeDrag(`Slip ${nameOf('clips', id)}`, limits, (by) => ({
    cmd: 'clip.slip',
    id,
    by: timeText(-by * (typeof speed === 'number' ? speed || 1 : 1)),
    linked,
  }));
}

function slideDrag({ id, start, end }: RowItem, previous: RowItem | undefined, next: RowItem | undefined): Drag {
  const before = previous && previous.end >= start ? previous : undefined;
  const after = next && next.start <= end ? next : undefined;
  const back = before ? lengthOf(before) - 1 : start - (previous?.end ?? 0);
  const forth = after ? lengthOf(after) - 1 : (next?.start ?? Infinity) - end;
  const range = [-Math.min(back, spareFrames(after, 'head')), Math.min(forth, spareFrames(before, 'tail'))] as const;
  const linked = areLinksSelected(id);
  const lastOut = edgeOf(before, 'Out');
  const firstIn = edgeOf(after, 'In');
  const edgeFrames = (by: number): EdgeFrame[] => [
    ...lastOut((before?.end ?? 0) + by - 1),
    ...firstIn((after?.start ?? 0) + by),
  ];
  const limits = { edges: [start, end], ids: withLinked([id]), range, edgeFrames };
  return makeDrag(`Slide ${nameOf('clips', id)}`, limits, (by) => ({
    cmd: 'clip.slide',
    id,
    by: timeText(by),
    linked,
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

function cueTrimDrag(item: RowItem, edge: 'start' | 'end'): Drag {
  const { id, start, end } = item;
  const at = mirror().tables.cues.get(item.id)?.at;
  const most = Math.ceil(lengthOf(item)) - 1;
  const range = edge === 'end' ? ([-most, Infinity] as const) : ([-Math.floor(start), most] as const);
  return makeDrag('Retime a subtitle', { edges: [item[edge]], ids: [id], range }, (by) => ({
    cmd: 'cue.set',
    id,
    set:
      edge === 'end'
        ? { duration: timeText(end - start + by) }
        : { at: shiftedAt(at, by), duration: timeText(end - start - by) },
  }));
}

/** Gives the drag that starts at a hit with a tool, or undefined if nothing can be dragged there. */
export function dragFor(hit: Hit, tool: Tool, { copies, reorders }: Modifiers): Drag | undefined {
  if (hit.on === 'label') return moveDrag(hit.item, undefined, false);
  if (hit.on !== 'item') return undefined;
  const { row, item, part } = hit;
  const isEdge = part === 'start' || part === 'end';
  if (!item.clip) return isEdge ? cueTrimDrag(item, part) : moveDrag(item, row, false);
  if (isLocked(row.id)) return undefined;
  if (reorders) return reorderDrag(row);
  const items = itemsOf('tracks', row.id).filter(({ clip }) => clip?.picture === item.clip?.picture);
  const index = items.indexOf(item);
  const previous = items[index - 1];
  const next = items[index + 1];
  if (tool === 'slip') return slipDrag(item);
  if (tool === 'slide') return slideDrag(item, previous, next);
  if (part === 'body') return moveDrag(item, row, copies);
  return isEdge ? trimDrag(tool, row.id, item, part, part === 'end' ? next : previous) : rampDrag(item, part, previous);
}
