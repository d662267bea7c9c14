import { KinoraError, parseRate, patched, ZERO, type Time, type TimeText } from '@kinora/common';
import { isPluginType, type Catalog, type EffectKind } from '../effects/catalog.js';
import { STYLE } from '../effects/stored.js';
import { isKeyframedField } from '../session/clip-fields.js';
import type { Anchor, Clip, Content, Id, Parameters, SoundPart, Table, Tables, Transition } from '../session/model.js';
import type { CueList, StyledText } from '../session/cue.js';
import { parseColor } from '../support/color.js';
import type { Document, Path } from '../support/document.js';
import { MistakeError, type Mistakes } from '../support/mistakes.js';
import { readKeyframes, readParameters } from './parameter-reader.js';
import type { CutClip, CutSoundPart, CutSubtitles } from './schema.js';
import { listOf } from '../session/value-schemas.js';

/** Reading a field can need these from the session that it is read into. */
export interface FieldContext {
  readonly catalog: Catalog;
  time(text: TimeText): Time;
  /** Gives the asset for a file, and makes it if there is none yet. */
  assetFor(src: readonly string[], path: Path): Id;
  /** Reads a subtitle file. */
  cuesIn(src: string, subtitles: CutSubtitles): CueList;
}

const CONTENTS = ['src', 'asset', 'color', 'sequence', 'text', 'generator'] as const;

/** This reader turns validated fields of a cut file or a command into those of the session. */
export class FieldReader {
  constructor(
    readonly document: Document,
    readonly context: FieldContext,
    /** With a list of mistakes, the reader notes each and goes on. Without one, it throws at the first. */
    readonly mistakes?: Mistakes,
  ) {}

  error(path: Path, code: string, message: string): KinoraError {
    return new MistakeError(this.document, { path, code, message });
  }

  /** Gives what `read` gives, or undefined if that meets a mistake which can be noted. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (thrown) {
      if (!this.mistakes || !(thrown instanceof MistakeError) || thrown.class !== 'invalid') throw thrown;
      this.mistakes.addUnlessConsequence(this.document, thrown.mistake);
      return undefined;
    }
  }

  time(text: TimeText, path: Path, least?: 'zero' | 'above zero'): Time {
    const time = this.withPlace(path, () => this.context.time(text));
    if (least === 'zero' && time < 0) throw this.error(path, 'bad-time', `must not be negative, found ${text}`);
    if (least === 'above zero' && time <= 0)
      throw this.error(path, 'bad-time', `must be more than zero, found ${text}`);
    return time;
  }

  /** A field that is null, or that says what is the default anyway, comes out as undefined. */
  read<T extends Table>(table: T, given: object, path: Path): Partial<Tables[T]> {
    const result: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(given) as [string, unknown][]) {
      if (value === undefined) continue;
      if (table === 'clips' && (CONTENTS as readonly string[]).includes(name))
        result.content ??= this.content(given, path);
      else
        result[name] =
          value === null ? undefined : this.attempt(() => this.#value(table, name, value, [...path, name]));
    }
    // Backwards, a clip without `in` starts at the end of its source.
    if ('in' in result && (given as { in?: unknown }).in !== null && result.speed !== undefined) result.in ??= ZERO;
    return result as Partial<Tables[T]>;
  }

  content(clip: CutClip, path: Path): Content {
    const [name, other] = CONTENTS.filter((field) => (clip[field] ?? undefined) !== undefined);
    if (name === 'color' && other === 'text')
      throw this.error(
        [...path, name],
        'bad-value',
        'the colour of a title goes in its style, as in style: { color: red }',
      );
    if (!name || other)
      throw this.error(path, 'bad-value', 'a clip needs exactly one of src, color, text, generator and sequence');
    if (name === 'text') return { text: this.#text(clip.text as StyledText, [...path, name]) };
    if (clip.generator) {
      const { type: stated, ...given } = clip.generator;
      const { type, parameters } = this.readEffect('generator', stated, given, [...path, name]);
      return { generator: type, parameters };
    }
    const value = clip[name] as string;
    if (name === 'src') return { asset: this.context.assetFor(listOf(value), [...path, name]) };
    if (name === 'color') return { color: this.withPlace([...path, name], () => parseColor(value)) };
    return name === 'asset' ? { asset: value } : { sequence: value };
  }

  /**
   * Gives an effect, a transition or a generator as it is stored. A plug-in's type gets its version, so that the film stays the
   * same when another is installed. The parameters of an unknown type are kept as they are.
   */
  readEffect(kind: EffectKind, type: string, given: Parameters, path: Path): { type: string; parameters: Parameters } {
    const entry = this.context.catalog.find(type, kind);
    if (entry)
      return {
        type: entry.plugin ? entry.effect : type,
        parameters: readParameters(this, entry.descriptor, given, path),
      };
    if (kind === 'effect' || isPluginType(type)) return { type, parameters: given };
    throw this.error([...path, 'type'], 'bad-value', this.context.catalog.whyMissing(type, kind));
  }

  /** Gives the duration of a clip that states `out`, from its other fields as they were read. */
  durationUntil(out: TimeText, given: CutClip, { in: start, speed = 1 }: Partial<Clip>, path: Path): Time {
    const refusal = (message: string): KinoraError => this.error(path, 'bad-value', message);
    const end = this.time(out, path, 'zero');
    const isDrawn = (given.color ?? given.text ?? given.generator) !== undefined;
    if (given.duration !== undefined) throw refusal('give either out or duration');
    if (isDrawn && given.at !== undefined && given.in === undefined)
      throw refusal('this is a time in a source, which this clip lacks; give "duration", which counts from "at"');
    if (typeof speed !== 'number' || speed === 0)
      throw refusal('with a freeze or a speed ramp, give "duration" instead');
    if (speed < 0 && given.in === undefined) throw refusal('backwards, it needs an "in" to count from');
    const duration = Math.round((end - (start ?? ZERO)) / speed) as Time;
    if (duration > 0) return duration;
    throw refusal(`must be ${speed < 0 ? 'before' : 'after'} "in", as both are times in the source; found ${out}`);
  }

  #text(text: StyledText, path: Path): StyledText {
    if (typeof text === 'string') return text;
    text.forEach(
      ({ color }, index) => color === undefined || this.withPlace([...path, index, 'color'], () => parseColor(color)),
    );
    return text;
  }

  #transition(
    { type: stated = 'dissolve', duration: length, ease, lead, tail, ...given }: NonNullable<CutClip['transition']>,
    path: Path,
  ): Transition | undefined {
    const { type = stated, parameters = {} } =
      this.attempt(() => this.readEffect('transition', stated, given, path)) ?? {};
    if (length === undefined) throw this.error(path, 'bad-value', 'missing: give its "duration", such as 15f or 1.5s');
    const duration = this.time(length, [...path, 'duration'], 'zero');
    const cutOff = (text: TimeText | undefined, name: string): Time | undefined =>
      text === undefined ? undefined : this.time(text, [...path, name], 'zero') || undefined;
    const optional = {
      ease,
      lead: cutOff(lead, 'lead'),
      tail: cutOff(tail, 'tail'),
      parameters: Object.keys(parameters).length > 0 ? parameters : undefined,
    };
    return duration === 0 ? undefined : patched<Transition>({ type, duration }, optional);
  }

  #animated(value: unknown, path: Path): unknown {
    return Array.isArray(value) ? readKeyframes(this, value as { at: TimeText }[], path) : value;
  }

  #value(table: Table, name: string, value: unknown, path: Path): unknown {
    switch (name) {
      case 'in':
        return this.time(value as TimeText, path, 'zero') || undefined;
      case 'duration':
      case 'length':
        return this.time(value as TimeText, path, 'above zero');
      case 'offset':
        return this.time(value as TimeText, path) || undefined;
      case 'origin':
        return this.time(value as TimeText, path);
      case 'at':
        return this.#position(value as NonNullable<CutClip['at']>, path);
      case 'transition':
        return this.#transition(value as NonNullable<CutClip['transition']>, path);
      case 'box':
        return (value as unknown[]).map((side, at) =>
          typeof side === 'number' ? Math.round(side) + 0 : this.#animated(side, [...path, at]),
        );
      case 'speed':
        return value === 1 ? undefined : this.#animated(value, path);
      case 'fit':
        return value === 'fit' ? undefined : value;
      case 'text':
        return this.#text(value as StyledText, path);
      case 'style':
        return Object.keys(value as object).length > 0
          ? readParameters(this, STYLE, value as Parameters, path)
          : undefined;
      case 'fps':
        return this.withPlace(path, () => parseRate(value as string | number));
      case 'audio':
        if (typeof value === 'boolean') return value ? undefined : false;
        return listOf(value as CutSoundPart).map((part, at) =>
          this.#soundPart(part, Array.isArray(value) ? [...path, at] : path),
        );
      case 'video':
      case 'syncLock':
        return value === false ? false : undefined;
      case 'mute':
      case 'solo':
      case 'lock':
      case 'burn':
        return value === true || undefined;
      case 'output':
      case 'tags':
        return table === 'buses' ? value : listOf(value).length === 0 ? undefined : [...new Set(listOf(value))];
      case 'src':
        return listOf(value);
      case 'set':
        return patched<object>({}, this.read('tracks', value as object, path));
      default:
        return isKeyframedField(name) ? this.#animated(value, path) : value;
    }
  }

  #soundPart({ src, asset, delay, ...rest }: CutSoundPart, path: Path): SoundPart {
    if (src !== undefined && asset !== undefined) throw this.error(path, 'bad-value', 'give either src or asset');
    return patched<SoundPart>(
      {},
      {
        asset: src === undefined ? asset : this.context.assetFor(listOf(src), [...path, 'src']),
        ...rest,
        delay: delay === undefined ? undefined : this.time(delay, [...path, 'delay']) || undefined,
      },
    );
  }

  #position(at: NonNullable<CutClip['at']>, path: Path): Time | Anchor {
    if (typeof at !== 'object') return this.time(at, path);
    const anchor = at.start ?? at.end;
    if (anchor === undefined || (at.start !== undefined && at.end !== undefined))
      throw this.error(path, 'bad-value', 'give either start or end');
    const offset = at.offset === undefined ? ZERO : this.time(at.offset, [...path, 'offset']);
    return { anchor, edge: at.start === undefined ? 'end' : 'start', offset };
  }

  /** Puts the place in front of what `read` throws. */
  withPlace<T>(path: Path, read: () => T): T {
    try {
      return read();
    } catch (thrown) {
      const cause = KinoraError.from(thrown);
      throw new MistakeError(this.document, { path, code: cause.code, message: cause.message }, cause);
    }
  }
}
