// Which command each drag stands for. What the command then does is the engine's to say.
import { clamp } from '@kinora/common';
import type { RowItem, Id } from '@kinora/steam/editor-api';
import { chosenClips, subject } from '../actions/editing.js';
import { effectSetter, transitionOf } from '../actions/effects.js';
import { step, type Command } from '../bus/acts.js';
import { isLocked, nameOf } from '../state/lookups.js';
import { rowOf, mirror } from '../state/mirror.js';
import { framesOf, timeText } from '../state/time.js';
import type { Tool } from '../state/view.js';
import { fadesOf } from './draw-clip.js';
import type { Overlay } from './draw.js';
import type { Hit, Part } from './hit.js';
import { currentRows, type Row } from './rows.js';

type BlockHit = Extract<Hit, { on: 'block' }>;

export interface Drag {
  /** The times that move with the pointer and may snap, and the blocks that they may not snap to. */
  readonly edges: readonly number[];
  readonly ids: readonly Id[];
  /** How far it can go each way, in frames. */
  readonly range: readonly [least: number, most: number];
  /** Undefined where nothing would change. */
  command(by: number, row: Row | undefined): Command | undefined;
  ghosts?(by: number, row: Row | undefined): Overlay['ghosts'];
}

const lengthOf = ({ start, end }: RowItem): number => end - start;
const spare = (block: RowItem | undefined, side: 'head' | 'tail'): number => block?.clip?.[side] ?? Infinity;

function simple(title: string, { edges, ids, range }: Omit<Drag, 'command'>, command: (by: number) => Command): Drag {
  return { edges, ids, range, command: (by) => (by === 0 ? undefined : step(title, command(by))) };
}

function moving({ row: home }: BlockHit): Drag {
  const clips = chosenClips();
  const rows = currentRows().filter(({ table }) => table === 'tracks');
  const indexOf = (track: Id): number => rows.findIndex(({ id }) => id === track);
  const used = [...new Set(clips.map(({ track }) => indexOf(track)))].filter((index) => index >= 0);
  const rowFor = (track: Id, under: Row | undefined): Row | undefined => {
    const wanted = under?.table === 'tracks' ? indexOf(under.id) - indexOf(home.id) : 0;
    const shift = clamp(wanted, -Math.min(...used), rows.length - 1 - Math.max(...used));
    return indexOf(track) < 0 ? undefined : rows[indexOf(track) + shift];
  };
  return {
    edges: clips.slice(0, 50).flatMap(({ start, end }) => [start, end]),
    ids: clips.map(({ id }) => id),
    range: [-Math.floor(clips.reduce((least, { start }) => Math.min(least, start), Infinity)), Infinity],
    command: (by, under) => {
      const moves = clips.map(({ id, start, track }) => ({
        id,
        to: timeText(start + by),
        track: rowFor(track, under)?.id,
      }));
      const idle = by === 0 && rowFor(home.id, under) === home;
      return idle ? undefined : step(`Move ${subject(clips)}`, { cmd: 'clip.arrange', moves });
    },
    ghosts: (by, under) =>
      clips
        .slice(0, 200)
        .flatMap(({ start, end, track }) =>
          [rowFor(track, under) ?? []].flat().map((row) => ({ row, start: start + by, end: end + by })),
        ),
  };
}

function trimming(
  tool: Tool,
  block: RowItem,
  edge: 'start' | 'end',
  before: RowItem | undefined,
  after: RowItem | undefined,
): Drag {
  const { id } = block;
  const name = nameOf('clips', block.id);
  const most = Math.ceil(lengthOf(block) - (block.clip?.lead ?? 0)) - 1;
  const [left, right] = edge === 'end' ? [block, after] : [before, block];
  if (tool === 'roll' && left && right && left.end >= right.start) {
    const range = [
      -Math.min(spare(right, 'head'), lengthOf(left) - 1),
      Math.min(spare(left, 'tail'), lengthOf(right) - 1),
    ] as const;
    return simple(`Roll ${name}`, { edges: [block[edge]], ids: [left.id, right.id], range }, (by) => ({
      cmd: 'clip.roll',
      id: left.id,
      by: timeText(by),
    }));
  }
  // A plain trim stops at the next clip, where the command itself would make a dissolve.
  const gap = tool === 'ripple' ? Infinity : Math.max(0, Math.floor((right?.start ?? Infinity) - (left?.end ?? 0)));
  const range =
    edge === 'end'
      ? ([-most, Math.min(gap, spare(block, 'tail'))] as const)
      : ([-Math.min(gap, spare(block, 'head')), most] as const);
  const [cmd, verb] =
    tool === 'ripple' ? (['clip.rippleTrim', 'Ripple trim'] as const) : (['clip.trim', 'Trim'] as const);
  return simple(`${verb} ${name}`, { edges: [block[edge]], ids: [id], range }, (by) => ({
    cmd,
    id,
    edge,
    by: timeText(by),
  }));
}

function shaping(block: RowItem, part: 'lead' | 'in' | 'out', before: RowItem | undefined): Drag {
  const { id } = block;
  const name = nameOf('clips', block.id);
  const length = Math.floor(lengthOf(block));
  if (part === 'lead') {
    const lead = block.clip?.lead ?? 0;
    // Across a cut it grows to both sides.
    const growth = before && before.end > block.start ? 2 : 1;
    const set = transitionOf(id, lead);
    const range = [-Math.floor((lead - 1) / growth), Math.floor((length - lead) / growth)] as const;
    return simple(`Change the transition of ${name}`, { edges: [], ids: [], range }, (by) =>
      set({ duration: timeText(lead + growth * by) }),
    );
  }
  const now = Math.round(fadesOf(id)[part]);
  const sign = part === 'in' ? 1 : -1;
  const set = effectSetter(id, 'fade');
  const range = part === 'in' ? ([-now, length - now] as const) : ([now - length, now] as const);
  return simple(`Fade ${part} ${name}`, { edges: [], ids: [], range }, (by) =>
    set({ [part]: now + sign * by === 0 ? null : timeText(now + sign * by), [part === 'in' ? 'lead' : 'tail']: null }),
  );
}

type Position = number | { readonly anchor: Id; readonly edge: 'start' | 'end'; readonly offset: number };

/** A label's or a cue's `at`, so many frames later. An anchored one stays so. */
export function shiftedAt(
  at: Position | undefined,
  by: number,
): string | { start?: string; end?: string; offset: string } {
  return typeof at === 'object'
    ? { [at.edge]: at.anchor, offset: timeText(framesOf(at.offset) + by) }
    : timeText(framesOf(at) + by);
}

function cueDrag(block: RowItem, part: Part): Drag {
  const { id, start, end } = block;
  const at = mirror().tables.cues.get(block.id)?.at;
  const most = Math.ceil(lengthOf(block)) - 1;
  const edges = part === 'start' ? [start] : part === 'end' ? [end] : [start, end];
  const range = [part === 'end' ? -most : -Math.floor(start), part === 'start' ? most : Infinity] as const;
  return simple('Retime a subtitle', { edges, ids: [id], range }, (by) => ({
    cmd: 'cue.set',
    id,
    set: {
      ...(part !== 'end' && { at: shiftedAt(at, by) }),
      ...(part !== 'body' && { duration: timeText(end - start + (part === 'end' ? by : -by)) }),
    },
  }));
}

export function dragFor(hit: Hit, tool: Tool): Drag | undefined {
  if (hit.on === 'label') {
    const { id, start } = hit.block;
    const at = mirror().tables.labels.get(hit.block.id)?.at;
    const reach = { edges: [start], ids: [id], range: [-Math.floor(start), Infinity] } as const;
    return simple(`Move ${nameOf('labels', id)}`, reach, (by) => ({
      cmd: 'label.set',
      id,
      set: { at: shiftedAt(at, by) },
    }));
  }
  if (hit.on !== 'block') return undefined;
  const { row, block, part } = hit;
  if (!block.clip) return cueDrag(block, part);
  if (isLocked(row.id)) return undefined;
  const lane = rowOf('tracks', row.id).filter(({ clip }) => clip?.picture === block.clip?.picture);
  const { id, start, end } = block;
  const before = lane[lane.indexOf(block) - 1];
  const after = lane[lane.indexOf(block) + 1];
  const name = nameOf('clips', id);
  if (tool === 'slip') {
    const { speed = 1 } = mirror().tables.clips.get(id) ?? {};
    const reach = { edges: [], ids: [], range: [-spare(block, 'tail'), spare(block, 'head')] } as const;
    return simple(`Slip ${name}`, reach, (by) => ({
      cmd: 'clip.slip',
      id,
      by: timeText(-by * (typeof speed === 'number' ? speed || 1 : 1)),
    }));
  }
  if (tool === 'slide') {
    const back = before && before.end >= start ? lengthOf(before) - 1 : start - (before?.end ?? 0);
    const forth = after && after.start <= end ? lengthOf(after) - 1 : (after?.start ?? Infinity) - end;
    const range = [
      -Math.min(back, after && after.start <= end ? spare(after, 'head') : Infinity),
      Math.min(forth, before && before.end >= start ? spare(before, 'tail') : Infinity),
    ] as const;
    return simple(`Slide ${name}`, { edges: [start, end], ids: [id], range }, (by) => ({
      cmd: 'clip.slide',
      id,
      by: timeText(by),
    }));
  }
  if (part === 'body') return moving(hit);
  return part === 'start' || part === 'end' ? trimming(tool, block, part, before, after) : shaping(block, part, before);
}
