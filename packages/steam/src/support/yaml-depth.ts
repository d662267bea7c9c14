import { Lexer, Parser } from 'yaml';
import { MAX_DOCUMENT_DEPTH, type SourceText } from './document.js';

/**
 * Refuses a YAML text that is nested too deep, at the place where it gets so. This must come before the library builds
 * the values: it recurses, and running out of stack there can end the process.
 */
export function checkYamlDepth(source: SourceText): void {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source.text)) {
    Array.from(parser.next(lexeme));
    const { stack } = parser;
    const tooDeep = stack.length > MAX_DOCUMENT_DEPTH && stack.filter((token) => 'items' in token)[MAX_DOCUMENT_DEPTH];
    if (tooDeep)
      throw source.error(tooDeep.offset, 'limit', `this is nested more than ${MAX_DOCUMENT_DEPTH} levels deep`);
  }
}
