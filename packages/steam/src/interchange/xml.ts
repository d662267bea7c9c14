// A timeline's XML as a tree. It may have millions of elements, so each is kept small. The parser expands no entities
// that a document defines, and opens nothing.
import sax from 'sax';
import { MAX_DOCUMENT_DEPTH } from '../cut-file/document.js';
import { xmlFault } from '../subtitles/cinema/xml.js';
import { quoted } from '../subtitles/reading.js';
import type { Notes } from './notes.js';
import { numberFrom } from './numbers.js';

export interface XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  children: readonly XmlElement[];
  /** Of one that has no children. */
  text: string;
}

/** Premiere writes about 150 for a shot with its sound. */
const MAX_ELEMENTS = 4_000_000;
const NO_CHILDREN: readonly XmlElement[] = [];
const NO_ATTRIBUTES = {};

/** Half of what Premiere writes is of no use here, and is passed over faster than the parser could. */
const UNUSED = /<link>(?:\s*<(\w+)>[^<&]*<\/\1>){1,9}\s*<\/link>|<pproTicks(In|Out)>[-\d]*<\/pproTicks\2>/g;

export function parseTree(text: string, notes: Notes): XmlElement {
  const parser = sax.parser(true, { position: true });
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let [count, attributed] = [0, false];
  parser.onerror = (error) => {
    throw notes.error(parser.line + 1, xmlFault(error));
  };
  parser.onattribute = () => (attributed = true);
  parser.onopentag = (tag) => {
    const [parent, line] = [open.at(-1), parser.line + 1];
    if (open.length >= MAX_DOCUMENT_DEPTH)
      throw notes.error(line, `elements are nested more than ${MAX_DOCUMENT_DEPTH} levels deep`, 'limit');
    if (++count > MAX_ELEMENTS) throw notes.error(line, `there are more than ${MAX_ELEMENTS} elements`, 'limit');
    if (root && !parent) throw notes.error(line, 'a second document starts here');
    const attributes = attributed ? (tag as sax.Tag).attributes : NO_ATTRIBUTES;
    const element = { name: tag.name, line, attributes, children: NO_CHILDREN, text: '' };
    if (parent?.children === NO_CHILDREN) [parent.children, parent.text] = [[element], ''];
    else (parent?.children as XmlElement[] | undefined)?.push(element);
    open.push(element);
    root ??= element;
    attributed = false;
  };
  parser.onclosetag = () => open.pop();
  parser.ontext = parser.oncdata = (content) => {
    const element = open.at(-1);
    if (element?.children === NO_CHILDREN) element.text += content;
  };
  let done = 0;
  for (const { 0: unused, index } of text.includes('<![CDATA[') ? [] : text.matchAll(UNUSED)) {
    parser.write(text.slice(done, index));
    for (let at = unused.indexOf('\n'); at >= 0; at = unused.indexOf('\n', at + 1)) parser.line++;
    done = index + unused.length;
  }
  parser.write(text.slice(done)).close();
  if (!root) throw notes.error(1, 'this is no timeline: it has no elements');
  return root;
}

export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return parent?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function elementAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let element = parent;
  for (const name of path) element = element?.children.find((child) => child.name === name);
  return element;
}

/** Undefined if it is empty or missing. */
export function textAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  const text = elementAt(parent, ...path)?.text.trim();
  return text === '' ? undefined : text;
}

export function numberAt(notes: Notes, parent: XmlElement | undefined, ...path: string[]): number | undefined {
  const element = elementAt(parent, ...path);
  const text = element?.text.trim();
  if (!element || !text) return undefined;
  const number = numberFrom(text);
  if (Math.abs(number) < 1e15) return number;
  throw notes.error(element.line, `<${element.name}> must hold a number, found ${quoted(text)}`);
}
