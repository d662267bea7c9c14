// Reading the fields of OpenTimelineIO's objects, with the place and the cause for one that is wrong.
import {
  MAX_HOURS,
  parseRate,
  patched,
  plus,
  TICKS_PER_SECOND,
  type KinoraError,
  type Rate,
  type Span,
  type Time,
} from '@kinora/common';
import { isTimeInRange, timeOf } from '../../support/counting.js';
import { unlessEmpty } from '../foreign-fields.js';
import type { Notes } from '../notes.js';
import { isObject, type Json } from './json.js';

/** Gives the name of an object's schema, without its version and as it is called today. */
export function schemaOf(object: Json): string {
  const name = typeof object.OTIO_SCHEMA === 'string' ? (object.OTIO_SCHEMA.split('.', 1)[0] ?? '') : '';
  return name === 'Sequence' ? 'Track' : name === 'Filler' ? 'Gap' : name.replace('Serializeable', 'Serializable');
}

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

export const fieldAt = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, name) => (isObject(inner) ? inner[name] : undefined), value);

/** Gives the objects of a list in another program's metadata, which may hold anything. */
export const objectsIn = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isObject) : []);

/** These fields have no bearing on the film. */
const HARMLESS = new Set(['color', 'missing_frame_policy']);

export class Fields {
  readonly #rates = new Map<number, Rate | undefined>();

  constructor(
    readonly notes: Notes,
    private readonly lines: ReadonlyMap<Json, number>,
  ) {}

  place(object: Json): string {
    return this.notes.place(this.lines.get(object) ?? 1);
  }

  error(object: Json, message: string, code?: string): KinoraError {
    const name = textOf(object.name)?.slice(0, 80);
    return this.notes.error(
      this.place(object),
      `${schemaOf(object) || 'object'}${name ? ` "${name}"` : ''}: ${message}`,
      code,
    );
  }

  /** Reads a frame rate. Anything else, such as a sample rate, gives undefined. */
  rate(value: unknown): Rate | undefined {
    if (typeof value !== 'number') return undefined;
    if (!this.#rates.has(value)) this.#rates.set(value, value >= 0.01 && value <= 1000 ? parseRate(value) : undefined);
    return this.#rates.get(value);
  }

  time(owner: Json, ...path: string[]): Time | undefined {
    const time = fieldAt(owner, ...path);
    if (time === undefined || time === null) return undefined;
    const { value, rate } = isObject(time) ? time : ({} as Json);
    if (typeof value !== 'number' || typeof rate !== 'number' || !(rate > 0 || value === 0))
      throw this.error(owner, `${path.join('.')} must have a value and a rate above zero`);
    const fps = this.rate(rate);
    const ticks = fps ? timeOf(value, fps) : (Math.round(value && (value / rate) * TICKS_PER_SECOND) as Time);
    if (!isTimeInRange(ticks))
      throw this.error(owner, `${path.join('.')} is over the limit of ${MAX_HOURS} hours`, 'limit');
    return ticks;
  }

  range(owner: Json, name: string): Span | undefined {
    if (owner[name] === undefined || owner[name] === null) return undefined;
    const start = this.time(owner, name, 'start_time');
    const duration = this.time(owner, name, 'duration');
    if (start === undefined || duration === undefined)
      throw this.error(owner, `${name} must have a start_time and a duration`);
    if (duration < 0 && name !== 'marked_range') throw this.error(owner, `${name} has a negative duration`);
    return { start, end: plus(start, duration) };
  }

  objects(owner: Json, name: string): Json[] {
    const list = owner[name] ?? [];
    if (Array.isArray(list) && list.every(isObject)) return list;
    throw this.error(owner, `${name} must be a list of objects`);
  }

  /** Gives an object's metadata, without Kinora's. */
  metadata(owner: Json): Json | undefined {
    return isObject(owner.metadata) ? unlessEmpty(patched(owner.metadata, { kinora: undefined })) : undefined;
  }

  /** Reports the fields that `others` has given, as any of them might change the picture or the sound. */
  reportUnknown(owner: Json, others: Json = {}): void {
    for (const [name, value] of Object.entries(others))
      if (!HARMLESS.has(name) && !(name === 'frame_step' && value === 1))
        this.notes.lose(this.place(owner), `field ${name.slice(0, 80)}`, 'kept, but not applied');
  }

  /** Gives the fields that are not empty, other than those named. */
  others(owner: Json, known: ReadonlySet<string>): Record<string, unknown> | undefined {
    let others: Record<string, unknown> | undefined;
    for (const name in owner) {
      const value = owner[name];
      if (known.has(name) || value === null || value === '') continue;
      if (typeof value !== 'object' || Object.keys(value).length > 0) (others ??= {})[name] = value;
    }
    return others;
  }
}
