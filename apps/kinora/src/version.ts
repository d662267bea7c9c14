import { readFileSync } from 'node:fs';

/** Read beside the bundle, whose folder lies in the root package. */
export function version(): string {
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version;
}
