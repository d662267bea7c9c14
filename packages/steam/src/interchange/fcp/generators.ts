// Items that have no file: Final Cut's generators, and what Premiere makes by itself.
import { clamp } from '@kinora/common';
import type { Size } from '@kinora/vault';
import type { Parameters } from '../../session/model.js';
import { formatColor } from '../../support/color.js';
import type { ExchangeContent } from '../edit-list.js';
import { unlessEmpty } from '../foreign-fields.js';
import { familyFrom, FULL_HD } from '../look.js';
import type { Notes } from '../notes.js';
import { premiereText, type PremiereText } from '../premiere-text.js';
import { childrenOf, elementAt, numberAt, textAt, type XmlElement } from '../xml.js';
import { effectId, effectsOf, parameterOf } from './filters.js';
import { reportUnreadParameters } from './unread.js';

const CLEAR = { color: '#00000000' };

function contentNamed(name: string): ExchangeContent | undefined {
  if (/bars/i.test(name)) return { generator: 'bars' };
  if (/^(?:slug|black|black video)$/i.test(name)) return { color: '#000000' };
  return /^transparent video$/i.test(name) ? CLEAR : undefined;
}

function colorOf(effect: XmlElement | undefined, id: string, notes: Notes): string | undefined {
  const value = elementAt(parameterOf(effect, id), 'value');
  const level = (name: string): number => clamp(Math.round(numberAt(notes, value, name) ?? 0), 0, 255);
  // Premiere gives an opaque matte an alpha of 0.
  return value && formatColor([level('red'), level('green'), level('blue'), 255]);
}

const graphicsOf = (item: XmlElement): XmlElement[] =>
  effectsOf(item).filter((effect) => effectId(effect) === 'graphicandtype');

/** Premiere writes a layer's parameter as a keyframe: a time, the value, and more. */
const startValueOf = (graphic: XmlElement | undefined, id: string): string | undefined =>
  textAt(parameterOf(graphic, id), 'value')?.split(',')[1];

function layerOf(graphic: XmlElement | undefined, frame: Size): PremiereText | undefined {
  const [x = 0.5, y = 0.5] = (startValueOf(graphic, '3')?.split(':') ?? []).map((share) => Number(share) || 0);
  return premiereText(textAt(parameterOf(graphic, '1'), 'value') ?? '', [x, y], frame);
}

/** Gives the content of an item that is generated, or undefined for an item that shows a file. */
export function generatedContent(
  item: XmlElement,
  file: XmlElement | undefined,
  notes: Notes,
): ExchangeContent | undefined {
  const synthetic = textAt(file, 'mediaSource') !== undefined && textAt(file, 'pathurl') === undefined;
  if (item.name !== 'generatoritem' && !synthetic) return undefined;
  const effect = elementAt(item, 'effect');
  const place = notes.place(item.line);
  const fill = colorOf(effect, 'fillcolor', notes);
  if (fill && !parameterOf(effect, 'str')) return { color: fill };
  const graphic = graphicsOf(item)[0];
  const text =
    textAt(parameterOf(effect, 'str'), 'value') ?? layerOf(graphic, FULL_HD)?.text ?? textAt(graphic, 'name');
  if (text !== undefined) return { text: text.replace(/\r\n?/g, '\n') };
  const name = (effect ? effectId(effect) : textAt(file, 'name')) ?? '';
  const content = contentNamed(name);
  if (!content) notes.lose(place, `generator ${name}; the clip is clear`);
  return content ?? CLEAR;
}

/** Gives the style of a title, and reports what else it has. */
export function titleStyle(item: XmlElement, frame: Size, notes: Notes): Parameters | undefined {
  const place = notes.place(item.line);
  const [graphic, ...others] = graphicsOf(item);
  for (const { line } of others) notes.lose(notes.place(line), 'a further layer of a graphic');
  if (graphic) {
    const layer = layerOf(graphic, frame);
    const changed = Object.entries({ 4: 100, 7: 0, 8: 100 }).some(([id, usual]) => {
      const value = parseFloat(startValueOf(graphic, id) ?? String(usual));
      return value !== usual;
    });
    const moves = childrenOf(graphic, 'parameter').some((parameter) => elementAt(parameter, 'keyframe'));
    if (changed || moves) notes.lose(place, 'the scale, rotation, opacity or movement of a text layer');
    for (const loss of layer?.losses ?? ['the style of a title']) notes.lose(place, loss);
    return layer?.style;
  }
  const effect = elementAt(item, 'effect');
  const number = (id: string, ...path: string[]): number | undefined =>
    numberAt(notes, parameterOf(effect, id), 'value', ...path);
  const [x, y] = ['horiz', 'vert'].map((axis) => number('origin', axis));
  // Final Cut sizes text for a picture of 480 lines. Its styles are plain, bold, italic, and both.
  const size = number('fontsize');
  const face = number('fontstyle');
  reportUnreadParameters(
    effect,
    ['str', 'fontname', 'fontsize', 'fontstyle', 'fontalign', 'fontcolor', 'origin'],
    notes,
  );
  return unlessEmpty({
    font: familyFrom(textAt(parameterOf(effect, 'fontname'), 'value')),
    size: size && clamp((size * frame.height) / 480, 1, 2000),
    bold: face === 2 || face === 4 || undefined,
    italic: face === 3 || face === 4 || undefined,
    color: colorOf(effect, 'fontcolor', notes),
    align: ['left', 'center', 'right'][(number('fontalign') ?? 0) - 1],
    x: x === undefined ? x : clamp(0.5 + x, -1, 2),
    y: y === undefined ? y : clamp(0.5 + y, -1, 2),
  });
}
