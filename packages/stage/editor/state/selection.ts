// These functions find clips, cues and labels of the open sequence, and select them.
import type { Id, RowItem } from '@kinora/steam/editor-api';
import { tracksOf } from '../timeline/rows.js';
import { inOrder, isSyncLocked, nameOf } from './lookups.js';
import { itemsOf, mirror } from './mirror.js';
import { selected, sequenceOf, useView } from './view.js';

export type LocatedClip = RowItem & { readonly track: Id };

/** A selection of more clips than this is never taken for one shot, which spares a search of all links. */
const MAX_LINKED = 10;

/** A selection in the timeline can hold these three kinds at once. */
export const TIMED_TABLES = ['clips', 'cues', 'labels'] as const;
export type TimedTable = (typeof TIMED_TABLES)[number];
export type TimedIds = Readonly<Record<TimedTable, readonly Id[]>>;

/** Gives the clips of the open sequence that pass a test, lowest track first. */
export function clipsWhere(wanted: (item: RowItem, track: Id) => boolean): LocatedClip[] {
  return tracksOf(sequenceOf()).flatMap(({ id: track }) =>
    itemsOf('tracks', track)
      .filter((item) => wanted(item, track))
      .map(({ id, start, end, clip }) => ({ id, start, end, clip, track })),
  );
}

/** Gives the cues or the labels of the open sequence. */
export function marksOf(table: 'cues' | 'labels'): readonly RowItem[] {
  if (table === 'labels') return itemsOf('sequences', sequenceOf());
  return inOrder(mirror().tables.subtitles).flatMap(({ id, sequence }) =>
    sequence === sequenceOf() ? itemsOf('subtitles', id) : [],
  );
}

export function selectedClips(): LocatedClip[] {
  const ids = new Set(selected('clips'));
  return ids.size === 0 ? [] : clipsWhere(({ id }) => ids.has(id));
}

export function selectedMarks(table: 'cues' | 'labels'): RowItem[] {
  const ids = new Set(selected(table));
  return ids.size === 0 ? [] : marksOf(table).filter(({ id }) => ids.has(id));
}

export const selectedIds = (): TimedIds => ({
  clips: selected('clips'),
  cues: selected('cues'),
  labels: selected('labels'),
});

export function selectTimed(ids: Partial<TimedIds>): void {
  const table = TIMED_TABLES.find((name) => ids[name]?.length) ?? 'clips';
  useView.setState({ selection: { table, ids: ids[table] ?? [], others: ids } });
}

/** Gives some clips, followed by the pictures and detached sounds that are linked to them. */
export function withLinked(ids: readonly Id[]): Id[] {
  const all = new Set(ids);
  const sounds = clipsWhere(({ clip }) => clip?.link !== undefined);
  for (const { id, clip } of sounds) if (clip?.link && all.has(id)) all.add(clip.link.picture);
  for (const { id, clip } of sounds) if (clip?.link && all.has(clip.link.picture)) all.add(id);
  return [...all];
}

/** Tells whether all that is linked to a clip is selected too, so that an edit of it takes them along. */
export function areLinksSelected(id: Id): boolean {
  const chosen = new Set(selected('clips'));
  return withLinked([id]).every((partner) => chosen.has(partner));
}

/** Gives the one clip that the selection stands for: the only one, or the first of a picture and its sounds. */
export function leadingClip(): Id | undefined {
  const { clips, cues, labels } = selectedIds();
  const [first] = clips;
  if (first === undefined || cues.length + labels.length > 0) return undefined;
  if (clips.length === 1) return first;
  if (clips.length > MAX_LINKED) return undefined;
  const group = withLinked([first]);
  return clips.every((id) => group.includes(id)) ? first : undefined;
}

export function describeClips(clips: readonly { id: Id }[]): string {
  const id = clips[0]?.id ?? '';
  const isOneShot =
    clips.length === 1 || (clips.length <= MAX_LINKED && clips.every((clip) => withLinked([id]).includes(clip.id)));
  return isOneShot ? nameOf('clips', id) : `${clips.length} clips`;
}

/** Names what is selected in the timeline, as in `3 clips` or `5 items`. */
export function describeSelection(): string {
  const ids = selectedIds();
  const [table = 'clips', other] = TIMED_TABLES.filter((name) => ids[name].length > 0);
  if (other) return `${ids.clips.length + ids.cues.length + ids.labels.length} items`;
  if (table === 'clips') return describeClips(ids.clips.map((id) => ({ id })));
  return ids[table].length === 1 ? nameOf(table, ids[table][0] ?? '') : `${ids[table].length} ${table}`;
}

/** Tells whether a clip carries the film where it lies: its track is sync-locked, and no picture plays below it. */
export function isBase({ start, end, track, clip }: LocatedClip): boolean {
  const order = tracksOf(sequenceOf()).map(({ id }) => id);
  const covers = (item: RowItem, other: Id): boolean =>
    item.clip?.picture === true &&
    item.start < end &&
    item.end > start &&
    (!clip?.picture || order.indexOf(other) < order.indexOf(track));
  return (
    isSyncLocked(track) &&
    clipsWhere((item, other) => item.id !== clip?.link?.picture && covers(item, other)).length === 0
  );
}
