// Reads the elements of FCPXML, and marks each element and attribute that it has read. Whatever is left on a timeline
// is reported in the end, unless it is switched off or known to have no bearing on the film.
import { MAX_HOURS, seconds, type Time } from '@kinora/common';
import { quoted } from '../../subtitles/reading.js';
import { isTimeInRange } from '../../support/counting.js';
import type { Notes } from '../notes.js';
import { numberFrom } from '../numbers.js';
import type { XmlElement } from '../xml.js';

const HARMLESS_ELEMENTS = new Set(
  'note metadata keyword rating analysis-marker hidden-clip-marker bookmark reserved object-tracker text-style-def'.split(
    ' ',
  ),
);
const HARMLESS_ATTRIBUTES = new Set(
  (
    'id name uid key modDate format tcStart tcFormat role audioRole videoRole useAudioSubroles renderFormat keywords ' +
    'completed posterOffset audioLayout nameOverride'
  ).split(' '),
);
/** With these values, an attribute that was not read asks for what Kinora does anyway. */
const USUAL_VALUES = new Map(
  Object.entries({
    enabled: /^1$/,
    active: /^1$/,
    srcID: /^1$/,
    frameSampling: /^floor$/,
    preservesPitch: /^1$/,
    outCh: /^(?:L, ?R|C)$/,
  }),
);

const TIME = /^([-+]?\d{1,30})(?:[.,](\d{1,12}))?(?:\s*\/\s*(0*[1-9]\d{0,20}))?\s*s?$/;

export const isOn = ({ attributes }: XmlElement): boolean => attributes.enabled !== '0' && attributes.active !== '0';

const isIdle = (element: XmlElement): boolean =>
  !isOn(element) ||
  (element.name === 'adjust-colorConform' && element.attributes.conformType === 'conformNone') ||
  (element.name === 'adjust-rollingShutter' && (element.attributes.amount ?? 'none') === 'none') ||
  (element.name === 'adjust-EQ' && element.attributes.mode === 'flat' && element.children.length === 0);

export class Elements {
  /** The attributes that were read of each element that was looked at. */
  readonly #read = new Map<XmlElement, Set<string>>();
  readonly #settled = new Set<XmlElement>();

  constructor(readonly notes: Notes) {}

  place(element: XmlElement): string {
    return this.notes.place(element.line);
  }

  lose(element: XmlElement, what: string): void {
    this.notes.lose(this.place(element), what);
  }

  /** Says that nothing more is to be reported of an element, or of what lies in it. */
  settle(element: XmlElement): void {
    this.#settled.add(element);
  }

  text(element: XmlElement | undefined, name: string): string | undefined {
    if (!element) return undefined;
    if (!this.#read.get(element)?.add(name)) this.#read.set(element, new Set([name]));
    const text = element.attributes[name];
    return text?.trim() ? text : undefined;
  }

  /** Gives the children of some kinds that are switched on. */
  children(parent: XmlElement | undefined, ...names: string[]): XmlElement[] {
    const children = parent?.children.filter((child) => names.includes(child.name) && isOn(child)) ?? [];
    for (const child of children) this.text(child, 'enabled');
    return children;
  }

  child(parent: XmlElement | undefined, name: string): XmlElement | undefined {
    const child = parent?.children.find((candidate) => candidate.name === name && isOn(candidate));
    this.text(child, 'enabled');
    return child;
  }

  /** Gives the parameter of a name, which Final Cut writes in either case. */
  parameter(parent: XmlElement | undefined, name: string): XmlElement | undefined {
    const parameter = parent?.children.find(
      (child) => child.name === 'param' && isOn(child) && child.attributes.name?.toLowerCase() === name,
    );
    this.text(parameter, 'name');
    return parameter;
  }

  /** Reads a time, which is a fraction of seconds. */
  time(element: XmlElement | undefined, name: string): Time | undefined {
    const text = this.text(element, name)?.trim();
    if (!element || text === undefined) return undefined;
    const [, whole, decimals = '', divisor = '1'] = TIME.exec(text) ?? [];
    if (whole === undefined)
      throw this.notes.error(element.line, `${name} must be a time such as "1001/30000s", found ${quoted(text)}`);
    const time = seconds(BigInt(whole + decimals), BigInt(divisor) * 10n ** BigInt(decimals.length));
    if (isTimeInRange(time)) return time;
    throw this.notes.error(element.line, `${name} is over the limit of ${MAX_HOURS} hours`, 'limit');
  }

  /** Reads a list of numbers, each of which may have a unit. */
  numbers(element: XmlElement | undefined, name: string): number[] | undefined {
    const text = this.text(element, name)?.trim();
    if (!element || text === undefined) return undefined;
    const numbers = text.split(/,?\s+/).map((word) => numberFrom(word.replace(/(?:db|%)$/i, '')));
    if (numbers.every((number) => Math.abs(number) < 1e9)) return numbers;
    throw this.notes.error(element.line, `${name} must hold numbers, found ${quoted(text)}`);
  }

  number(element: XmlElement | undefined, name: string): number | undefined {
    return this.numbers(element, name)?.[0];
  }

  /** Reports what was not read of the elements that were looked at. */
  reportUnread(): void {
    for (const [element, read] of this.#read) {
      if (this.#settled.has(element)) continue;
      for (const [name, value = ''] of Object.entries(element.attributes))
        if (!read.has(name) && !HARMLESS_ATTRIBUTES.has(name) && !USUAL_VALUES.get(name)?.test(value))
          this.lose(element, `${name} of <${element.name}>`);
      for (const child of element.children) {
        if (this.#read.has(child) || this.#settled.has(child) || HARMLESS_ELEMENTS.has(child.name) || isIdle(child))
          continue;
        const name = child.attributes.name?.slice(0, 80);
        const kind = child.name === 'param' ? 'parameter' : child.name.startsWith('filter') ? 'effect' : undefined;
        this.lose(child, kind && name ? `${kind} ${name}` : `<${child.name}>`);
      }
    }
  }
}
