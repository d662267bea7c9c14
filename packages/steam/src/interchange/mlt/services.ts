// MLT's objects are bags of properties, all of them text.
import type { Keyframe, Rate } from '@kinora/common';
import { quoted } from '../../subtitles/reading.js';
import { frameOfLabelIfAny, perSecond } from '../../support/counting.js';
import type { Notes } from '../notes.js';
import { numberFrom } from '../numbers.js';
import { childrenOf, textAt, type XmlElement } from '../xml.js';

export const PRODUCERS = ['producer', 'chain', 'playlist', 'tractor', 'multitrack'];

const CLOCK = /^(-?)(?:(?:(\d{1,4}):)?(\d{1,2}):)(\d{1,2}(?:[.,]\d*)?)$/;

export class Services {
  readonly #byId = new Map<string, XmlElement>();
  readonly producers: XmlElement[] = [];

  constructor(
    root: XmlElement,
    readonly notes: Notes,
    public fps: Rate,
  ) {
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

  /** Gives a property, which may also be written as an attribute. An empty one counts as missing. */
  get(element: XmlElement | undefined, name: string): string | undefined {
    if (!element) return undefined;
    const property = element.children.findLast((child) => child.attributes.name === name && child.name === 'property');
    const value = property
      ? (textAt(property) ?? property.attributes.value)
      : Object.hasOwn(element.attributes, name)
        ? element.attributes[name]?.trim()
        : undefined;
    return value === '' ? undefined : value;
  }

  /** Gives a property if it is a number. */
  number(element: XmlElement | undefined, name: string): number | undefined {
    const number = numberFrom(this.get(element, name) ?? '');
    return Number.isFinite(number) ? number : undefined;
  }

  isOn(element: XmlElement | undefined, name: string): boolean {
    return Boolean(this.number(element, name));
  }

  /** Reads a count of frames, a clock time or a timecode, and gives the frame. */
  position(text: string, element: XmlElement, name: string): number {
    const [, sign, hours = 0, minutes, seconds] = CLOCK.exec(text) ?? [];
    const clock =
      seconds && Math.round((Number(hours) * 3600 + Number(minutes) * 60 + numberFrom(seconds)) * perSecond(this.fps));
    const frame =
      typeof clock === 'number'
        ? sign
          ? -clock
          : clock
        : (frameOfLabelIfAny(text, this.fps) ?? Math.trunc(numberFrom(text)));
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
   * back from `length`.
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
        const ease = kind === '' ? undefined : kind === '|' || kind === '!' ? ('hold' as const) : ('ease' as const);
        return { at: at < 0 ? at + length : at, value: valueOf(value.trim()), ...(ease && { ease }) };
      });
    if (!keys?.length) return undefined;
    if (keys.every(({ value }) => Number.isFinite(value))) return keys.sort((a, b) => a.at - b.at);
    throw this.notes.error(
      element.line,
      `${name} must be a number or keyframes, found ${quoted(this.get(element, name) ?? '')}`,
    );
  }
}
