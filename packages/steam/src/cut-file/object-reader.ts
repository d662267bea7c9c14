import { patched } from '@kinora/common';
import type { Clip, EffectOwner, Fork, Id, Table, Tables } from '../session/model.js';
import type { Path } from './document.js';
import type { FieldReader } from './field-reader.js';
import type { CutClip, CutEffect, CutSequence, CutTrack } from './schema.js';

/** Where new objects go. */
export interface ObjectSink {
  /** Checks that a stated ID is free, or makes one up. */
  claim(table: Table, id: Id | undefined, path: Path): Id;
  /** Puts an object after its siblings. */
  append<T extends Table>(table: T, object: Omit<Tables[T], 'order'>): Tables[T];
}

/** Reads objects with all that they hold, for a cut file or for a command that adds one. */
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
    const own = this.sink.claim(table, id, path);
    return this.sink.append(
      table,
      patched({ id: own, ...defaults } as Tables[T], this.fields.read(table, given, path)),
    );
  }

  effects(effects: readonly CutEffect[] | undefined, on: EffectOwner, owner: Id, path: Path): void {
    effects?.forEach((effect, index) => this.effect(effect, on, owner, [...path, 'effects', index]));
  }

  effect({ id, type, ...given }: CutEffect, on: EffectOwner, owner: Id, path: Path): Tables['effects'] {
    return this.object(
      'effects',
      { id },
      { on, owner, type, parameters: this.fields.parameters(type, given, path) },
      path,
    );
  }

  clip({ effects, ...given }: CutClip, track: Id, path: Path): Clip {
    const { src, asset, color, sequence, ...rest } = given;
    const clip = this.object('clips', rest, { track, content: this.fields.content(given, path) }, path);
    this.effects(effects, 'clips', clip.id, path);
    return clip;
  }

  track({ effects, clips, tracks, ...given }: CutTrack, sequence: Id, parent: Id | undefined, path: Path): Fork {
    const fork = this.object('tracks', given, { sequence, parent }, path);
    this.effects(effects, 'tracks', fork.id, path);
    clips?.forEach((clip, index) => this.clip(clip, fork.id, [...path, 'clips', index]));
    tracks?.forEach((track, index) => this.track(track, sequence, fork.id, [...path, 'tracks', index]));
    return fork;
  }

  /** The tracks and labels of a sequence. */
  contents({ tracks, labels }: CutSequence, sequence: Id, path: Path): void {
    tracks?.forEach((track, index) => this.track(track, sequence, undefined, [...path, 'tracks', index]));
    labels?.forEach((label, index) => this.object('labels', label, { sequence }, [...path, 'labels', index]));
  }
}
