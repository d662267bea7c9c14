import {
  fieldOf,
  formatRate,
  formatTime,
  Grid,
  patched,
  present,
  type Animated,
  type Rate,
  type Time,
} from '@kinora/common';
import { Catalog, type EffectKind } from '../effects/catalog.js';
import { COMMON_FIELDS } from '../effects/schemas.js';
import { isKeyframes, isTime, mapValues, storedTime, STYLE, type DescribedValue } from '../effects/stored.js';
import { isKeyframedField } from '../session/clip-fields.js';
import { assetIn, assetsIn, assetsOf, isAnchor, isMaster, MAIN, sourceKey } from '../session/model.js';
import type {
  Anchor,
  Asset,
  Clip,
  EffectOwner,
  Entity,
  Track,
  Id,
  Parameters,
  SoundPart,
  Transition,
} from '../session/model.js';
import { effectsOn, type Session } from '../session/session.js';
import { mainTimeline } from '../session/timeline-format.js';
import { formatColor } from '../support/color.js';
import { CUT_FILE_VERSION, SHAPES, type Cut, type CutClip } from './schema.js';

type Written = Record<string, unknown>;

const unlessEmpty = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined);
const oneOrList = <T>(list: readonly T[]): T | readonly T[] => (list.length === 1 ? present(list[0]) : list);
const withoutUndefined = (object: Written): Written => patched(object, {});

class Writer {
  /** A plug-in's parameters are written as they are stored, so that the text does not depend on what is installed. */
  readonly #builtIn = new Catalog();
  readonly #frames: Grid | undefined;
  /** This maps each `src` to the asset that it leads to when the file is read. */
  readonly #assetOfSource = new Map<string, Id>();

  /** The file names these assets by their IDs. */
  readonly #byId = new Set<Id>();

  constructor(private readonly session: Session) {
    const { fps } = mainTimeline(session);
    this.#frames = fps && new Grid(fps);
    for (const { id, src } of session.assets.group().toReversed()) this.#assetOfSource.set(sourceKey(src), id);
  }

  cut(): Written {
    const { session } = this;
    const others = <E extends Entity>(entities: readonly E[], write: (entity: E) => Written): Written | undefined => {
      const entries = entities.filter(({ id }) => id !== MAIN).map((entity) => [entity.id, write(entity)] as const);
      return entries.length > 0 ? Object.fromEntries(entries) : undefined;
    };
    const timeline = (entity: { sequence: Id }): Written =>
      this.#fields('timelines', { ...entity, sequence: entity.sequence === MAIN ? undefined : entity.sequence });
    const buses = session.buses.group().flatMap((bus) => {
      const written = withoutUndefined({
        id: bus.id,
        ...this.#fields('buses', bus),
        effects: this.#effects('buses', bus.id),
      });
      return isMaster(bus) && Object.keys(written).length === 2 ? [] : [written];
    });
    return withoutUndefined({
      kinora: CUT_FILE_VERSION,
      timeline: timeline(mainTimeline(session)),
      timelines: others(session.timelines.group(), timeline),
      ...this.#sequence(MAIN),
      sequences: others(session.sequences.group(), ({ id }) => this.#sequence(id)),
      buses: unlessEmpty(buses),
      stacks:
        session.stacks.size === 0
          ? undefined
          : Object.fromEntries(session.stacks.group().map(({ id }) => [id, this.#effects('stacks', id) ?? []])),
      rules: this.#list('rules', session.rules.group()),
      bins: this.#list('bins', session.bins.group()),
      assets: this.#assets(),
    });
  }

  #list(table: keyof typeof SHAPES, entities: readonly Entity[]): readonly Written[] | undefined {
    return unlessEmpty(entities.map((entity) => ({ id: entity.id, ...this.#fields(table, entity) })));
  }

  /** An asset that clips bring in by their `src`, and of which there is no more to say, is not listed. */
  #assets(): readonly Written[] | undefined {
    const { clips, effects, subtitles, cues } = this.session;
    const used = new Set([
      ...clips.all().flatMap(assetsOf),
      ...effects.all().flatMap(({ parameters }) => assetsIn(parameters)),
      ...[...subtitles.all(), ...cues.all()].flatMap(({ style }) => assetsIn(style)),
    ]);
    for (const asset of this.#byId) used.delete(asset);
    const written = (asset: Asset): Written =>
      withoutUndefined({
        id: asset.id === sourceKey(asset.src) ? undefined : asset.id,
        ...this.#fields('assets', asset),
      });
    const assets = this.session.assets.group();
    const implied = assets.every((asset) => used.has(asset.id) && Object.keys(written(asset)).length === 1);
    return implied ? undefined : assets.map(written);
  }

  #sequence(id: Id): Written {
    const tracks = this.session.tracks.group(id);
    const writeTrack = (track: Track): Written =>
      withoutUndefined({
        id: track.id,
        ...this.#fields('tracks', track),
        effects: this.#effects('tracks', track.id),
        clips: this.session.clips.group(track.id).map((clip) => this.clip(clip)),
        tracks: unlessEmpty(below(track.id)),
      });
    const below = (parent?: Id): Written[] => tracks.filter((track) => track.parent === parent).map(writeTrack);
    return withoutUndefined({
      ...this.#fields('sequences', this.session.sequences.get(id) ?? {}),
      tracks: below(),
      labels: this.#list('labels', this.session.labels.group(id)),
      subtitles: unlessEmpty(
        this.session.subtitles.group(id).map((subtitles) => ({
          id: subtitles.id,
          ...this.#fields('subtitles', subtitles),
          cues: this.#list('cues', this.session.cues.group(subtitles.id)) ?? [],
        })),
      ),
    });
  }

  clip(clip: Clip): Written {
    const { content } = clip;
    const contentFields =
      'asset' in content
        ? this.#assetReference(content.asset)
        : 'color' in content
          ? { color: formatColor(content.color) }
          : 'generator' in content
            ? { generator: this.#effect('generator', content.generator, content.parameters) }
            : content;
    return withoutUndefined({
      id: clip.id,
      ...this.#fields('clips', { ...clip, ...contentFields }),
      effects: this.#effects('clips', clip.id),
    });
  }

  /** Names an asset by its path where that leads back to it, and otherwise by its ID. */
  #assetReference(asset: Id): Written {
    const { src } = present(this.session.assets.get(asset));
    return this.#assetOfSource.get(sourceKey(src)) === asset ? { src: oneOrList(src) } : { asset };
  }

  #soundPart({ asset, stream, channels, delay }: SoundPart): Written {
    return withoutUndefined({
      ...(asset !== undefined && this.#assetReference(asset)),
      stream,
      channels,
      delay: delay && this.#time(delay),
    });
  }

  #effects(on: EffectOwner, owner: Id): readonly Written[] | undefined {
    return unlessEmpty(
      effectsOn(this.session, on, owner).map(({ id, type, parameters }) => ({
        id,
        ...this.#effect('effect', type, parameters),
      })),
    );
  }

  #effect(kind: EffectKind, type: string, parameters: Parameters = {}): Written {
    return { type, ...this.#parameters(this.#builtIn.find(type, kind)?.descriptor, parameters) };
  }

  #parameters(described: DescribedValue | undefined, parameters: Parameters): Written {
    // Parameters are written in the order in which they are read back, whichever command added each.
    const order = Object.keys({ ...described?.parameters, ...(described && COMMON_FIELDS), ...parameters });
    const sorted = Object.fromEntries(
      order.filter((name) => name in parameters).map((name) => [name, parameters[name]]),
    );
    return mapValues(sorted, (value, name) => {
      const asset = ['src', 'font'].includes(name) ? assetIn(value) : undefined;
      // Read without its plug-in, a path would be no asset any more.
      const { src } = asset !== undefined && described ? this.#assetReference(asset) : { src: undefined };
      if (asset !== undefined && typeof src !== 'string') this.#byId.add(asset);
      if (typeof src === 'string' || !described) return src ?? value;
      if (isKeyframes(value)) return value.map((key) => ({ ...key, at: this.#time(storedTime(key.at)) }));
      return isTime(described, name) ? this.#time(storedTime(value)) : value;
    });
  }

  #animated(curve: Animated): unknown {
    return typeof curve === 'number' ? curve : curve.map((key) => ({ ...key, at: this.#time(key.at as Time) }));
  }

  /** Fields are written in the schema's order, so that equal sessions give equal text. */
  #fields(table: keyof typeof SHAPES, entity: object): Written {
    const written: Written = {};
    for (const name in SHAPES[table]) {
      const value = fieldOf(entity, name);
      if (value !== undefined) written[name] = this.#value(name, value);
    }
    return written;
  }

  #value(name: string, value: unknown): unknown {
    switch (name) {
      case 'in':
      case 'duration':
      case 'length':
      case 'offset':
      case 'origin':
        return this.#time(value as Time);
      case 'at': {
        const at = value as Time | Anchor;
        return isAnchor(at)
          ? withoutUndefined({ [at.edge]: at.anchor, offset: at.offset ? this.#time(at.offset) : undefined })
          : this.#time(at);
      }
      case 'transition': {
        const { type, duration, ease, lead, tail, parameters } = value as Transition;
        return withoutUndefined({
          type,
          duration: this.#time(duration),
          ease,
          lead: lead && this.#time(lead),
          tail: tail && this.#time(tail),
          ...this.#effect('transition', type, parameters),
        });
      }
      case 'box':
        return (value as Animated[]).map((side) => this.#animated(side));
      case 'style':
        return this.#parameters(STYLE, value as Parameters);
      case 'fps':
        return (value as Rate).den === 1 ? (value as Rate).num : formatRate(value as Rate);
      case 'src':
      case 'output':
        return Array.isArray(value) ? oneOrList(value) : value;
      case 'audio':
        return value && oneOrList((value as SoundPart[]).map((part) => this.#soundPart(part)));
      case 'set':
        return this.#fields('tracks', value as object);
      default:
        return isKeyframedField(name) ? this.#animated(value as Animated) : value;
    }
  }

  #time(time: Time): string {
    return formatTime(time, this.#frames);
  }
}

/** Gives all that a session holds as a cut file. */
export function fromSession(session: Session): Cut {
  return structuredClone(new Writer(session).cut()) as Cut;
}

/** Gives clips as `clip.add` takes them, with no ID and no place. */
export function copiesOf(session: Session, clips: readonly Clip[]): CutClip[] {
  const writer = new Writer(session);
  const anonymous = ({ id, at, ...rest }: Written): Written => rest;
  return clips.map((clip) => {
    const { effects, ...written } = anonymous(writer.clip(clip)) as CutClip;
    return { ...written, effects: effects?.map(({ id, ...effect }) => effect) };
  });
}
