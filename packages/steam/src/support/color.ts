import { invalid } from '@kinora/common';
import type { Rgba } from '@kinora/vault';
import names from 'color-name';
import { suggestion } from './validation.js';

const NAMED = new Map<string, Rgba>([
  ...Object.entries(names).map(([name, rgb]) => [name, [...rgb, 255]] as const),
  ['transparent', [0, 0, 0, 0]],
]);

/** This is like `parseColor`, but gives undefined for what is no colour. */
export function colorFrom(text: string): Rgba | undefined {
  const lower = text.trim().toLowerCase();
  const digits = /^(?:#|0x)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(lower)?.[1];
  if (digits === undefined) return NAMED.get(lower);
  const hex = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).padEnd(8, 'f');
  const channel = (index: number): number => parseInt(hex.slice(index * 2, index * 2 + 2), 16);
  return [channel(0), channel(1), channel(2), channel(3)];
}

/** Reads a CSS colour name, or `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function parseColor(text: string): Rgba {
  const color = colorFrom(text);
  if (color) return color;
  const lower = text.trim().toLowerCase();
  const guess = /^[a-z ]+$/.test(lower) ? suggestion(lower, NAMED.keys()) : '';
  const hint = guess || '; write "#rrggbb" or a CSS colour name';
  throw invalid('bad-color', `"${text}" is not a colour${hint}`);
}

export function formatColor(color: Rgba): string {
  const channels = color[3] === 255 ? color.slice(0, 3) : color;
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}
