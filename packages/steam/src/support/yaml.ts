import { invalid, messageOf } from '@kinora/common';
import { Document as YamlDocument, isMap, isNode, isScalar, isSeq, visit, type YAMLError } from 'yaml';
import { MAX_DOCUMENT_DEPTH, type Document, type SourceText } from './document.js';
import { parseWithinDepth } from './yaml-depth.js';
import { parseWithAnySpaces } from './yaml-spaces.js';

/** A file may hold this many values once its aliases are expanded. That stops a small file from growing without bound. */
const MAX_VALUES = 5_000_000;

function checkExpansion(source: SourceText, root: unknown): void {
  const sizes = new Map<object, number>();
  const sizeOf = (value: unknown, depth: number): number => {
    if (typeof value !== 'object' || value === null) return 1;
    // An alias within its own anchor ends up here too.
    if (depth > MAX_DOCUMENT_DEPTH)
      throw source.error(0, 'limit', `this is nested more than ${MAX_DOCUMENT_DEPTH} levels deep`);
    const size =
      sizes.get(value) ?? Object.values(value).reduce((sum: number, inner) => sum + sizeOf(inner, depth + 1), 1);
    if (size > MAX_VALUES) throw source.error(0, 'limit', `its aliases expand to more than ${MAX_VALUES} values`);
    sizes.set(value, size);
    return size;
  };
  sizeOf(root, 1);
}

/** The parser finds its way again after these faults. After any other, what it reports may only be a consequence. */
const LOCAL_FAULTS = new Set(['DUPLICATE_KEY', 'BLOCK_AS_IMPLICIT_KEY', 'BLOCK_IN_FLOW', 'BAD_DQ_ESCAPE']);
const MAX_FAULTS = 50;

function adviceOn({ code, pos: [offset] }: YAMLError, text: string): string {
  // A bracket that a comment has swallowed is missed only on the next line.
  const lineEnd = text.indexOf('\n', offset);
  const lines = text
    .slice(Math.max(0, offset - 1000), lineEnd < 0 ? undefined : lineEnd)
    .trimEnd()
    .split('\n')
    .slice(-2);
  if (code === 'BAD_DQ_ESCAPE') return '; use / in paths, or single quotes';
  if (text.startsWith('```')) return '; take out the lines of ``` around it';
  if (code === 'TAB_AS_INDENT') return '; indent with spaces';
  if (lines.some((line) => /: #[\da-f]{3,8}\b.*[}\]]/i.test(line)))
    return '; put quotes around a colour, as in "#ff8800"';
  return /^BLOCK_/.test(code) ? '; check the indentation, and put quotes around a text that has ": " in it' : '';
}

function refuseFaults(source: SourceText, faults: readonly YAMLError[]): void {
  const lines = new Map<string, string>();
  for (const fault of faults.slice(0, MAX_FAULTS)) {
    const place = source.place(fault.pos[0]);
    const line = place.replace(/:\d+$/, '');
    if (!lines.has(line)) lines.set(line, `${place}: not valid YAML: ${fault.message}${adviceOn(fault, source.text)}`);
    if (!LOCAL_FAULTS.has(fault.code)) break;
  }
  if (lines.size > 0) throw invalid('syntax', [...lines.values()].join('\n'));
}

export function parseYaml(source: SourceText): Document {
  const parsed = parseWithAnySpaces(source.text, (text) => parseWithinDepth(text, source));
  refuseFaults(source, [...parsed.errors, ...parsed.warnings]);

  let value: unknown;
  try {
    value = parsed.toJS({ maxAliasCount: MAX_VALUES });
  } catch (thrown) {
    throw source.error(0, 'syntax', `cannot expand its aliases: ${messageOf(thrown)}`);
  }
  checkExpansion(source, value);
  return source.document(value, (path) => {
    const parent: unknown = parsed.getIn(path.slice(0, -1), true);
    const node: unknown = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : parsed.getIn(path, true);
    return isNode(node) ? node.range?.[0] : undefined;
  });
}

/** The items of the lists that `oneLiners` names are written in flow style. */
export function yamlText(value: unknown, oneLiners: ReadonlySet<string>): string {
  const document = new YamlDocument(value, { aliasDuplicateObjects: false });
  visit(document, {
    Pair(_, { key, value: list }) {
      if (!isScalar(key) || !oneLiners.has(String(key.value)) || !isSeq(list)) return undefined;
      for (const item of list.items) if (isMap(item)) item.flow = true;
      return visit.SKIP;
    },
  });
  return document.toString({ lineWidth: 0 });
}
