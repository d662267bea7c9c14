// Items that have no file: Final Cut's generators, and what Premiere makes by itself.
import { clamp } from '@kinora/common';
import { formatColor } from '../../support/color.js';
import type { ExchangeContent } from '../edit-list.js';
import type { Notes } from '../notes.js';
import { elementAt, numberAt, textAt, type XmlElement } from '../xml.js';
import { effectId, effectsOf, parameterOf } from './filters.js';

const CLEAR = { color: '#00000000' };

function contentNamed(name: string): ExchangeContent | undefined {
  if (/bars/i.test(name)) return { generator: 'bars' };
  if (/^(?:slug|black|black video)$/i.test(name)) return { color: '#000000' };
  return /^transparent video$/i.test(name) ? CLEAR : undefined;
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
  const fill = elementAt(parameterOf(effect, 'fillcolor'), 'value');
  if (fill) {
    // Premiere gives an opaque matte an alpha of 0.
    const level = (name: string): number => clamp(Math.round(numberAt(notes, fill, name) ?? 0), 0, 255);
    return { color: formatColor([level('red'), level('green'), level('blue'), 255]) };
  }
  const graphic = effectsOf(item).find((candidate) => effectId(candidate) === 'graphicandtype');
  const text = textAt(parameterOf(effect, 'str'), 'value') ?? textAt(graphic, 'name');
  if (text !== undefined) {
    if (graphic ?? parameterOf(effect, 'fontname')) notes.lose(place, 'the style of a title');
    return { text: text.replace(/\r\n?/g, '\n') };
  }
  const name = (effect ? effectId(effect) : textAt(file, 'name')) ?? '';
  const content = contentNamed(name);
  if (!content) notes.lose(place, `generator ${name}; the clip is clear`);
  return content ?? CLEAR;
}
