// Text that is copied from a web page or a chat has no-break spaces, which JSON and YAML do not count as white space.

/** This is a pattern for one such space. */
export const NO_BREAK_SPACE = '[\\u00a0\\u2007\\u202f]';
const ANYWHERE = new RegExp(NO_BREAK_SPACE);
const OUTSIDE_STRINGS = new RegExp(`"[^"\\\\\\n]*(?:\\\\.[^"\\\\\\n]*)*"?|(${NO_BREAK_SPACE})`, 'g');

export const hasNoBreakSpace = (text: string): boolean => ANYWHERE.test(text);

/** Gives JSON with plain spaces between its tokens. Every character keeps its offset. */
export const withPlainSpaces = (json: string): string =>
  hasNoBreakSpace(json) ? json.replace(OUTSIDE_STRINGS, (found, space) => (space ? ' ' : found)) : json;
