import { findNodeAtLocation, parse, parseTree, printParseErrorCode, visit, type Node } from 'jsonc-parser';
import { withPlainSpaces } from './no-break-spaces.js';
import { MAX_DOCUMENT_DEPTH, type Document, type SourceText } from './document.js';

const OPTIONS = { allowTrailingComma: true };

/** Reads JSON, and forgives comments and trailing commas. */
export function parseJson(source: SourceText): Document {
  const text = withPlainSpaces(source.text);
  const open: Set<string>[] = [];
  const enter = (offset: number): void => {
    if (open.push(new Set()) > MAX_DOCUMENT_DEPTH) {
      throw source.error(offset, 'limit', `this is nested more than ${MAX_DOCUMENT_DEPTH} levels deep`);
    }
  };
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name, offset) => {
        if (name === '__proto__') throw source.error(offset, 'unknown-field', `unknown field "${name}"`);
        if (open.at(-1)?.has(name)) throw source.error(offset, 'syntax', `"${name}" is given twice`);
        open.at(-1)?.add(name);
      },
      onError: (code, offset) => {
        const fault = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        const hint = fault.includes('Escape') ? '; write a backslash as \\\\, or use / in paths' : '';
        throw source.error(offset, 'syntax', `not valid JSON: ${fault.toLowerCase()}${hint}`);
      },
    },
    OPTIONS,
  );

  let tree: Node | undefined;
  return source.document(parse(text, [], OPTIONS), (path) => {
    tree ??= parseTree(text, [], OPTIONS);
    const node = tree && findNodeAtLocation(tree, [...path]);
    return (node?.parent?.type === 'property' ? node.parent : node)?.offset;
  });
}
