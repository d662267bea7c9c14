// SRT has no escapes. A word joiner, which has no width, breaks up what would be taken for markup.
import { looksTimed } from '../timed-blocks.js';

const JOINER = '\u2060';

export function escapeText(text: string): string {
  // Without a closing bracket nothing is a tag, so "<3" is written as it is.
  const lastClose = text.lastIndexOf('>');
  return text.replace(
    /<|\{(?=\\|[a-z]:|\/?[biu]\}|$)|\\(?=[nh]|$)|(?<=-)-(?=>)|[{\\-](?=\u2060)/gi,
    (sign, at: number) => (sign === '<' && at > lastClose && text[at + 1] !== JOINER ? sign : sign + JOINER),
  );
}

/** Keeps a line from starting a cue, or from closing a tag that a line before it seems to open. */
export function escapeLines(lines: readonly string[]): string {
  return lines
    .map((line) => (looksTimed(line) || /^(?:\d{1,4}:\d\d:\d|\u2060)/.test(line) ? JOINER + line : line))
    .join('\n')
    .replace(/<(?!\u2060)(?=[^<>\n]*\n[^<>]*>)/g, `<${JOINER}`);
}

export const unescapeLine = (line: string): string => (line.startsWith(JOINER) ? line.slice(1) : line);

export const unescapeText = (text: string): string => text.replace(/([<{\\-])\u2060/g, '$1');
