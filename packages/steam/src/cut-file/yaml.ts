import { messageOf } from '@kinora/common';
import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import type { Document, SourceText } from './document.js';

/** Roughly, how many values aliases may add. It stops a small file from expanding without bound. */
export const MAX_ALIAS_EXPANSION = 100_000;

export function parseYaml(source: SourceText): Document {
  // The core schema, whatever the file asks for: YAML 1.1 reads a timecode as a number in base 60.
  const parsed = parseDocument(source.text, { schema: 'core', merge: true, prettyErrors: false, logLevel: 'silent' });
  const [fault] = [...parsed.errors, ...parsed.warnings];
  if (fault) throw source.error(fault.pos[0], 'syntax', `not valid YAML: ${fault.message}`);

  let value: unknown;
  try {
    value = parsed.toJS({ maxAliasCount: MAX_ALIAS_EXPANSION });
  } catch (thrown) {
    throw source.error(0, 'syntax', `cannot expand its aliases: ${messageOf(thrown)}`);
  }
  return source.document(value, (path) => {
    const parent: unknown = parsed.getIn(path.slice(0, -1), true);
    const node: unknown = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && String(key.value) === path.at(-1))?.key
      : parsed.getIn(path, true);
    return isNode(node) ? node.range?.[0] : undefined;
  });
}
