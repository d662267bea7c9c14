import { KinoraError, sameData, toSeconds, type Rate } from '@kinora/common';
import type { MediaInfo, SoundInfo } from '@kinora/vault';
import { mediaEnd } from '../resolve/clip-source.js';
import type { Resolver } from '../resolve/resolver.js';
import { sourceKey, type Asset, type Id, type TimelineFormat } from '../session/model.js';
import { changesBetween, populatingChanges, type SessionChange } from '../session/session.js';
import { formatOf } from '../session/timeline-format.js';
import { rowChanges, rowsOf, type RowChange, type Rows } from './rows.js';

/** These facts say what is in an asset's file. */
export interface AssetFacts {
  /** This is why the file cannot be read. */
  readonly offline?: string;
  /** The version changes when the file does. */
  readonly version?: string;
  /** A still has no length. */
  readonly seconds?: number | undefined;
  readonly picture?: { readonly width: number; readonly height: number; readonly fps: Rate; readonly codec: string };
  readonly sound?: { readonly sampleRate: number; readonly channels: number; readonly codec: string };
  /** These are all the sound streams that can be played. */
  readonly streams?: readonly StreamFacts[];
}

export interface StreamFacts extends Pick<SoundInfo, 'channels' | 'channelNames' | 'language'> {
  /** The stream's number, as a clip's `audio` counts them. */
  readonly stream: number;
  /** Whether the stream plays unless another is chosen. */
  readonly isMain: boolean;
}

/** A diff takes a view from one version of a session to another. The first fills an empty view. */
export interface TimelineViewDiff {
  readonly changes: readonly SessionChange[];
  readonly rows: readonly RowChange[];
  /** These two come whole, and only when they may have changed. */
  readonly facts?: readonly (readonly [Id, AssetFacts])[];
  readonly formats?: readonly (readonly [Id, TimelineFormat])[];
}

function streamsOf({ sounds, mainSound }: MediaInfo): StreamFacts[] {
  return sounds.flatMap((sound, index) => {
    if (typeof sound === 'string') return [];
    const { channels, channelNames, language } = sound;
    return { stream: index + 1, isMain: index === mainSound, channels, channelNames, language };
  });
}

function factsOf({ media }: Resolver, { src }: Asset): AssetFacts {
  const info = media.get(sourceKey(src));
  if (!info || info instanceof KinoraError) return { offline: info?.message ?? 'it has not been read' };
  const { picture } = info;
  const sound = info.sounds[info.mainSound];
  const end = mediaEnd(info);
  return {
    version: info.file.identity,
    seconds: end === undefined ? undefined : toSeconds(end),
    ...(picture && { picture: { ...picture.display, fps: picture.fps, codec: picture.codec } }),
    ...(typeof sound === 'object' && {
      sound: { sampleRate: sound.sampleRate, channels: sound.channels, codec: sound.codec },
      streams: streamsOf(info),
    }),
  };
}

/** A timeline view remembers what one page has been told of a session, so that the page is told only what is new. */
export class TimelineView {
  #known: Resolver | undefined;
  #rows: Rows = new Map();

  /** `changes` lead to this version from the last one, once the rehearsed changes in `undone` are taken back. */
  advance(
    resolver: Resolver,
    changes: readonly SessionChange[],
    undone: readonly SessionChange[] = [],
  ): TimelineViewDiff {
    const known = this.#known;
    const { session, media, frames } = resolver;
    const rows = rowsOf(resolver);
    const idsOf = (table: string): Set<Id> =>
      new Set([...undone, ...changes].flatMap((change) => (change.table === table ? change.id : [])));
    const changesSince = (last: Resolver): readonly SessionChange[] =>
      undone.length === 0 ? changes : changesBetween(last.session, session, idsOf);
    const diff = {
      changes: known ? changesSince(known) : populatingChanges(session),
      rows: rowChanges(this.#rows, rows, frames.rate, sameData(known?.frames.rate, frames.rate)),
      ...((known?.media !== media || known.session.assets !== session.assets) && {
        facts: session.assets.group().map((asset) => [asset.id, factsOf(resolver, asset)] as const),
      }),
      ...(known?.session.timelines !== session.timelines && {
        formats: session.timelines.group().map(({ id }) => [id, formatOf(session, id)] as const),
      }),
    };
    this.#known = resolver;
    this.#rows = rows;
    return diff;
  }
}
