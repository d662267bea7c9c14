// These functions guess what someone meant by a name that is not known. A poor guess misleads, so they make none.
import { distance } from 'fastest-levenshtein';

/** Joins words as in `a, b or c`. */
export const listed = (words: readonly string[]): string => words.join(', ').replace(/, (?!.*, )/, ' or ');

/** Gives a name without its case and its separators, so that `fade_in` and `fadeIn` are the same. */
export const bareName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

const lettersOf = (name: string): string => name.split('').sort().join('');

function editsBetween(typed: string, known: string): number {
  const edits = distance(typed, known);
  // Two letters that have changed places are one slip.
  if (edits === 2 && lettersOf(typed) === lettersOf(known)) return 1;
  // A shortened or lengthened name is nearer than its count of edits says.
  const isRelated = Math.min(typed.length, known.length) > 2 && (known.startsWith(typed) || typed.startsWith(known));
  return isRelated ? Math.min(edits, 1.5) : edits;
}

/** Gives the known name that `name` is most likely a slip for, if any is near enough. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const typed = bareName(name.slice(0, 100));
  let best: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3) + 1);
  for (const candidate of known) {
    const edits = editsBetween(typed, bareName(candidate));
    if (edits < least) {
      best = candidate;
      least = edits;
    }
  }
  return best;
}

/** Gives `; did you mean "x"?`, or nothing when there is no good guess. */
export function suggestion(name: string, known: Iterable<string>): string {
  const guess = nearest(name, known);
  return guess === undefined ? '' : `; did you mean "${guess}"?`;
}

/** This is like `suggestion`, but with no good guess it lists all that is allowed. */
export const suggestionOrList = (name: string, known: readonly string[]): string =>
  suggestion(name, known) || (known.length > 0 ? `; allowed here: ${known.join(', ')}` : '; none is allowed here');

/** Makes a table from each of some words, which are given with spaces between them, to what goes for them all. */
export function byWords<Value>(rows: Readonly<Record<string, Value>>): ReadonlyMap<string, Value> {
  return new Map(
    Object.entries(rows).flatMap(([words, value]) => words.split(' ').map((word) => [bareName(word), value] as const)),
  );
}
