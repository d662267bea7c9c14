// A Kdenlive title is a drawing, kept as XML within one property of its producer.
import { clamp, KinoraError } from '@kinora/common';
import type { Rect, Size } from '@kinora/vault';
import { formatColor } from '../../support/color.js';
import type { ExchangeEffect } from '../edit-list.js';
import { Notes } from '../notes.js';
import { numberFrom } from '../numbers.js';
import { childrenOf, elementAt, parseTree, textAt, type XmlElement } from '../xml.js';
import type { Layer } from './clip-picture.js';
import { colorOf } from './colors.js';
import type { Services } from './services.js';
import { fontNamed, isBold, LINE_HEIGHT, type TitleStyle } from './text-filters.js';

/** These are Qt's flags for an alignment. */
const ALIGNMENTS = new Map([
  [2, ['right', 1] as const],
  [4, ['center', 0.5] as const],
]);
const MAX_ITEMS = 200;

const numbersIn = (text: string | undefined): number[] =>
  text?.split(',').map((part) => numberFrom(part.trim()) || 0) ?? [];

/** Reads `red,green,blue,alpha`. */
function rgbaOf(text: string | undefined): string | undefined {
  const [red, green = 0, blue = 0, alpha = 255] = numbersIn(text).map((level) => clamp(Math.round(level), 0, 255));
  return red === undefined ? undefined : formatColor([red, green, blue, alpha]);
}

class TitleReader {
  readonly #scale: Size;

  constructor(
    private readonly title: XmlElement,
    private readonly producer: XmlElement,
    private readonly services: Services,
    private readonly frame: Size,
  ) {
    const ratio = (side: keyof Size): number => frame[side] / Math.max(1, services.number(title, side) ?? frame[side]);
    this.#scale = { width: ratio('width'), height: ratio('height') };
  }

  layers(): Layer[] {
    const { title, services } = this;
    const depthOf = (item: XmlElement): number => services.number(item, 'z-index') ?? 0;
    const items = childrenOf(title, 'item').filter((item) => depthOf(item) > -1000);
    const whole = [0, 0, this.frame.width / this.#scale.width, this.frame.height / this.#scale.height];
    const viewports = childrenOf(title, 'startviewport', 'endviewport').map(({ attributes }) =>
      numbersIn(attributes.rect),
    );
    if (viewports.some((sides) => sides.some((side, index) => Math.abs(side - (whole[index] ?? 0)) > 1)))
      this.#lose('the zoom and scrolling');
    if (items.length > MAX_ITEMS) this.#lose(`the items past ${MAX_ITEMS}`);
    const background = rgbaOf(elementAt(title, 'background')?.attributes.color);
    return [
      ...(background === undefined || /^#.{6}00$/.test(background) ? [] : [{ content: { color: background } }]),
      ...items
        .slice(0, MAX_ITEMS)
        .toSorted((a, b) => depthOf(a) - depthOf(b))
        .flatMap((item) => this.#item(item)),
    ];
  }

  #lose(what: string): void {
    const { notes } = this.services;
    notes.lose(notes.place(this.producer.line), `${what} of a title`);
  }

  #item(item: XmlElement): Layer[] {
    const { services } = this;
    const kind = /^QGraphics(Text|Rect|Ellipse)Item$/.exec(item.attributes.type ?? '')?.[1];
    const content = elementAt(item, 'content');
    if (!kind || !content) {
      this.#lose('a picture');
      return [];
    }
    if (elementAt(item, 'effect')) this.#lose('an effect on an item');
    services.use(content, 'an item of a title', this.producer.line);
    const position = elementAt(item, 'position');
    const x = (services.number(position, 'x') ?? 0) * this.#scale.width;
    const y = (services.number(position, 'y') ?? 0) * this.#scale.height;
    const layers = kind === 'Text' ? this.#text(content, x, y) : this.#shape(content, x, y, kind === 'Ellipse');
    const matrix = numbersIn(textAt(position, 'transform'));
    return layers.map((layer) => {
      const [left = 0, top = 0, width = this.frame.width, height = this.frame.height] = (layer.box ?? []) as number[];
      const transform = this.#transform(matrix, x, y, { x: left, y: top, width, height });
      return transform ? { ...layer, effects: [...(layer.effects ?? []), transform] } : layer;
    });
  }

  /** Qt's matrix works about the item's position, which is given as `x` and `y`. */
  #transform(matrix: readonly number[], x: number, y: number, area: Rect): ExchangeEffect | undefined {
    const [a = 1, b = 0, tiltX = 0, c = 0, d = 1, tiltY = 0, right = 0, down = 0] = matrix;
    if (Math.abs(a - d) + Math.abs(b + c) + Math.abs(tiltX) + Math.abs(tiltY) > 1e-4) this.#lose('the tilt of an item');
    if (a === 1 && b === 0 && right === 0 && down === 0) return undefined;
    const values = {
      x: clamp(right * this.#scale.width, -65536, 65536),
      y: clamp(down * this.#scale.height, -65536, 65536),
      scale: Math.min(100, Math.hypot(a, b)),
      rotation: (Math.atan2(b, a) * 180) / Math.PI,
      anchorX: clamp((x - area.x) / area.width, -10, 10),
      anchorY: clamp((y - area.y) / area.height, -10, 10),
    };
    return { type: 'transform', values };
  }

  #shape(content: XmlElement, x: number, y: number, isEllipse: boolean): Layer[] {
    const { services } = this;
    const { width: across, height: down } = this.#scale;
    const [left = 0, top = 0, width = 0, height = 0] = numbersIn(services.get(content, 'rect'));
    const color = rgbaOf(services.get(content, 'brushcolor')) ?? '#00000000';
    services.get(content, 'pencolor');
    for (const name of ['penwidth', 'cornerRadius']) if (services.isOn(content, name)) services.reject(content, name);
    if (width < 1 || height < 1) return [];
    const box = [x + left * across, y + top * down, width * across, height * down];
    const mask = { type: 'mask', parameters: { shape: 'ellipse' }, values: { width: 1, height: 1 } };
    return [{ content: { color }, box, effects: isEllipse ? [mask] : undefined }];
  }

  #shadow(content: XmlElement): TitleStyle {
    const [isOn, color = '', ...lengths] = this.services.get(content, 'shadow')?.split(';') ?? [];
    const [blur = 0, right = 0, down = 0] = lengths.map((length) => (numberFrom(length) || 0) * this.#scale.height);
    if (isOn !== '1') return {};
    if (Math.abs(right - down) > 2) this.#lose('the direction of a shadow');
    return {
      shadow: clamp((right + down) / 2, -200, 200),
      shadowBlur: clamp(blur, 0, 200),
      shadowColor: colorOf(color),
    };
  }

  #text(content: XmlElement, x: number, y: number): Layer[] {
    const { services, frame } = this;
    const number = (name: string): number | undefined => services.number(content, name);
    const template = services.get(this.producer, 'templatetext');
    const text = (template === undefined ? content.text : content.text.replaceAll('%s', () => template)).slice(
      0,
      20_000,
    );
    const points = number('font-size') ?? 15;
    const size = Math.max(1, number('font-pixel-size') ?? (points * 4) / 3);
    const boxWidth = number('box-width');
    const alignment = ALIGNMENTS.get((number('alignment') ?? 1) & 6);
    const [align, share] = alignment && boxWidth !== undefined ? alignment : (['left', 0] as const);
    // The box is as high as its lines, which tells the measures of a font that may not be installed here.
    const spacing = (number('line-spacing') ?? 0) / size;
    const stated = (number('box-height') ?? 0) / text.split('\n').length / size;
    const lineHeight = clamp((spacing === 0 && stated >= 1 && stated <= 1.6 ? stated : LINE_HEIGHT) + spacing, 0.5, 5);
    const outlineColor = rgbaOf(services.get(content, 'font-outline-color'));
    const outline = clamp(((number('font-outline') ?? 0) * this.#scale.height) / 2, 0, 200);
    const weight = number('font-weight') ?? 400;
    for (const name of ['letter-spacing', 'font-spacing']) if (number(name)) services.reject(content, name);
    if (services.get(content, 'typewriter')?.startsWith('1')) this.#lose('the typewriter effect');
    if (services.get(content, 'tab-width') !== undefined && text.includes('\t')) this.#lose('the tab stops');
    const style = {
      font: fontNamed(services.get(content, 'font')),
      size: clamp(size * this.#scale.height, 1, 2000),
      bold: services.isOn(content, 'font-bold') || isBold(weight) || undefined,
      italic: services.isOn(content, 'font-italic') || undefined,
      color: rgbaOf(services.get(content, 'font-color')),
      ...(outline > 0 && { outline, outlineColor }),
      ...this.#shadow(content),
      align,
      valign: 'top',
      x: clamp((x + share * (boxWidth ?? 0) * this.#scale.width) / frame.width, -1, 2),
      // Kinora puts half of the added spacing above each line, and Qt all of it below.
      y: clamp((y - (spacing * size * this.#scale.height) / 2) / frame.height, -1, 2),
      wrap: false,
      lineHeight,
    };
    const runs = services.isOn(content, 'font-underline') ? [{ text, underline: true }] : undefined;
    return text.trim() === '' ? [] : [{ content: { text }, runs, style }];
  }
}

/** Gives the layers of a title, the lowest first. */
export function titleLayers(producer: XmlElement, services: Services, frame: Size): Layer[] {
  const { notes } = services;
  const xml = services.get(producer, 'xmldata');
  try {
    if (xml !== undefined)
      return new TitleReader(parseTree(xml, new Notes('line')), producer, services, frame).layers();
  } catch (thrown) {
    if (KinoraError.from(thrown).class !== 'invalid') throw thrown;
  }
  notes.lose(
    notes.place(producer.line),
    `a title ${xml ? 'that cannot be read' : 'in a file of its own'}; the clip is clear`,
  );
  return [];
}
