// MLT's objects are bags of properties, all of them text. Reading a property marks it as understood.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Keyframe, Rate } from '@kinora/common';
import { MediaPaths } from '../../assets/media-paths.js';
import { quoted } from '../../subtitles/reading.js';
import { frameOfLabelIfAny, perSecond } from '../../support/counting.js';
import { fileNameOf, pathOf } from '../locations.js';
import type { Notes } from '../notes.js';
import { numberFrom } from '../numbers.js';
import { childrenOf, textAt, type XmlElement } from '../xml.js';
import { easedKeyframes } from './keyframes.js';
import { isHarmless, isNote } from './unread.js';

export const PRODUCERS = ['producer', 'chain', 'playlist', 'tractor', 'multitrack'];

const CLOCK = /^(?:(-?\d{1,4}):)?(-?\d{1,2}):(-?\d{1,2}(?:[.,]\d*)?)$/;

/**
 * Reads `HH:MM:SS.mmm`. MLT counts the whole frames of the hours and of the minutes by themselves, so at 29.97 fps a
 * time can name an earlier frame than the nearest. Each part has its own sign.
 */
function frameOfClock(text: string, fps: Rate): number | undefined {
  const [, hours = 0, minutes, seconds] = CLOCK.exec(text) ?? [];
  if (seconds === undefined) return undefined;
  const rate = perSecond(fps);
  const wholeParts = Math.floor(rate * Number(hours) * 3600) + Math.floor(rate * Number(minutes) * 60);
  return wholeParts + Math.round(rate * numberFrom(seconds));
}

interface Property {
  readonly name: string;
  readonly value: string;
  readonly line: number;
  /** A property that was read and then rejected stays so, however often it is read again. */
  state: 'unread' | 'understood' | 'rejected';
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export class Services {
  readonly #properties = new Map<XmlElement, Map<string, Property>>();
  /** These elements have a part in the film. Each has the words that messages call it by, and perhaps another line. */
  readonly #used = new Map<XmlElement, { readonly label: string; readonly line: number | undefined }>();
  /** Relative paths start from this folder, which may be on another machine. */
  readonly root: string | undefined;
  readonly #byId = new Map<string, XmlElement>();
  readonly producers: XmlElement[] = [];

  constructor(
    root: XmlElement,
    readonly notes: Notes,
    public fps: Rate,
    /** The project that is opened lies in this folder. */
    readonly projectFolder: string,
    /** A file that the project includes lies in this one. */
    readonly includedFolder?: string,
  ) {
    this.root = this.get(root, 'root') ?? includedFolder;
    const visit = (element: XmlElement): void => {
      for (const child of childrenOf(element, ...PRODUCERS, 'entry', 'track')) {
        const id = PRODUCERS.includes(child.name) ? (child.attributes.id ?? this.get(child, 'id')) : undefined;
        if (id !== undefined) this.#byId.set(id, child);
        if (child.name === 'producer' || child.name === 'chain') this.producers.push(child);
        visit(child);
      }
    };
    visit(root);
  }

  /** A property may also be written as an attribute. An empty one counts as missing. */
  #propertiesOf(element: XmlElement): Map<string, Property> {
    const known = this.#properties.get(element);
    if (known) return known;
    const properties = new Map<string, Property>();
    const add = (name: string, value: string | undefined, line: number): void => {
      if (value) properties.set(name, { name, value, line, state: 'unread' });
      else properties.delete(name);
    };
    for (const [name, value] of Object.entries(element.attributes)) add(name, value?.trim(), element.line);
    for (const child of childrenOf(element, 'property'))
      add(child.attributes.name ?? '', textAt(child) ?? child.attributes.value, child.line);
    this.#properties.set(element, properties);
    return properties;
  }

  get(element: XmlElement | undefined, name: string): string | undefined {
    const property = element && this.#propertiesOf(element).get(name);
    if (property?.state === 'unread') property.state = 'understood';
    return property?.value;
  }

  /** Says that a property was read, but has a value that cannot be carried over. */
  reject(element: XmlElement, name: string): void {
    const property = this.#propertiesOf(element).get(name);
    if (property) property.state = 'rejected';
  }

  /** Says that an element has a part in the film, so that its properties which nothing reads are reported. */
  use(element: XmlElement, label: string, line?: number): void {
    this.#used.set(element, { label, line });
  }

  /** Gives the properties that could change picture or sound, and are not understood so far. */
  unread(element: XmlElement): Property[] {
    return [...this.#propertiesOf(element).values()].filter(
      ({ name, value, state }) =>
        (state === 'rejected' && !isNote(name)) || (state === 'unread' && !isHarmless(element.name, name, value)),
    );
  }

  reportUnread(): void {
    for (const [element, { label, line }] of this.#used)
      for (const property of this.unread(element))
        this.notes.lose(
          this.notes.place(line ?? property.line),
          `${property.name.slice(0, 60)} = ${quoted(property.value)} of ${label}`,
        );
  }

  /** Finds a file that is no footage, by any of some paths or beside the project. It gives the file's `src`. */
  findFile(stated: readonly string[]): string | undefined {
    const folder = this.includedFolder ?? this.projectFolder;
    const paths = stated
      .map(pathOf)
      .flatMap((path) => [resolve(folder, this.root ?? '', path), path, fileNameOf(path)]);
    const found = paths.map((path) => resolve(folder, path)).find(isFile);
    return found && new MediaPaths(this.projectFolder).storedPath(found);
  }

  /** Gives a property if it is a number. Any other text is not understood. */
  number(element: XmlElement | undefined, name: string): number | undefined {
    const number = numberFrom(this.get(element, name) ?? '');
    if (Number.isFinite(number)) return number;
    if (element) this.reject(element, name);
    return undefined;
  }

  isOn(element: XmlElement | undefined, name: string): boolean {
    return Boolean(this.number(element, name));
  }

  /** Reads a count of frames, a clock time or a timecode, and gives the frame. */
  position(text: string, element: XmlElement, name: string): number {
    const frame = frameOfClock(text, this.fps) ?? frameOfLabelIfAny(text, this.fps) ?? Math.trunc(numberFrom(text));
    if (Math.abs(frame) <= 2 ** 31) return frame;
    throw this.notes.error(
      element.line,
      `${name} must be a frame or a time such as 00:00:01.500, found ${quoted(text)}`,
    );
  }

  frame(element: XmlElement | undefined, name: string): number | undefined {
    const text = this.get(element, name);
    return element && text !== undefined ? this.position(text, element, name) : undefined;
  }

  /** Gives the service that an entry or a track plays. */
  target(element: XmlElement): XmlElement {
    const id = element.attributes.producer;
    const target = id === undefined ? childrenOf(element, ...PRODUCERS)[0] : this.#byId.get(id);
    if (target) return target;
    throw this.notes.error(
      element.line,
      id === undefined ? `this <${element.name}> names no producer` : `there is no producer ${quoted(id)}`,
    );
  }

  /**
   * Gives the keyframes of a property, timed in frames. A plain value is one keyframe at 0. A frame below zero counts
   * back from `length`. Text that is no such thing is reported.
   */
  keys(
    element: XmlElement,
    name: string,
    length: number,
    valueOf: (text: string) => number = numberFrom,
  ): Keyframe[] | undefined {
    const keys = this.get(element, name)
      ?.split(';')
      .filter((part) => part.trim() !== '')
      .map((part) => {
        const [, when = '0', kind = '', value = part] = /^\s*(-?[\d:.,]+)(\D?)=(.*)$/s.exec(part) ?? [];
        const at = this.position(when, element, name);
        return { at: at < 0 ? at + length : at, value: valueOf(value.trim()), kind };
      });
    if (!keys?.length) return undefined;
    if (keys.every(({ value }) => Math.abs(value) < 1e9)) return easedKeyframes(keys.sort((a, b) => a.at - b.at));
    this.reject(element, name);
    return undefined;
  }
}
