import { extname } from 'node:path';
import { invalid } from '@kinora/common';
import { SourceText, type Document } from '../support/document.js';
import { parseJson } from '../support/json.js';
import { CUT_FILE_VERSION, cutFile, type CutFile } from './schema.js';
import { readTextFile } from '../support/text-file.js';
import { validate } from '../support/validation.js';

export function isCutFile(path: string): boolean {
  return ['.json', '.yaml', '.yml'].includes(extname(path).toLowerCase());
}

/** Reads a cut file as far as its shape. `name` is what messages call it. */
export async function readCutFile(path: string, name: string): Promise<{ cut: CutFile; document: Document }> {
  const source = new SourceText(name, readTextFile(path, name));
  const json = extname(path).toLowerCase() === '.json';
  const document = json ? parseJson(source) : (await import('../support/yaml.js')).parseYaml(source);
  const version = (document.value as { kinora?: unknown } | null)?.kinora;
  if (typeof version === 'number' && version > CUT_FILE_VERSION) {
    throw invalid(
      'newer-format',
      `${name} has format ${version}, and this Kinora reads ${CUT_FILE_VERSION}; update Kinora`,
    );
  }
  return { cut: validate(cutFile, document), document };
}
