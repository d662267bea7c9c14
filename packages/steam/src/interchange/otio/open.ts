// A file that Kinora wrote holds the whole cut. That is used as long as no other program has changed the timeline.
import { resolve } from 'node:path';
import { KinoraError, parseRate } from '@kinora/common';
import type { Document } from '../../support/document.js';
import { cutFile, type CutClip, type CutFile, type CutTrack } from '../../cut-file/schema.js';
import { sourcesIn } from '../../cut-file/sources.js';
import { validate } from '../../support/validation.js';
import type { Input } from '../../resolve/input.js';
import type { EditList, ExchangeSource } from '../edit-list.js';
import type { MediaSearch } from '../media-search.js';
import type { Notes } from '../notes.js';
import { fieldAt, Fields, textOf } from './fields.js';
import { digestOf, isObject, parseOtioJson, type Json } from './json.js';
import type { SavedObjects } from './read.js';
import { finishTransforms } from './sizes.js';
import { readOtio } from './timeline.js';

interface Openers {
  readonly open: (cut: CutFile, document: Document) => Promise<Input>;
  readonly openList: (list: EditList) => Promise<Input>;
}

/**
 * Lists a cut's clips and tracks by ID. Each track also gets what it inherits, as other programs have no tracks in
 * tracks.
 */
function objectsOf(cut: CutFile): SavedObjects {
  const clips = new Map<unknown, CutClip>();
  const tracks = new Map<unknown, CutTrack>();
  const add = (track: CutTrack, above: CutTrack): void => {
    const effects = [...(track.effects ?? []), ...(above.effects ?? [])];
    const whole = { ...above, ...track, effects: effects.length > 0 ? effects : undefined };
    tracks.set(track.id, whole);
    for (const clip of track.clips ?? []) clips.set(clip.id, clip);
    for (const inner of track.tracks ?? []) add(inner, whole);
  };
  for (const sequence of [cut, ...Object.values(cut.sequences ?? {})])
    for (const track of sequence.tracks ?? []) add(track, {});
  return { clips, tracks };
}

/** Points each `src` that leads nowhere to the file that a search finds. `folder` is where the timeline was written. */
async function relink(cut: CutFile, folder: string | undefined, place: string, search: MediaSearch): Promise<void> {
  const assets = new Map(cut.assets?.map((asset) => [asset.src, asset]));
  const sources = new Map<string, ExchangeSource>();
  for (const [path, ...more] of sourcesIn(cut)) {
    if (path === undefined || more.length > 0) continue;
    const elsewhere = folder === undefined || folder === search.folder ? [] : [resolve(folder, path)];
    sources.set(path, { place, path, elsewhere, reel: assets.get(path)?.reel });
  }
  await search.find(sources.values());
  const moves = new Map<unknown, string>();
  for (const [path, source] of sources) {
    const found = search.of(source);
    if (found && found.path !== resolve(search.folder, path)) moves.set(path, found.src);
  }
  const move = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    for (const [name, inner] of Object.entries(value)) {
      if ((name === 'src' || name === 'font') && moves.has(inner)) Object.assign(value, { [name]: moves.get(inner) });
      else if (name !== 'metadata') move(inner);
    }
  };
  if (moves.size > 0) move(cut);
}

async function openSaved(
  root: Json,
  saved: Json,
  fields: Fields,
  search: MediaSearch,
  { open, openList }: Openers,
): Promise<Input> {
  const place = fields.place(root);
  const value = saved.cut;
  const placeOf: Document['placeOf'] = (path) => {
    let object: unknown = value;
    let id: string | undefined = undefined;
    for (const step of path) {
      object = (object as Json | null | undefined)?.[step];
      id = textOf(fieldAt(object, 'id')) ?? id;
    }
    return id === undefined ? place : `${fields.notes.name}: "${id}"`;
  };
  const cut = validate(cutFile, { value, placeOf });
  await relink(cut, textOf(saved.folder), place, search);
  if (saved.digest === digestOf(root)) return open(cut, { value: cut, placeOf });
  const fps = cut.timeline?.fps;
  const list = readOtio(root, fields, objectsOf(cut), fps === undefined ? undefined : parseRate(fps));
  const input = await openList({ ...list, saved: cut });
  fields.notes.assume(
    place,
    'another program has changed this timeline; its cuts count, with the effects and levels that Kinora had written, but without anchors, track offsets and tracks in tracks',
  );
  return input;
}

export async function openOtio(text: string, notes: Notes, search: MediaSearch, given: Openers): Promise<Input> {
  const openList = async (list: EditList): Promise<Input> => {
    // The clips of a timeline that Kinora wrote get their own effects back, which are for its own size.
    const { width, height } = list.saved?.timeline ?? {};
    if (width && height) Object.assign(list.format, { width, height });
    for (const timeline of [list, ...(list.others ?? [])]) await finishTransforms(timeline, search, notes);
    return given.openList(list);
  };
  const openers = { ...given, openList };
  const { root, lines } = parseOtioJson(text, notes);
  const fields = new Fields(notes, lines);
  const saved = fieldAt(root, 'metadata', 'kinora');
  if (isObject(root) && isObject(saved) && saved.cut !== undefined) {
    try {
      return await openSaved(root, saved, fields, search, openers);
    } catch (thrown) {
      if (!(thrown instanceof KinoraError) || thrown.class !== 'invalid') throw thrown;
      notes.lose(fields.place(root), `what the kinora key holds (${thrown.message})`);
    }
  }
  return openers.openList(readOtio(root, fields));
}
