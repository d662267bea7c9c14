// A timeline's XML as a tree. It may have millions of elements, so each is kept small.
import { present } from '@kinora/common';
import { MAX_DOCUMENT_DEPTH } from '../support/document.js';
import { xmlParser } from '../support/xml-parser.js';
import { quoted } from '../subtitles/reading.js';
import type { Notes } from './notes.js';
import { numberFrom } from './numbers.js';

export interface XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  children: readonly XmlElement[];
  /** Only an element without children has text. */
  text: string;
}

/** Premiere writes about 150 elements for a clip with its sound. */
const MAX_ELEMENTS = 4_000_000;
const NO_CHILDREN: readonly XmlElement[] = [];
const NO_ATTRIBUTES = {};

/** Half of what Premiere writes is of no use here, and is passed over faster than the parser could. */
const UNUSED = /<link>(?:\s*<(\w+)>[^<&]*<\/\1>){1,9}\s*<\/link>|<pproTicks(In|Out)>[-\d]*<\/pproTicks\2>/g;

export function parseTree(text: string, notes: Notes): XmlElement {
  const parser = xmlParser(text, (line, cause) => notes.error(line, cause));
  /** The open elements, each followed by the children that it has so far. */
  const stack: XmlElement[] = [];
  const open: number[] = [];
  const names = new Map<string, string>();
  let count = 0;
  let attributed = false;
  parser.on('attribute', () => void (attributed = true));
  parser.on('opentag', (tag) => {
    const { line } = parser;
    if (open.length >= MAX_DOCUMENT_DEPTH)
      throw notes.error(line, `elements are nested more than ${MAX_DOCUMENT_DEPTH} levels deep`, 'limit');
    if (++count > MAX_ELEMENTS) throw notes.error(line, `there are more than ${MAX_ELEMENTS} elements`, 'limit');
    let name = names.get(tag.name);
    if (name === undefined) names.set(tag.name, (name = tag.name));
    open.push(stack.length);
    stack.push({
      name,
      line,
      attributes: attributed ? tag.attributes : NO_ATTRIBUTES,
      children: NO_CHILDREN,
      text: '',
    });
    attributed = false;
  });
  parser.on('closetag', () => {
    const at = present(open.pop());
    if (stack.length === at + 1) return;
    const element = present(stack[at]);
    element.children = stack.splice(at + 1);
    element.text = '';
  });
  const add = (content: string): void => {
    if (open.at(-1) === stack.length - 1) present(stack.at(-1)).text += content;
  };
  parser.on('text', add);
  parser.on('cdata', add);
  let done = 0;
  for (const { 0: unused, index } of text.includes('<![CDATA[') ? [] : text.matchAll(UNUSED)) {
    parser.write(text.slice(done, index));
    for (let at = unused.indexOf('\n'); at >= 0; at = unused.indexOf('\n', at + 1)) parser.line++;
    done = index + unused.length;
  }
  parser.write(text.slice(done)).close();
  return present(stack[0]);
}

/** Prepares text for xmlbuilder2, which leaves entities as they are. XML has no way to write control characters. */
export const xmlText = (words: string): string =>
  words.replace(/[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, ' ').replaceAll('&', '&amp;');

export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return parent?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function elementAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let element = parent;
  for (const name of path) element = element?.children.find((child) => child.name === name);
  return element;
}

/** Gives the text of an element, or undefined if that is empty or missing. */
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
