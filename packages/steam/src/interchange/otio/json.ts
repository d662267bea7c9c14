// OpenTimelineIO's JSON, which also has Inf, NaN and integers of any size. Files of tens of megabytes are usual, so the
// engine's own parser reads them, and each object is told its line beforehand.
import { createHash } from 'node:crypto';
import { SourceText } from '../../cut-file/document.js';
import { parseJson } from '../../cut-file/json.js';
import type { Notes } from '../notes.js';

export type Json = Readonly<Record<string, unknown>>;

const LINE = '$kinora-line';
/** `{ $number: "NaN" }` stands for a number that JavaScript cannot keep in JSON. */
const NUMBER = '$number';
const SPECIAL = String.raw`-?Inf(?:inity)?|-?NaN|-?\d{16,}(?![\d.eE])`;
const MAX_DEPTH = 100;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const lineOf = (object: Json): number | undefined =>
  typeof object[LINE] === 'number' ? object[LINE] : undefined;

function withPlainNumbers(text: string, standIn: (number: string) => string): string {
  if (!new RegExp(String.raw`[:,[]\s*(?:${SPECIAL})`).test(text)) return text;
  const tokens = new RegExp(String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(${SPECIAL})|[\d.][\d.eE+-]*`, 'g');
  return text.replace(tokens, (token, number: string | undefined) =>
    number === undefined || Number.isSafeInteger(Number(number)) ? token : standIn(number),
  );
}

function withLines(text: string): string {
  let [line, next] = [1, text.indexOf('\n')];
  return text.replace(/"OTIO_SCHEMA"\s*:\s*"(?!RationalTime|TimeRange)/g, (key, at: number) => {
    for (; next >= 0 && next < at; next = text.indexOf('\n', next + 1)) line++;
    return `"${LINE}":${line},${key}`;
  });
}

export function parseOtioJson(text: string, notes: Notes): unknown {
  const plain = withPlainNumbers(text, (number) => `{"${NUMBER}":"${number}"}`);
  try {
    return JSON.parse(withLines(plain));
  } catch {
    // This one finds the place of the fault, and forgives comments and trailing commas.
    parseJson(
      new SourceText(
        notes.name,
        withPlainNumbers(text, (number) => '0'.padEnd(number.length)),
      ),
    );
    return parseJson(new SourceText(notes.name, withLines(plain))).value;
  }
}

/** A copy that is fit to keep. */
export function foreign<T>(value: T, tooDeep: () => Error, depth = 0): T {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > MAX_DEPTH) throw tooDeep();
  if (Array.isArray(value)) return value.map((item: unknown) => foreign(item, tooDeep, depth + 1)) as T;
  const copy: Record<string, unknown> = {};
  for (const key in value) if (key !== LINE && key !== '__proto__') copy[key] = foreign(value[key], tooDeep, depth + 1);
  return copy as T;
}

export function otioText(document: Json): string {
  const standIn = new RegExp(String.raw`\{\s*"\$number": "(${SPECIAL})"\s*\}`, 'g');
  return `${JSON.stringify(document, null, 2).replace(standIn, '$1')}\n`;
}

/** Of all that a timeline says outside Kinora's own keys. It stays the same when a library only reads and writes the file. */
export function digestOf(timeline: Json): string {
  const hash = createHash('sha256');
  let pending = '';
  const add = (value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null || depth > 4 * MAX_DEPTH) {
      pending += `${typeof value === 'number' ? Math.round(value * 1e6) : typeof value === 'object' ? '' : String(value as string)},`;
    } else if (Array.isArray(value)) for (const item of value) add(item, depth + 1);
    else {
      for (const key of Object.keys(value).sort()) {
        const field = (value as Json)[key];
        if (
          field === null ||
          field === undefined ||
          field === '' ||
          key === LINE ||
          key === 'kinora' ||
          key === 'OTIO_SCHEMA' ||
          (key === 'enabled' && field === true)
        )
          continue;
        pending += key;
        add(field, depth + 1);
      }
      pending += ';';
    }
    if (pending.length < 16_384) return;
    hash.update(pending);
    pending = '';
  };
  add(timeline, 0);
  return hash.update(pending).digest('hex');
}
