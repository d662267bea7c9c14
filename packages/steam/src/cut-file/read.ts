import { extname } from 'node:path';
import { invalid } from '@kinora/common';
import { SourceText, type Document } from '../support/document.js';
import { parseJson } from '../support/json.js';
import { CUT_FILE_VERSION, cutFile, type CutFile } from './schema.js';
import { readTextFile } from '../support/text-file.js';
import { Mistakes } from '../support/mistakes.js';
import { salvage } from '../support/salvage.js';

/** These stand in for the items of a list that cannot be read, so that the others keep their places in messages. */
const FILLERS = new Map<string, object>([
  ['tracks', {}],
  ['clips', { color: 'black' }],
  ['effects', { type: 'fade' }],
  ['labels', { at: 0 }],
  ['subtitles', {}],
  ['cues', { at: 0, duration: 1, text: '' }],
]);

export interface ReadCut {
  /** If there are mistakes, the cut lacks the parts at fault, and serves only to find further ones. */
  readonly cut: CutFile;
  readonly document: Document;
  readonly mistakes?: Mistakes;
}

export function isCutFile(path: string): boolean {
  return ['.json', '.yaml', '.yml'].includes(extname(path).toLowerCase());
}

/** Reads a cut file as far as its shape. `name` is what messages call it. */
export async function readCutFile(path: string, name: string): Promise<ReadCut> {
  const source = new SourceText(name, readTextFile(path, name));
  const json = extname(path).toLowerCase() === '.json';
  const document = json ? parseJson(source) : (await import('../support/yaml.js')).parseYaml(source);
  const version = (document.value as { kinora?: unknown } | null)?.kinora;
  if ((typeof version === 'number' || typeof version === 'string') && Number(version) > CUT_FILE_VERSION) {
    throw invalid(
      'newer-format',
      `${name} has format ${version}, and this Kinora reads ${CUT_FILE_VERSION}; update Kinora`,
    );
  }
  const mistakes = new Mistakes();
  return { cut: salvage(cutFile, document, mistakes, (list) => FILLERS.get(list)), document, mistakes };
}
