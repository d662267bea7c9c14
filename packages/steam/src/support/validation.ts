import * as z from 'zod/mini';
import type { Document, Path } from './document.js';
import { Mistakes, type Mistake } from './mistakes.js';
import { bareName, byWords, suggestion, suggestionOrList } from './suggestions.js';

export { listed, suggestion } from './suggestions.js';

/** People write these for a field that means just the same, where that is not a slip of the fingers. */
const SYNONYMS = byWords({
  'source file path url filename': 'src',
  'length dur': 'duration',
  'start time': 'at',
  'frameRate rate': 'fps',
  easing: 'ease',
  alpha: 'opacity',
});

/** Hints give advice on a field that an object does not have, or undefined if they know of none. */
export type Hints = (name: string, value: unknown) => string | undefined;

function adviceOn(name: string, value: unknown, known: readonly string[], hints: Hints | undefined): string {
  if (value === null && name.includes(':')) return '; put a space after the colon';
  const hint = hints?.(name, value);
  if (hint !== undefined) return `; ${hint}`;
  const synonym = SYNONYMS.get(bareName(name));
  const advice = suggestionOrList(synonym && known.includes(synonym) ? synonym : name, known);
  // Within { }, a comma ends a text, and the rest reads as a field without a value.
  const isRestOfText = value === null && known.includes('text') && !suggestion(name, known);
  return isRestOfText ? '; put quotes around a text that has a comma in it' : advice;
}

/** Makes the schema of an object that refuses unknown fields. Its error has a line of advice for each of those. */
export function fields<Shape extends z.core.$ZodLooseShape>(
  shape: Shape,
  hints?: Hints,
): z.ZodMiniObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const lineOn = (name: string): string =>
        `unknown field ${show(name)}${adviceOn(name, issue.input?.[name], known, hints)}`;
      return issue.keys.map(lineOn).join('\n');
    },
  });
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object with fields',
  record: 'an object with fields',
};

function show(value: unknown): string {
  if (value === null) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'number' ? String(value) : JSON.stringify(value).slice(0, 80);
}

/** Says how to write a number that was given with a unit, or in quotes. */
function asNumber(input: unknown): string {
  const [, digits, unit] =
    (typeof input === 'string' && /^\s*([-+]?\d*\.?\d+)\s*(%|db|px|x|°|deg|)$/i.exec(input)) || [];
  return digits === undefined ? '' : `; write ${unit === '%' ? Number(digits) / 100 : Number(digits)}`;
}

/** Gives a schema's options, so that its error says in the given words what it takes. */
export function expecting(what: string): { error: (issue: { input?: unknown }) => string } {
  const advice = (input: unknown): string => (what.includes('number') ? asNumber(input) : '');
  return {
    error: ({ input }) =>
      input === undefined ? `missing: give ${what}` : `expected ${what}, found ${show(input)}${advice(input)}`,
  };
}

function wording(issue: z.core.$ZodRawIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return expecting(TYPE_NAMES[issue.expected] ?? issue.expected).error(issue);
    case 'invalid_value':
      return expecting(issue.values.map(show).join(' or ')).error(issue);
    case 'too_small':
      if (issue.origin === 'string' || (issue.minimum === 1 && issue.origin === 'array')) return 'must not be empty';
      return issue.origin === 'array'
        ? `needs ${issue.minimum} items`
        : `must be at least ${issue.minimum}, found ${show(issue.input)}`;
    case 'too_big':
      if (issue.origin === 'string') return `is longer than ${issue.maximum} characters`;
      if (issue.maximum === 1 && typeof issue.input === 'number' && issue.input >= 5 && issue.input <= 100)
        return `must be at most 1, found ${issue.input}; for ${issue.input}% write ${issue.input / 100}`;
      return issue.origin === 'array'
        ? `takes at most ${issue.maximum} items`
        : `must be at most ${issue.maximum}, found ${show(issue.input)}`;
    default:
      return `${show(issue.input)} is not allowed here`;
  }
}

/** Gives the mistakes that some issues stand for. Unknown fields come first, as they are the likeliest causes. */
function mistakesOf(issues: readonly z.core.$ZodIssue[], within: Path): Mistake[] {
  const wrongKind = (inner: z.core.$ZodIssue): boolean =>
    inner.path.length === 0 && ['invalid_type', 'invalid_union', 'invalid_value'].includes(inner.code);
  const unknown: Mistake[] = [];
  const others = issues.flatMap((issue): Mistake[] => {
    const path = [...within, ...(issue.path as Path)];
    if (issue.code === 'unrecognized_keys') {
      const lines = issue.message.split('\n');
      for (const [at, key] of issue.keys.entries())
        unknown.push({ path: [...path, key], code: 'unknown-field', message: lines[at] ?? issue.message });
      return [];
    }
    const meant = issue.code === 'invalid_union' ? issue.errors.find((branch) => !branch.some(wrongKind)) : undefined;
    return meant ? mistakesOf(meant, path) : [{ path, code: 'bad-value', message: issue.message }];
  });
  // A mistyped field also makes the right one go missing.
  const ownerOf = ({ path }: Mistake): string => JSON.stringify(path.slice(0, -1));
  const mistyped = new Set(unknown.map(ownerOf));
  return [
    ...unknown,
    ...others.filter((other) => !(other.message.startsWith('missing') && mistyped.has(ownerOf(other)))),
  ];
}

export function check<T>(schema: z.ZodMiniType<T>, value: unknown): { data: T } | { mistakes: Mistake[] } {
  const result = schema.safeParse(value, { error: wording });
  return result.success ? { data: result.data } : { mistakes: mistakesOf(result.error.issues, []) };
}

/** Gives a document's data, or throws an error that lists all of its mistakes. */
export function validate<T>(schema: z.ZodMiniType<T>, document: Document): T {
  const result = check(schema, document.value);
  if ('data' in result) return result.data;
  const mistakes = new Mistakes();
  for (const mistake of result.mistakes) mistakes.add(document, mistake);
  throw mistakes.error();
}
