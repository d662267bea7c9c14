// Final Cut's titles and captions, in both directions. A title is a Motion template, and Basic Title is the one that is
// only text. It is laid out for 1080 lines, whatever the timeline has, from the baseline of its first line.
import { clamp, patched } from '@kinora/common';
import type { Size } from '@kinora/vault';
import type { Parameters } from '../../session/model.js';
import { colorFrom, formatColor } from '../../support/color.js';
import { familyFrom, rounded } from '../look.js';
import { childrenOf, type XmlElement } from '../xml.js';
import type { Elements } from './elements.js';
import { node, type Node } from './nodes.js';

const POSITION_KEY = '9999/999166631/999166633/1/100/101';
const LINES = 1080;
/** Kinora's lines lie this many times their size apart, with the baseline so far down each. */
const LINE_HEIGHT = 1.25;
const BASELINE = 0.97;
const MARGIN = 0.05;

/** Gives how far the first baseline lies above the middle of a text. */
const baselineRise = (text: string, size: number): number =>
  ((text.split('\n').length * LINE_HEIGHT) / 2 - BASELINE) * size;

export function colorAt(element: XmlElement | undefined, name: string, elements: Elements): string | undefined {
  const levels = elements.numbers(element, name)?.map((level) => Math.round(clamp(level, 0, 1) * 255));
  const [red = 0, green = 0, blue = 0, alpha = 255] = levels ?? [];
  return levels && formatColor([red, green, blue, alpha]);
}

export const colorText = (color: unknown, usual: string): string =>
  (colorFrom(typeof color === 'string' ? color : usual) ?? []).map((level) => rounded(level / 255)).join(' ');

/** Gives the words of a title or a caption, with each block of text on its own line. */
export function wordsOf(element: XmlElement): string {
  const blocks = childrenOf(element, 'text').map(
    ({ text, children }) => text + children.map((run) => run.text).join(''),
  );
  return blocks
    .filter(Boolean)
    .join('\n')
    .replace(/\r\n?|\u2028/g, '\n')
    .slice(0, 20_000);
}

/** `definitions` are the text styles of the whole file, by ID. All of a title gets the style of its first run. */
export function readTitleStyle(
  title: XmlElement,
  definitions: ReadonlyMap<string | undefined, XmlElement>,
  frame: Size,
  elements: Elements,
): Parameters {
  const blocks = childrenOf(title, 'text');
  const runs = blocks.flatMap(({ children }) => children).map((run) => definitions.get(run.attributes.ref) ?? run);
  const [style] = runs;
  for (const block of blocks) elements.settle(block);
  if (new Set(runs.map(({ attributes }) => JSON.stringify(attributes))).size > 1)
    elements.lose(title, 'several styles within one title');
  const parameters = childrenOf(title, 'param');
  // The alignment is in the style too, and the others are about rendering.
  for (const parameter of parameters)
    if (/^(?:Flatten|Alignment|disableDRT)$/.test(parameter.attributes.name ?? '')) elements.settle(parameter);
  const position = parameters.find(({ attributes: { key, name } }) =>
    key ? key === POSITION_KEY : name === 'Position',
  );
  const [right = 0, up = 0] = elements.numbers(position, 'value') ?? [];
  const scale = frame.height / LINES;
  const length = (name: string, high: number): number | undefined => {
    const value = elements.number(style, name);
    return value ? rounded(clamp(Math.abs(value) * scale, 0, high)) : undefined;
  };
  const size = Math.max(1, length('fontSize', 2000) ?? 63 * scale);
  const face = elements.text(style, 'fontFace') ?? '';
  const align = elements.text(style, 'alignment');
  const outlineColor = colorAt(style, 'strokeColor', elements);
  const shadowColor = colorAt(style, 'shadowColor', elements);
  const outline = length('strokeWidth', 200);
  const shadow = length('shadowOffset', 200);
  const shadowBlur = length('shadowBlurRadius', 200);
  elements.text(style, 'ref');
  return patched<Parameters>(
    {},
    {
      font: familyFrom(elements.text(style, 'font')),
      size,
      bold: elements.text(style, 'bold') === '1' || /bold/i.test(face) || undefined,
      italic: elements.text(style, 'italic') === '1' || /italic|oblique/i.test(face) || undefined,
      color: colorAt(style, 'fontColor', elements),
      align: align === 'center' ? undefined : align === 'right' ? align : 'left',
      x: rounded(clamp(0.5 + (right * scale) / frame.width, -1, 2)),
      y: rounded(clamp(0.5 + (baselineRise(wordsOf(title), size) - up * scale) / frame.height, -1, 2)),
      wrap: false,
      ...(outlineColor && outline && { outline, outlineColor }),
      ...(shadowColor && { shadow: shadow && rounded(shadow * Math.SQRT1_2), shadowBlur, shadowColor }),
    },
  );
}

const WRITTEN =
  'font size bold italic color outline outlineColor shadow shadowBlur shadowColor align valign margin x y wrap';

/** Gives the elements within a Basic Title, and the names of the style's parameters that those leave out. */
export function titleNodes(
  text: string,
  style: Parameters,
  id: string,
  frame: Size,
): { nodes: Node[]; lost: string[] } {
  const number = (name: string): number | undefined => (typeof style[name] === 'number' ? style[name] : undefined);
  const scale = LINES / frame.height;
  const scaled = (length: number | undefined): number | undefined => (length ? rounded(length * scale) : undefined);
  const size = number('size') ?? Math.min(frame.width, frame.height) / 14;
  const margin = number('margin') ?? MARGIN;
  const { align = 'center', valign = 'middle', font } = style;
  const across = align === 'left' ? -1 : align === 'right' ? 1 : 0;
  const down = valign === 'top' ? -1 : valign === 'bottom' ? 1 : 0;
  const x = (number('x') ?? 0.5 + across * (0.5 - margin)) - 0.5;
  const y = (number('y') ?? 0.5 + down * (0.5 - margin)) - 0.5;
  const middle = y * frame.height - (down * text.split('\n').length * LINE_HEIGHT * size) / 2;
  const position = [x * frame.width, baselineRise(text, size) - middle].map((length) => rounded(length * scale));
  const outline = scaled(number('outline'));
  const shadow = scaled((number('shadow') ?? 0) * Math.SQRT2);
  const shadowBlur = scaled(number('shadowBlur'));
  const definition = node('text-style', {
    font: typeof font === 'string' ? font : 'Helvetica',
    fontSize: scaled(size),
    fontColor: colorText(style.color, 'white'),
    bold: style.bold === true ? 1 : undefined,
    italic: style.italic === true ? 1 : undefined,
    // A width below zero strokes the letters and fills them too.
    ...(outline && { strokeColor: colorText(style.outlineColor, 'black'), strokeWidth: -outline }),
    ...((shadow ?? shadowBlur) && {
      shadowColor: colorText(style.shadowColor, '#000000b0'),
      shadowOffset: `${shadow ?? 0} 315`,
      shadowBlurRadius: shadowBlur,
    }),
    alignment: across < 0 ? 'left' : across > 0 ? 'right' : 'center',
  });
  return {
    nodes: [
      node('param', { name: 'Position', key: POSITION_KEY, value: position.join(' ') }),
      node('text', {}, [node('text-style', { ref: id }, text)]),
      node('text-style-def', { id }, [definition]),
    ],
    lost: Object.keys(style).filter((name) => !WRITTEN.split(' ').includes(name) || typeof style[name] === 'object'),
  };
}
