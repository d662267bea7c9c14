// This file lays out the timeline's rows from top to bottom.
import { clamp } from '@kinora/common';
import type { Track, Id } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import { inOrder } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { preferences, sequenceOf } from '../state/view.js';

export const RULER_HEIGHT = 34;
const THIN_HEIGHT = 26;
/** Tracks share the height that there is, within these bounds. */
const LEAST_HEIGHT = 46;
const MOST_HEIGHT = 92;
/** This height is left free below the tracks, for dropping a clip on a new track. */
const SPARE_HEIGHT = 14;

/** This store holds the canvas's size and vertical scroll position, which are not saved. */
export const useSurface = create(() => ({ width: 800, height: 200, scrollTop: 0 }));

export interface Row {
  readonly table: 'tracks' | 'subtitles';
  readonly id: Id;
  readonly depth: number;
  /** The distance from the top of the first row, in pixels. */
  readonly top: number;
  readonly height: number;
  readonly folded: boolean;
  /** These tracks lie within this one, and are hidden because it is folded. */
  readonly hidden: readonly Id[];
}

const childrenOf = (sequence: Id, parent: Id | undefined): Track[] =>
  inOrder(mirror().tables.tracks).filter((track) => track.sequence === sequence && track.parent === parent);

/** Gives a sequence's tracks as their pictures are stacked, lowest first. */
export function tracksOf(sequence: Id, parent?: Id): Track[] {
  return childrenOf(sequence, parent).flatMap((track) => [track, ...tracksOf(sequence, track.id)]);
}

let cache: { key: readonly unknown[]; rows: readonly Row[] } | undefined;

/** Gives the rows of the open sequence. It gives the same array until a row changes. */
export function currentRows(): readonly Row[] {
  const { tracks, subtitles } = mirror().tables;
  const { folded } = preferences.get();
  const sequence = sequenceOf();
  const room = useSurface.getState().height - RULER_HEIGHT - SPARE_HEIGHT;
  const key = [tracks, subtitles, folded, sequence, room];
  if (cache?.key.every((part, at) => part === key[at])) return cache.rows;
  const list: Omit<Row, 'top' | 'height'>[] = [];
  for (const { id, sequence: owner } of inOrder(subtitles))
    if (owner === sequence) list.push({ table: 'subtitles', id, depth: 0, folded: true, hidden: [] });
  const addBelow = (parent: Id | undefined, depth: number): void => {
    for (const { id } of childrenOf(sequence, parent).reverse()) {
      const isFolded = folded.includes(id);
      list.push({
        table: 'tracks',
        id,
        depth,
        folded: isFolded,
        hidden: isFolded ? tracksOf(sequence, id).map((track) => track.id) : [],
      });
      if (!isFolded) addBelow(id, depth + 1);
    }
  };
  addBelow(undefined, 0);
  const thin = list.filter((row) => row.folded).length;
  const full = clamp(Math.floor((room - thin * THIN_HEIGHT) / (list.length - thin)), LEAST_HEIGHT, MOST_HEIGHT);
  const rows: Row[] = [];
  for (const row of list) rows.push({ ...row, top: heightOf(rows), height: row.folded ? THIN_HEIGHT : full });
  cache = { key, rows };
  return rows;
}

export function heightOf(rows: readonly Row[]): number {
  const last = rows.at(-1);
  return last ? last.top + last.height : 0;
}
