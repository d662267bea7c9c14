import { colorFrom, formatColor } from '../../support/color.js';
import type { FilterReader } from './filter-reader.js';

/** Reads a colour: `#aarrggbb`, `0xrrggbbaa`, a name, or a number. */
export function colorOf(text: string): string | undefined {
  const css = /^#[\da-f]{8}$/i.test(text)
    ? `#${text.slice(3)}${text.slice(1, 3)}`
    : /^(?:\d+|0x[\da-f]{1,8})$/i.test(text)
      ? `#${Number(text).toString(16).padStart(8, '0')}`
      : text;
  const color = colorFrom(css === 'green' ? 'lime' : css);
  return color && formatColor(color);
}

/** Reads a filter's colour. Of one with keyframes that differ, the first is taken, and the property is reported. */
export function colorIn(filter: FilterReader, name: string): string | undefined {
  const colors = filter
    .get(name)
    ?.split(';')
    .filter(Boolean)
    .map((part) => colorOf(part.replace(/^.*=|^colou?r:/s, '').trim()));
  if (colors?.some((color) => color === undefined || color !== colors[0])) filter.services.reject(filter.element, name);
  return colors?.[0];
}
