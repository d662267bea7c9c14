// XML as a small tree.
import { present } from '@kinora/common';
import { MAX_DOCUMENT_DEPTH } from '../../support/document.js';
import { xmlParser } from '../../support/xml-parser.js';
import type { CueCollector } from '../reading.js';

export interface XmlElement {
  /** The name, without any prefix. */
  readonly name: string;
  readonly line: number;
  /** The attributes by lower-case names, since the two standards differ in their capitals. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: (XmlElement | string)[];
}

const MAX_ELEMENTS = 1_000_000;

export function parseXml(text: string, collector: CueCollector): XmlElement {
  const parser = xmlParser(text, (at, cause) => collector.error(at, cause));
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let line = 1;
  let count = 0;
  parser.on('opentagstart', () => {
    line = parser.line - (parser.column === 0 ? 1 : 0);
    if (root && open.length === 0)
      throw collector.error(line, 'a second document starts here; keep each in a file of its own');
  });
  parser.on('opentag', (tag) => {
    if (open.length >= MAX_DOCUMENT_DEPTH)
      throw collector.error(line, `elements are nested more than ${MAX_DOCUMENT_DEPTH} levels deep`, 'limit');
    if (++count > MAX_ELEMENTS) throw collector.error(line, `there are more than ${MAX_ELEMENTS} elements`, 'limit');
    const pairs = Object.entries(tag.attributes).map(([key, value]) => [key.toLowerCase(), value.trim()] as const);
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    const element = { name, line, attributes: Object.fromEntries(pairs), children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => void open.pop());
  const add = (content: string): void => void open.at(-1)?.children.push(content);
  parser.on('text', add);
  parser.on('cdata', add);
  parser.write(text).close();
  return present(root);
}

export const textIn = (element: XmlElement): string =>
  element.children
    .filter((child) => typeof child === 'string')
    .join('')
    .trim();

export function childNamed(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child): child is XmlElement => typeof child !== 'string' && child.name === name);
}
