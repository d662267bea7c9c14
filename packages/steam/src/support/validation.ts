import { invalid } from '@kinora/common';
import { distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import type { Document, Path } from './document.js';

/** Gives `; did you mean "x"?` for the nearest of `known`, or nothing when there is none. */
export function suggestion(name: string, known: Iterable<string>): string {
  const typed = name.toLowerCase().slice(0, 100);
  let nearest = '';
  let least = Infinity;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    // A shortened or lengthened name is nearer than its count of edits says.
    const related = Math.min(typed.length, lower.length) > 2 && (lower.startsWith(typed) || typed.startsWith(lower));
    const edits = Math.min(distance(typed, lower), related ? 1.5 : Infinity);
    if (edits < least) {
      nearest = candidate;
      least = edits;
    }
  }
  return nearest === '' ? '' : `; did you mean "${nearest}"?`;
}

/** People write these for a field, where that is not a slip of the fingers. */
const SYNONYMS = new Map([
  ...['source', 'file', 'path', 'url'].map((word) => [word, 'src'] as const),
  ...['length', 'out'].map((word) => [word, 'duration'] as const),
  ...['start', 'position'].map((word) => [word, 'at'] as const),
  ...['framerate', 'rate'].map((word) => [word, 'fps'] as const),
  ...['font', 'size', 'fontsize', 'outline', 'shadow', 'align'].map((word) => [word, 'style'] as const),
  ['easing', 'ease'],
  ['time', 'at'],
  ['volume', 'gain'],
  ['alpha', 'opacity'],
]);

/** Makes the schema of an object that refuses unknown fields, and suggests the nearest known one. */
export function fields<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodMiniObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [name = ''] = issue.keys;
      const synonym = SYNONYMS.get(name.toLowerCase());
      const known = Object.keys(shape);
      return `unknown field "${name}"${suggestion(synonym && known.includes(synonym) ? synonym : name, known)}`;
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

/** Gives a schema's options, so that its error says in the given words what it takes. */
export function expecting(what: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) => (input === undefined ? `missing: give ${what}` : `expected ${what}, found ${show(input)}`),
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
      return issue.origin === 'array'
        ? `takes at most ${issue.maximum} items`
        : `must be at most ${issue.maximum}, found ${show(issue.input)}`;
    default:
      return `${show(issue.input)} is not allowed here`;
  }
}

/** Picks the issue that is most likely the cause: a mistyped field also makes the right one go missing. */
function rootCause(issues: readonly z.core.$ZodIssue[]): { path: Path; code: string; message: string } {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = (issue?.path ?? []) as Path;
  if (issue?.code === 'unrecognized_keys') {
    return { path: [...path, ...issue.keys.slice(0, 1)], code: 'unknown-field', message: issue.message };
  }
  const wrongKind = (inner: z.core.$ZodIssue): boolean =>
    inner.path.length === 0 && ['invalid_type', 'invalid_union', 'invalid_value'].includes(inner.code);
  const meant = issue?.code === 'invalid_union' ? issue.errors.find((branch) => !branch.some(wrongKind)) : undefined;
  if (!meant) return { path, code: 'bad-value', message: issue?.message ?? '' };
  const inner = rootCause(meant);
  return { ...inner, path: [...path, ...inner.path] };
}

export function validate<T>(schema: z.ZodMiniType<T>, document: Document): T {
  const result = schema.safeParse(document.value, { error: wording });
  if (result.success) return result.data;
  const { path, code, message } = rootCause(result.error.issues);
  throw invalid(code, `${document.placeOf(path)}: ${message}`);
}

/** Joins words as in `a, b or c`. */
export const listed = (words: readonly string[]): string => words.join(', ').replace(/, (?!.*, )/, ' or ');
