import { isPair, isScalar, visit, type Document } from 'yaml';
import { hasNoBreakSpace, NO_BREAK_SPACE } from './no-break-spaces.js';

const AT_AN_EDGE = new RegExp(`^-?${NO_BREAK_SPACE}|${NO_BREAK_SPACE}$|:${NO_BREAK_SPACE}`);
/** The values of these fields are people's own words, in which such a space may be meant. */
const WORDS = new Set(['text', 'name', 'metadata']);

function hasMisplacedSpace(parsed: Document): boolean {
  let found = false;
  visit(parsed, {
    Scalar(role, { type, value }, ancestors) {
      const owners = ancestors.slice(0, role === 'key' ? -1 : undefined);
      const isWords = owners.some((node) => isPair(node) && isScalar(node.key) && WORDS.has(String(node.key.value)));
      found ||= type === 'PLAIN' && !isWords && AT_AN_EDGE.test(String(value));
    },
  });
  return found;
}

/** Parses YAML. If no-break spaces stand where the syntax needs plain ones, they count as those, but not within a value. */
export function parseWithAnySpaces(text: string, parse: (text: string) => Document): Document {
  const asWritten = parse(text);
  if (!hasNoBreakSpace(text) || (asWritten.errors.length === 0 && !hasMisplacedSpace(asWritten))) return asWritten;
  const spaced = parse(text.replace(new RegExp(NO_BREAK_SPACE, 'g'), ' '));
  if (spaced.errors.length > asWritten.errors.length) return asWritten;
  visit(spaced, {
    Scalar(_, scalar) {
      const written = text.slice(scalar.range?.[0], scalar.range?.[1]);
      if (typeof scalar.value !== 'string' || !hasNoBreakSpace(written) || written.includes('\n')) return;
      const { contents } = parse(written);
      if (isScalar(contents)) scalar.value = contents.value;
    },
  });
  return spaced;
}
