// Finding one's way in a parsed XML file.
import { quoted } from '../subtitles/reading.js';
import { childNamed, textIn, type XmlElement } from '../subtitles/cinema/xml.js';
import type { Notes } from './notes.js';
import { numberFrom } from './numbers.js';

export type { XmlElement };

/** All of them, if no name is given. */
export function childrenOf(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (parent?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && (names.length === 0 || names.includes(child.name)),
  );
}

export function elementAt(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let element = parent;
  for (const name of path) element &&= childNamed(element, name);
  return element;
}

/** Undefined if it is empty or missing. */
export function textAt(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  const element = elementAt(parent, ...path);
  const text = element && textIn(element);
  return text === '' ? undefined : text;
}

export function numberAt(notes: Notes, parent: XmlElement | undefined, ...path: string[]): number | undefined {
  const element = elementAt(parent, ...path);
  const text = textAt(element);
  if (!element || text === undefined) return undefined;
  const number = numberFrom(text);
  if (Math.abs(number) < 1e15) return number;
  throw notes.error(element.line, `<${element.name}> must hold a number, found ${quoted(text)}`);
}
