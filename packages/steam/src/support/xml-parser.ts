// This parser reads all XML. It expands no entities that a document defines, and opens nothing.
import { decodeHTMLStrict } from 'entities/decode';
import { SaxesParser } from 'saxes';

/** Editors and people make these faults, which leave no doubt about what is meant. */
const HARMLESS = /XML declaration must (be|appear) at|^disallowed character\.|^duplicate attribute|^the string "]]>"/;
const AMPERSANDS = /<!\[CDATA\[[^]*?(?:]]>|$)|<!--[^]*?(?:-->|$)|&(?!#?\w+;)/g;
const ADVICE = 'write & as &amp;, and use no entities of your own';
const IGNORED = new Error('harmless');

/** The entities of HTML are known too, such as `&nbsp;`. */
const ENTITIES = new Proxy<Record<string, string>>(
  {},
  { get: (_, name: string) => [decodeHTMLStrict(`&${name};`)].find((text) => /^\w+$/.test(name) && text.length <= 2) },
);

/** The parser takes all up to the next semicolon for the name of an entity, and so stumbles only far from the cause. */
function lineOfBareAmpersand(text: string): number {
  for (const { 0: found, index } of text.matchAll(AMPERSANDS))
    if (found === '&') return text.slice(0, index).split('\n').length;
  return Infinity;
}

/** Makes a parser for `text`, which the caller then writes to it. What `errorAt` gives is thrown. */
export function xmlParser(text: string, errorAt: (line: number, cause: string) => Error): SaxesParser {
  const parser = new SaxesParser();
  parser.ENTITIES = ENTITIES;
  parser.makeError = (message) => {
    if (HARMLESS.test(message)) return IGNORED;
    const bare = lineOfBareAmpersand(text);
    const cause = bare <= parser.line ? 'a lone &' : message.slice(0, 100).replace(/\.$/, '');
    const advice = /entity|&/.test(cause) ? `; ${ADVICE}` : '';
    return errorAt(Math.min(bare, parser.line), `this is not well-formed XML: ${cause}${advice}`);
  };
  parser.on('error', (error) => {
    if (error !== IGNORED) throw error;
  });
  return parser;
}
