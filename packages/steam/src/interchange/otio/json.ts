// OpenTimelineIO's JSON, which also has Inf, NaN and integers of any size. Files of tens of megabytes are usual, so the
// engine's own parser reads them, and the lines of their objects are found apart from that.
import { createHash } from 'node:crypto';
import { SourceText } from '../../support/document.js';
import { parseJson } from '../../support/json.js';
import type { Notes } from '../notes.js';

export type Json = Readonly<Record<string, unknown>>;

/** `{ $number: "NaN" }` stands for a number that JavaScript cannot keep in JSON. */
const NUMBER = '$number';
const SPECIAL = String.raw`-?Inf(?:inity)?|-?NaN|-?\d{16,}(?![\d.eE])`;
/** This is less than a cut file allows, so that the foreign fields fit into one. */
const MAX_DEPTH = 160;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function withPlainNumbers(text: string, standIn: (number: string) => string): string {
  const tokens = new RegExp(String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(${SPECIAL})|[\d.][\d.eE+-]*`, 'g');
  return text.replace(tokens, (token, number: string | undefined) =>
    number === undefined || (/\d/.test(number) && String(Number(number)) === number) ? token : standIn(number),
  );
}

interface Parsed {
  readonly root: unknown;
  readonly lines: ReadonlyMap<Json, number>;
}

const isTime = (schema: string): boolean => schema.startsWith('RationalTime') || schema.startsWith('TimeRange');

/**
 * Finds the line of each object, and whether parsing has rounded a number. The keys that name a schema come in the text
 * in the order in which a walk meets them.
 */
function survey(root: unknown, text: string, notes: Notes): Parsed & { rounded: boolean } {
  const found = { root, lines: new Map<Json, number>(), rounded: false };
  const keys = /"OTIO_SCHEMA"\s*:\s*"(?!RationalTime|TimeRange)/g;
  let line = 1;
  let next = text.indexOf('\n');
  const visit = (value: unknown, depth: number): void => {
    if (typeof value === 'number') found.rounded ||= Math.abs(value) > Number.MAX_SAFE_INTEGER;
    else if (typeof value === 'object' && value) walk(value, depth + 1);
  };
  const walk = (value: object, depth: number): void => {
    if (depth > MAX_DEPTH) throw notes.error(line, `this is nested more than ${MAX_DEPTH} levels deep`, 'limit');
    if (Array.isArray(value)) {
      for (const item of value as unknown[]) visit(item, depth);
      return;
    }
    for (const key in value) {
      const field = (value as Json)[key];
      if (key === '__proto__') Reflect.deleteProperty(value, key);
      visit(field, depth);
      if (key === 'OTIO_SCHEMA' && typeof field === 'string' && !isTime(field) && keys.test(text)) {
        for (; next >= 0 && next < keys.lastIndex; next = text.indexOf('\n', next + 1)) line++;
        found.lines.set(value as Json, line);
      }
    }
  };
  visit(root, 0);
  return found;
}

function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function parseOtioJson(text: string, notes: Notes): Parsed {
  const usual = survey(tryParse(text), text, notes);
  if (usual.root !== undefined && !usual.rounded) return usual;
  const plain = withPlainNumbers(text, (number) => `{"${NUMBER}":"${number}"}`);
  const root = tryParse(plain);
  if (root !== undefined) return survey(root, plain, notes);
  // The slower parser finds the column of a fault, and forgives comments and trailing commas.
  parseJson(
    new SourceText(
      notes.name,
      withPlainNumbers(text, (number) => '0'.padEnd(number.length)),
    ),
  );
  return survey(parseJson(new SourceText(notes.name, plain)).value, plain, notes);
}

export function otioText(document: Json): string {
  const standIn = new RegExp(String.raw`\{\s*"\$number": "(${SPECIAL})"\s*\}`, 'g');
  return `${JSON.stringify(document, null, 2).replace(standIn, '$1')}\n`;
}

/**
 * Hashes all that a timeline says outside Kinora's keys. The hash stays the same when a library only reads and writes
 * the file.
 */
export function digestOf(timeline: Json): string {
  const hash = createHash('sha256');
  let pending = '';
  const add = (value: unknown): void => {
    if (typeof value === 'number') pending += `${Math.round(value * 1e6)},`;
    else if (typeof value === 'string' || typeof value === 'boolean') pending += `${String(value)},`;
    else if (typeof value !== 'object' || value === null) pending += ',';
    else if (Array.isArray(value)) for (const item of value) add(item);
    else {
      for (const key of Object.keys(value).sort()) {
        const field = (value as Json)[key];
        if (
          field === null ||
          field === undefined ||
          field === '' ||
          key === 'kinora' ||
          key === 'OTIO_SCHEMA' ||
          (key === 'enabled' && field === true)
        )
          continue;
        pending += key;
        add(field);
      }
      pending += ';';
    }
    if (pending.length < 16_384) return;
    hash.update(pending);
    pending = '';
  };
  add(timeline);
  return hash.update(pending).digest('hex');
}
