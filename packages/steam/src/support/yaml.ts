import { messageOf } from '@kinora/common';
import { Document as YamlDocument, isMap, isNode, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { MAX_DOCUMENT_DEPTH, type Document, type SourceText } from './document.js';
import { checkYamlDepth } from './yaml-depth.js';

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

export function parseYaml(source: SourceText): Document {
  checkYamlDepth(source);
  // The core schema is used, whatever the file asks for: YAML 1.1 reads a timecode as a number in base 60.
  const parsed = parseDocument(source.text, { schema: 'core', merge: true, prettyErrors: false, logLevel: 'silent' });
  const [fault] = [...parsed.errors, ...parsed.warnings];
  if (fault) throw source.error(fault.pos[0], 'syntax', `not valid YAML: ${fault.message}`);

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
