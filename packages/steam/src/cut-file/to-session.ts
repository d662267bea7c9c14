import { Grid, invalid, KinoraError, parseRate, parseTime, ZERO, type Time, type TimeText } from '@kinora/common';
import type { PictureInfo } from '@kinora/vault';
import { generateKeyBetween } from 'fractional-indexing';
import {
  MAIN,
  type Anchor,
  type Asset,
  type Box,
  type Clip,
  type Fork,
  type Id,
  type Session,
} from '../session/model.js';
import type { Locator } from '../session/problem.js';
import { completeFormat } from '../session/timeline-format.js';
import { parseColor } from './color.js';
import type { Document, Path } from './document.js';
import type { CutClip, CutFile, CutTrack } from './schema.js';

export function clipsOf(tracks: readonly CutTrack[]): CutClip[] {
  return tracks.flatMap((track) => [...(track.clips ?? []), ...clipsOf(track.tracks ?? [])]);
}

function tracksOf(tracks: readonly CutTrack[]): CutTrack[] {
  return tracks.flatMap((track) => [track, ...tracksOf(track.tracks ?? [])]);
}

export const partsOf = (src: string | readonly string[]): readonly string[] => (typeof src === 'string' ? [src] : src);

/** Gives objects without an ID one that no other has. */
function idSource(prefix: string, objects: readonly { id?: string | number | undefined }[]): () => Id {
  const taken = new Set(objects.map(({ id }) => String(id)));
  let count = 0;
  return () => {
    while (taken.has(`${prefix}-${++count}`));
    return `${prefix}-${count}`;
  };
}

/** Turns a cut file into a session. `video` is its first video clip's, and fills in the timeline's format. */
export function toSession(
  cut: CutFile,
  document: Document,
  video: PictureInfo | undefined,
): { session: Session; locate: Locator } {
  const within = <T>(path: Path, read: () => T): T => {
    try {
      return read();
    } catch (thrown) {
      throw KinoraError.from(thrown).at(document.placeOf(path));
    }
  };
  const { fps, depth, ...stated } = cut.timeline ?? {};
  const rate = fps === undefined ? undefined : within(['timeline', 'fps'], () => parseRate(fps));
  const format = completeFormat({ ...stated, fps: rate }, video);
  const grid = new Grid(format.fps);

  const [assets, tracks, clips] = [new Map<Id, Asset>(), new Map<Id, Fork>(), new Map<Id, Clip>()];
  const paths = { tracks: new Map<Id, Path>(), clips: new Map<Id, Path>() };
  const fresh = { tracks: idSource('track', tracksOf(cut.tracks)), clips: idSource('clip', clipsOf(cut.tracks)) };
  let lastOrder: string | null = null;
  const nextOrder = (): string => (lastOrder = generateKeyBetween(lastOrder, null));

  const claim = (table: 'tracks' | 'clips', stated: string | number | undefined, path: Path): Id => {
    const id = stated === undefined ? fresh[table]() : String(stated);
    const other = paths[table].get(id);
    if (other)
      throw invalid(
        'duplicate-id',
        `${document.placeOf([...path, 'id'])}: "${id}" is already the ID of ${document.placeOf(other)}`,
      );
    paths[table].set(id, path);
    return id;
  };
  const time = (value: TimeText, path: Path, least?: 'zero' | 'above zero'): Time =>
    within(path, () => {
      const parsed = parseTime(value, grid);
      if (least === 'zero' && parsed < 0) throw invalid('bad-time', `must not be negative, found ${value}`);
      if (least === 'above zero' && parsed <= 0) throw invalid('bad-time', `must be more than zero, found ${value}`);
      return parsed;
    });
  const position = (at: NonNullable<CutClip['at']>, path: Path): Time | Anchor => {
    if (typeof at !== 'object') return time(at, path);
    if ((at.start === undefined) === (at.end === undefined))
      throw invalid('bad-value', `${document.placeOf(path)}: give either start or end`);
    const offset = at.offset === undefined ? ZERO : time(at.offset, [...path, 'offset']);
    return { anchor: String(at.start ?? at.end), edge: at.start === undefined ? 'end' : 'start', offset };
  };
  const content = ({ src, color }: CutClip, path: Path): Clip['content'] => {
    if (color !== undefined && src === undefined) return { color: within([...path, 'color'], () => parseColor(color)) };
    if (src === undefined || color !== undefined)
      throw invalid('bad-value', `${document.placeOf(path)}: a clip needs exactly one of src and color`);
    const id = partsOf(src).join('\n');
    if (!assets.has(id)) assets.set(id, { id, order: nextOrder(), src: partsOf(src) });
    return { asset: id };
  };
  const addClip = (clip: CutClip, track: Id, path: Path): void => {
    const id = claim('clips', clip.id, path);
    clips.set(id, {
      id,
      track,
      order: nextOrder(),
      name: clip.name?.toString(),
      content: content(clip, path),
      opacity: clip.opacity,
      gain: clip.gain,
      in: clip.in === undefined ? undefined : time(clip.in, [...path, 'in'], 'zero'),
      duration: clip.duration === undefined ? undefined : time(clip.duration, [...path, 'duration'], 'above zero'),
      at: clip.at === undefined ? undefined : position(clip.at, [...path, 'at']),
      transition: clip.transition && {
        type: 'dissolve',
        duration: time(clip.transition.duration, [...path, 'transition', 'duration'], 'zero'),
      },
      box: clip.box?.map(Math.round) as Box | undefined,
      audio: clip.audio === false ? false : undefined,
      video: clip.video === false ? false : undefined,
    });
  };
  const addTracks = (list: readonly CutTrack[], parent: Id | undefined, base: Path): void => {
    list.forEach((track, index) => {
      const path = [...base, 'tracks', index];
      const id = claim('tracks', track.id, path);
      tracks.set(id, {
        id,
        order: nextOrder(),
        sequence: MAIN,
        parent,
        name: track.name?.toString(),
        opacity: track.opacity,
        gain: track.gain,
      });
      track.clips?.forEach((clip, at) => addClip(clip, id, [...path, 'clips', at]));
      addTracks(track.tracks ?? [], id, path);
    });
  };
  addTracks(cut.tracks, undefined, []);

  const main = { id: MAIN, order: nextOrder() };
  return {
    session: {
      assets,
      tracks,
      clips,
      sequences: new Map([[MAIN, main]]),
      timelines: new Map([[MAIN, { ...main, ...format, sequence: MAIN }]]),
    },
    locate: ({ table, id, field }) => {
      const path = table === 'clips' || table === 'tracks' ? paths[table].get(id) : undefined;
      return document.placeOf(path ? [...path, ...(field ? [field] : [])] : []);
    },
  };
}
