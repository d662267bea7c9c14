import { readFileSync } from 'node:fs';

/** Reads the version from the root package.json, which lies one folder above the bundle. */
export function version(): string {
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version;
}
