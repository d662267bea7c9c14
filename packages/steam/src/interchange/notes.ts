import { invalid, type KinoraError } from '@kinora/common';
import type { Note } from '../session/problem.js';

const MAX_PLACES = 20;

/** Gathers what there is to say about one file on its way in or out. */
export class Notes {
  readonly #notes = new Map<string, Note>();

  constructor(readonly name: string) {}

  get all(): Note[] {
    return [...this.#notes.values()];
  }

  place(line: number): string {
    return `${this.name}:${line}`;
  }

  error(at: number | string, message: string, code = 'bad-timeline'): KinoraError {
    return invalid(code, `${typeof at === 'number' ? this.place(at) : at}: ${message}`);
  }

  assume(place: string, message: string): void {
    this.#notes.set(`${place}\n${message}`, { code: 'assumed', place, message });
  }

  lose(place: string, what: string, how = 'not carried over'): void {
    this.#notes.set(`${place}\n${what}`, { code: 'not-carried', place, message: `${how}: ${what}` });
  }

  /** Takes over the notes on another file. */
  adopt(other: Notes): void {
    for (const [key, note] of other.#notes) this.#notes.set(key, note);
  }

  /** Gives one warning for each distinct message. */
  warnings(): string[] {
    const placesOf = new Map<string, string[]>();
    for (const { place, message } of this.#notes.values()) {
      if (!placesOf.get(message)?.push(place)) placesOf.set(message, [place]);
    }
    return [...placesOf].map(([message, [first = '', ...others]]) => {
      const rest = others.length > MAX_PLACES ? [`and ${others.length - MAX_PLACES} more`] : [];
      const also = [...others.slice(0, MAX_PLACES), ...rest].join(', ');
      return `${first}: ${message}${also && ` (also at ${also})`}`;
    });
  }
}
