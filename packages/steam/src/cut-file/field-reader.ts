import { formatTime, invalid, KinoraError, parseRate, patched, ZERO, type Time, type TimeText } from '@kinora/common';
import { EFFECTS } from '../effects/built-in.js';
import type { Anchor, Content, Id, SoundPart, Table, Tables } from '../session/model.js';
import { parseColor } from './color.js';
import type { Document, Path } from './document.js';
import type { CutClip, CutSoundPart } from './schema.js';
import { fields, validate } from './validation.js';
import { listOf } from './values.js';

/** What reading a field can need from the session that it is read into. */
export interface FieldContext {
  time(text: TimeText): Time;
  /** The asset for a file, made if there is none yet. */
  assetFor(src: readonly string[], path: Path): Id;
}

const CONTENTS = ['src', 'asset', 'color', 'sequence'] as const;

/** Turns validated fields of a cut file or a command into those of the session. */
export class FieldReader {
  constructor(
    readonly document: Document,
    private readonly context: FieldContext,
  ) {}

  error(path: Path, code: string, message: string): KinoraError {
    return invalid(code, `${this.document.placeOf(path)}: ${message}`);
  }

  time(text: TimeText, path: Path, least?: 'zero' | 'above zero'): Time {
    const time = this.#at(path, () => this.context.time(text));
    if (least === 'zero' && time < 0) throw this.error(path, 'bad-time', `must not be negative, found ${text}`);
    if (least === 'above zero' && time <= 0)
      throw this.error(path, 'bad-time', `must be more than zero, found ${text}`);
    return time;
  }

  /** A field that is null, or that says what is the default anyway, comes out as undefined. */
  read<T extends Table>(table: T, given: object, path: Path): Partial<Tables[T]> {
    const result: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(given) as [string, unknown][]) {
      if (value === undefined || name === 'speed') continue;
      if (table === 'clips' && (CONTENTS as readonly string[]).includes(name))
        result.content ??= this.content(given, path);
      else result[name] = value === null ? undefined : this.#value(table, name, value, [...path, name]);
    }
    return result as Partial<Tables[T]>;
  }

  content(clip: CutClip, path: Path): Content {
    const [name, other] = CONTENTS.filter((field) => (clip[field] ?? undefined) !== undefined);
    if (!name || other) throw this.error(path, 'bad-value', 'a clip needs exactly one of src, color and sequence');
    const value = clip[name] as string;
    if (name === 'src') return { asset: this.context.assetFor(listOf(value), [...path, name]) };
    if (name === 'color') return { color: this.#at([...path, name], () => parseColor(value)) };
    return name === 'asset' ? { asset: value } : { sequence: value };
  }

  /** An unknown effect's parameters are kept as they are. */
  parameters(type: string, given: Readonly<Record<string, unknown>>, path: Path): Record<string, unknown> {
    const definition = EFFECTS.get(type);
    if (!definition) return given;
    const parameters = validate(fields(definition.parameters), {
      value: given,
      placeOf: (inner) => this.document.placeOf([...path, ...inner]),
    });
    for (const name of definition.times ?? []) {
      if (name in parameters)
        parameters[name] = formatTime(this.time(parameters[name] as TimeText, [...path, name], 'zero'));
    }
    return parameters;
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
      case 'at':
        return this.#position(value as NonNullable<CutClip['at']>, path);
      case 'transition': {
        const duration = this.time((value as { duration: TimeText }).duration, [...path, 'duration'], 'zero');
        return duration === 0 ? undefined : { type: 'dissolve', duration };
      }
      case 'box':
        return (value as number[]).map((number) => Math.round(number) + 0);
      case 'fps':
        return this.#at(path, () => parseRate(value as string | number));
      case 'audio':
        if (typeof value === 'boolean') return value ? undefined : false;
        return listOf(value as CutSoundPart).map((part, at) =>
          this.#soundPart(part, Array.isArray(value) ? [...path, at] : path),
        );
      case 'video':
        return value === false ? false : undefined;
      case 'mute':
      case 'solo':
      case 'lock':
        return value === true || undefined;
      case 'output':
      case 'tags':
        return table === 'buses' ? value : listOf(value).length === 0 ? undefined : [...new Set(listOf(value))];
      case 'src':
        return listOf(value);
      case 'set':
        return patched<object>({}, this.read('tracks', value as object, path));
      default:
        return value;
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

  #at<T>(path: Path, read: () => T): T {
    try {
      return read();
    } catch (thrown) {
      throw KinoraError.from(thrown).at(this.document.placeOf(path));
    }
  }
}
