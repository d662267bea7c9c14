// XML as a small tree. The parser expands no entities that a document defines, and opens nothing.
import sax from 'sax';
import { MAX_DOCUMENT_DEPTH } from '../../cut-file/document.js';
import type { Reading } from '../reading.js';

export interface XmlElement {
  /** Without a prefix. */
  readonly name: string;
  readonly line: number;
  /** By lower-case names, since the two standards differ in their capitals. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: (XmlElement | string)[];
}

const MAX_ELEMENTS = 1_000_000;

export function xmlFault({ message }: Error): string {
  const cause = message.split('\n')[0]?.slice(0, 100) ?? '';
  const hint = /entity/i.test(cause) ? '; write & as &amp;, and use no entities of your own' : '';
  return `this is not well-formed XML: ${cause}${hint}`;
}

export function parseXml(text: string, reading: Reading): XmlElement {
  const parser = sax.parser(true, { position: true });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let [line, count] = [1, 0];
  parser.onerror = (error) => {
    throw reading.error(parser.line + 1, xmlFault(error));
  };
  parser.onopentagstart = () => {
    line = parser.line + (parser.column === 0 ? 0 : 1);
  };
  parser.onopentag = (tag) => {
    if (open.length >= MAX_DOCUMENT_DEPTH)
      throw reading.error(line, `elements are nested more than ${MAX_DOCUMENT_DEPTH} levels deep`, 'limit');
    if (++count > MAX_ELEMENTS) throw reading.error(line, `there are more than ${MAX_ELEMENTS} elements`, 'limit');
    if (root && open.length === 0)
      throw reading.error(line, 'a second document starts here; keep each in a file of its own');
    const pairs = Object.entries((tag as sax.Tag).attributes).map(
      ([key, value]) => [key.toLowerCase(), value.trim()] as const,
    );
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    const element = { name, line, attributes: Object.fromEntries(pairs), children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (content) => open.at(-1)?.children.push(content);
  parser.write(text).close();
  if (!root) throw reading.error(1, 'this is not cinema XML: it has no elements');
  return root;
}

export const textIn = (element: XmlElement): string =>
  element.children
    .filter((child) => typeof child === 'string')
    .join('')
    .trim();

export function childNamed(parent: XmlElement, name: string): XmlElement | undefined {
  return parent.children.find((child): child is XmlElement => typeof child !== 'string' && child.name === name);
}
