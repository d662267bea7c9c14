import { minus, patched } from '@kinora/common';
import type { Clip, Content, EffectOwner, Track, Id, Subtitles, Table, Tables } from '../session/model.js';
import type { Path } from '../support/document.js';
import type { FieldReader } from './field-reader.js';
import type { CutClip, CutEffect, CutSequence, CutSubtitles, CutTrack } from './schema.js';

/** This stands in for content that has a mistake, so that the rest of its clip can still be checked. */
const UNREADABLE: Content = { text: '' };

/** A sink takes the objects that are read. */
export interface ObjectSink {
  /** Checks that a stated ID is free, or makes one up. */
  claim(table: Table, id: Id | undefined, path: Path): Id;
  /** Puts an object after its siblings. */
  append<T extends Table>(table: T, object: Omit<Tables[T], 'order'>): Tables[T];
}

/** This reader takes objects with all that they hold, for a cut file or for a command that adds one. */
export class ObjectReader {
  constructor(
    private readonly fields: FieldReader,
    private readonly sink: ObjectSink,
  ) {}

  /** `defaults` holds the fields that come from where the object stands. */
  object<T extends Table>(
    table: T,
    { id, ...given }: { id?: Id | undefined },
    defaults: Partial<Tables[T]>,
    path: Path,
  ): Tables[T] {
    const claimed = this.sink.claim(table, id, path);
    return this.sink.append(
      table,
      patched({ id: claimed, ...defaults } as Tables[T], this.fields.read(table, given, path)),
    );
  }

  effects(effects: readonly CutEffect[] | undefined, on: EffectOwner, owner: Id, path: Path): void {
    effects?.forEach((effect, index) => this.effect(effect, on, owner, [...path, 'effects', index]));
  }

  effect({ id, type, ...given }: CutEffect, on: EffectOwner, owner: Id, path: Path): Tables['effects'] {
    return this.object('effects', { id }, { on, owner, ...this.fields.readEffect('effect', type, given, path) }, path);
  }

  clip({ effects, ...given }: CutClip, track: Id, path: Path): Clip {
    const { src, asset, color, sequence, text, generator, out, ...rest } = given;
    const { fields } = this;
    const content = fields.attempt(() => fields.content(given, path)) ?? UNREADABLE;
    const duration =
      out === undefined
        ? undefined
        : fields.attempt(() =>
            fields.durationUntil(out, given, fields.read('clips', { in: rest.in, speed: rest.speed }, path), [
              ...path,
              'out',
            ]),
          );
    const clip = this.object('clips', rest, { track, content, ...(duration && { duration }) }, path);
    this.effects(effects, 'clips', clip.id, path);
    return clip;
  }

  track({ effects, clips, tracks, ...given }: CutTrack, sequence: Id, parent: Id | undefined, path: Path): Track {
    const added = this.object('tracks', given, { sequence, parent }, path);
    this.effects(effects, 'tracks', added.id, path);
    clips?.forEach((clip, index) => this.clip(clip, added.id, [...path, 'clips', index]));
    tracks?.forEach((track, index) => this.track(track, sequence, added.id, [...path, 'tracks', index]));
    return added;
  }

  /** The cues of a file become objects of the session, like those that are written out. */
  subtitles(stated: CutSubtitles, sequence: Id, path: Path): Subtitles {
    const { src, encoding, cues, ...given } = stated;
    const file =
      src === undefined
        ? undefined
        : this.fields.attempt(() =>
            this.fields.withPlace([...path, 'src'], () => this.fields.context.cuesIn(src, stated)),
          );
    const subtitles = this.object('subtitles', given, { sequence, language: file?.language }, path);
    for (const { start, end, text, style } of file?.cues ?? []) {
      const cueFields = {
        subtitles: subtitles.id,
        at: start,
        duration: minus(end, start),
        text,
        style: style && { ...style },
      };
      this.object('cues', {}, cueFields, [...path, 'src']);
    }
    cues?.forEach((cue, index) => this.object('cues', cue, { subtitles: subtitles.id }, [...path, 'cues', index]));
    return subtitles;
  }

  /** Reads the tracks, labels and subtitles of a sequence. */
  contents({ tracks, labels, subtitles }: CutSequence, sequence: Id, path: Path): void {
    tracks?.forEach((track, index) => this.track(track, sequence, undefined, [...path, 'tracks', index]));
    labels?.forEach((label, index) => this.object('labels', label, { sequence }, [...path, 'labels', index]));
    subtitles?.forEach((stated, index) => this.subtitles(stated, sequence, [...path, 'subtitles', index]));
  }
}
