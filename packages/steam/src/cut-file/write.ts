import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { writeWhole, type Destination } from '../support/pending-file.js';
import type { Cut } from './schema.js';

/** The items of these lists are written on one line each, so that a changed clip is one changed line in a diff. */
const ONE_LINERS = new Set(['clips', 'labels', 'cues', 'effects', 'buses', 'rules', 'bins', 'assets']);

function json(value: unknown, indent: string, key = ''): string {
  if (typeof value !== 'object' || value === null || Object.keys(value).length === 0) return JSON.stringify(value);
  const inner = `${indent}  `;
  if (!Array.isArray(value)) {
    const lines = Object.entries(value).map(
      ([name, field]) => `${inner}${JSON.stringify(name)}: ${json(field, inner, name)}`,
    );
    return `{\n${lines.join(',\n')}\n${indent}}`;
  }
  const lines = value.map(
    (item) => inner + (ONE_LINERS.has(key) ? JSON.stringify(item, null, 1).replace(/\n */g, ' ') : json(item, inner)),
  );
  return `[\n${lines.join(',\n')}\n${indent}]`;
}

/** Gives JSON or YAML, by the extension of `path`. */
export async function cutFileText(cut: Cut, path: string): Promise<string> {
  if (extname(path).toLowerCase() === '.json') return `${json(cut, '')}\n`;
  return (await import('../support/yaml.js')).yamlText(cut, ONE_LINERS);
}

export async function writeCutFile(cut: Cut, destination: Destination): Promise<void> {
  const text = await cutFileText(cut, destination.path);
  await writeWhole(destination, (path) => writeFileSync(path, text, { flush: true }));
}
