// These drags take the whole selection along: to another time, as a copy, or to another place in the film's order.
import { clamp } from '@kinora/common';
import type { Id, RowItem } from '@kinora/steam/editor-api';
import { step, type Command } from '../bus/acts.js';
import { itemsOf } from '../state/mirror.js';
import { describeSelection, isBase, selectedClips, selectedMarks, type LocatedClip } from '../state/selection.js';
import { timeText } from '../state/time.js';
import { sequenceOf } from '../state/view.js';
import type { Drag } from './drags.js';
import { currentRows, type Row } from './rows.js';

const earliestOf = (items: readonly RowItem[]): number =>
  items.reduce((least, { start }) => Math.min(least, start), Infinity);

/** Gives a function that makes the command to move all that is selected now. `trackFor` may send a clip to another track. */
export function selectionMover(): {
  items: readonly RowItem[];
  move: (by: number, trackFor?: (clip: LocatedClip) => Id | undefined) => Command;
} {
  const clips = selectedClips();
  const cues = selectedMarks('cues');
  const labels = selectedMarks('labels');
  return {
    items: [...clips, ...cues, ...labels],
    move: (by, trackFor) => {
      const moved = ({ id, start }: RowItem): { id: Id; to: string } => ({ id, to: timeText(start + by) });
      const moves = clips.map((clip) => ({ ...moved(clip), track: trackFor?.(clip) }));
      // The selection holds the linked clips that are to move, and the others are to stay.
      return { cmd: 'clip.arrange', moves, cues: cues.map(moved), labels: labels.map(moved), linked: false };
    },
  };
}

/** `grabbed` is the item under the pointer, and `startRow` its row, which a label does not have. */
export function moveDrag(grabbed: RowItem, startRow: Row | undefined, copies: boolean): Drag {
  const clips = selectedClips();
  const { items, move } = selectionMover();
  const title = `${copies ? 'Duplicate' : 'Move'} ${describeSelection()}`;
  const rows = currentRows().filter(({ table }) => table === 'tracks');
  const indexes = new Map(rows.map(({ id }, index) => [id, index]));
  const indexOf = (track: Id | undefined): number => indexes.get(track ?? '') ?? -1;
  // A picture that goes to another track leaves its sound on the sound's track, and the other way round.
  const linked = new Set(clips.flatMap(({ id, clip }) => (clip?.link ? [id, clip.link.picture] : [])));
  const changesTrack = ({ id, clip }: LocatedClip): boolean =>
    !linked.has(id) || clip?.picture === grabbed.clip?.picture;
  const used = [...new Set(clips.filter(changesTrack).map(({ track }) => indexOf(track)))].filter(
    (index) => index >= 0,
  );
  const rowsDown = (pointerRow: Row | undefined): number => {
    const wanted =
      pointerRow?.table === 'tracks' && startRow?.table === 'tracks'
        ? indexOf(pointerRow.id) - indexOf(startRow.id)
        : 0;
    return wanted && clamp(wanted, -Math.min(...used), rows.length - 1 - Math.max(...used));
  };
  const rowFor = (clip: LocatedClip, down: number): Row | undefined => {
    const index = indexOf(clip.track);
    return index < 0 ? undefined : rows[index + (changesTrack(clip) ? down : 0)];
  };
  return {
    edges: items.slice(0, 50).flatMap(({ start, end }) => [start, end]),
    ids: copies ? [] : items.map(({ id }) => id),
    range: [-Math.floor(earliestOf(items)), Infinity],
    command: (by, pointerRow) => {
      const down = rowsDown(pointerRow);
      if (by === 0 && down === 0) return undefined;
      const command = move(by, (clip) => rowFor(clip, down)?.id);
      return step(title, copies ? ({ ...command, copy: true, cues: [], labels: [] } as Command) : command);
    },
    ghosts: (by, pointerRow) =>
      clips.slice(0, 200).flatMap((clip) => {
        const row = rowFor(clip, rowsDown(pointerRow));
        return row ? [{ row, start: clip.start + by, end: clip.end + by }] : [];
      }),
  };
}

/**
 * Takes the selected clips' time out, and puts it in at the cut of their track that is nearest to the pointer. Clips that
 * carry the film take all that plays with them along.
 */
export function reorderDrag(row: Row): Drag {
  const clips = selectedClips().filter(({ track }) => track === row.id);
  const start = Math.round(earliestOf(clips));
  const end = Math.round(clips.reduce((last, clip) => Math.max(last, clip.end), 0));
  const cuts = [
    ...new Set(itemsOf('tracks', row.id).flatMap((item) => [Math.round(item.start), Math.round(item.end)])),
  ];
  const tracks = clips.every(isBase) ? undefined : [row.id];
  const title = `Reorder ${describeSelection()}`;
  const cutFor = (by: number): number => {
    const edge = (by < 0 ? start : end) + by;
    return cuts.reduce((nearest, cut) => (Math.abs(cut - edge) < Math.abs(nearest - edge) ? cut : nearest), start);
  };
  return {
    edges: [],
    ids: [],
    range: [-start, Infinity],
    command: (by) => {
      const at = cutFor(by);
      const range = { from: timeText(start), to: timeText(end), at: timeText(at) };
      return at >= start && at <= end
        ? undefined
        : step(title, { cmd: 'range.move', ...range, tracks, sequence: sequenceOf() });
    },
    ghosts: (by) => [{ row, start: start + by, end: end + by }],
  };
}
