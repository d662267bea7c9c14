// The YAML library recurses as it builds values, and running out of stack there can end the process.
import { present } from '@kinora/common';
import { Composer, isScalar, Lexer, Parser, type CST, type Document } from 'yaml';
import { MAX_DOCUMENT_DEPTH, type SourceText } from './document.js';

function* tokensWithinDepth(text: string, source: SourceText): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const { stack } = parser;
    const tooDeep = stack.length > MAX_DOCUMENT_DEPTH && stack.filter((token) => 'items' in token)[MAX_DOCUMENT_DEPTH];
    if (tooDeep)
      throw source.error(tooDeep.offset, 'limit', `this is nested more than ${MAX_DOCUMENT_DEPTH} levels deep`);
  }
  yield* parser.end();
}

/** Parses a text from `source`, and refuses it at the place where it gets nested too deep or starts a second document. */
export function parseWithinDepth(text: string, source: SourceText): Document {
  // The core schema is used, whatever the file asks for: YAML 1.1 reads a timecode as a number in base 60.
  const composer = new Composer({ schema: 'core', merge: true, logLevel: 'silent' });
  const documents = [...composer.compose(tokensWithinDepth(text, source), true, text.length)];
  // A line of dashes with nothing after it, as some templates end, is no second document.
  const [first = documents[0], second] = documents.filter(({ contents }) => !isScalar(contents) || contents.source);
  if (second)
    throw source.error(second.range[0], 'syntax', 'a second YAML document starts here; take out its line of ---');
  return present(first);
}
