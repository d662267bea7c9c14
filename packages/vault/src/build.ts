// This describes what this installation is made of.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { KERNELS_URL } from './built-files.js';

const { platform, arch } = process;

/** node-av's package for this machine, which holds libav and all encoders. */
const NATIVE_LIBAV = `@seydx/node-av-${platform}-${arch}${platform === 'win32' ? '-msvc' : ''}`;

const versionIn = (manifest: string): string =>
  (createRequire(import.meta.url)(manifest) as { version: string }).version;

export const nodeAvVersion = (): string => versionIn(`${NATIVE_LIBAV}/package.json`);
export const skiaVersion = (): string => versionIn('@napi-rs/canvas/package.json');

let description: string | undefined;

/**
 * Two machines with the same description give the same bytes. Node's major version counts, as V8's mathematics and its
 * rules for breaking text change with it. A process keeps its first answer, as it keeps the code that it has loaded.
 */
export function describeBuild(): string {
  if (description) return description;
  const folder = new URL('.', KERNELS_URL);
  const hash = createHash('sha256');
  for (const name of readdirSync(folder).sort())
    if (/\.(js|wasm)$/.test(name)) hash.update(readFileSync(new URL(name, folder)));
  const kinoraBuild = `Kinora ${versionIn('../package.json')} (${hash.digest('hex').slice(0, 12)})`;
  const libraries = `node-av ${nodeAvVersion()}, Node ${parseInt(process.versions.node)}`;
  return (description = `${kinoraBuild} with ${libraries} on ${platform}-${arch}`);
}
