// This handles file names with a place for a number: `%04d`, `%d` or `####`.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const PLACE = /^(.*?)(?:%0?(\d?)d|(#+))([^#]*)$/s;

/** Gives a function from a number to its path, or undefined if the name has no place for a number. */
export function numbering(pattern: string): ((number: number) => string) | undefined {
  const [, head, width, marks, tail = ''] = PLACE.exec(basename(pattern)) ?? [];
  if (head === undefined) return undefined;
  return (number) => join(dirname(pattern), head + String(number).padStart(marks?.length ?? Number(width), '0') + tail);
}

/** The files that a pattern names, in order. There are none if a file has exactly that name. */
export function numberedFiles(pattern: string): { path: string; number: number }[] {
  const pathOf = numbering(pattern);
  if (!pathOf || existsSync(pattern)) return [];
  let names: string[];
  try {
    names = readdirSync(dirname(pattern));
  } catch {
    return [];
  }
  const [, head = '', , , tail = ''] = PLACE.exec(basename(pattern)) ?? [];
  return names
    .map((name) => ({
      path: join(dirname(pattern), name),
      number: Number(name.slice(head.length, name.length - tail.length)),
    }))
    .filter(({ path, number }) => Number.isSafeInteger(number) && number >= 0 && path === pathOf(number))
    .sort((a, b) => a.number - b.number);
}
