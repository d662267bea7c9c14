// Finds and imports plug-ins. Only workers do that, and only with what the user's settings name.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve as resolveImport } from 'import-meta-resolve';
import type { AnyDefinition } from './define.js';

export interface PluginName {
  /** A path, or the name of an npm package. */
  readonly name: string;
  /** The folder from which it is looked for. */
  readonly from: string;
}

export interface PluginCode {
  readonly path: string;
  /** This hash changes with the plug-in's code, and not with where that lies. */
  readonly identity: string;
}

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"\n]+)['"]/g;

function manifestAbove(folder: string): string | undefined {
  const path = join(folder, 'package.json');
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : manifestAbove(dirname(folder));
}

function entryOf({ name, from }: PluginName): string {
  const path = resolve(from, name);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return path;
  if (stats && existsSync(join(path, 'package.json'))) {
    const manifest = JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) as Record<string, string | undefined>;
    // A package with exports can be asked for by its own name.
    if (manifest.exports === undefined) return join(path, manifest.main ?? 'index.js');
    return fileURLToPath(resolveImport(manifest.name ?? '', pathToFileURL(join(path, '/')).href));
  }
  if (isAbsolute(name) || /^\.|\.[cm]?js$/.test(name)) throw new Error('there is no such file');
  // A global installation has its packages beside Kinora itself.
  for (const parent of [pathToFileURL(join(from, '/')).href, import.meta.url]) {
    try {
      return fileURLToPath(resolveImport(name, parent));
    } catch {
      continue;
    }
  }
  throw new Error(`no such package is installed in ${from}`);
}

/** Finds a plug-in and hashes its code, without running any of it. */
export function locatePlugin(plugin: PluginName): PluginCode {
  const path = entryOf(plugin);
  const hash = createHash('sha256');
  const files = new Set([path]);
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    hash.update(text);
    for (const [, name = ''] of text.matchAll(RELATIVE_IMPORT)) {
      const imported = resolve(dirname(file), name);
      if (statSync(imported, { throwIfNoEntry: false })?.isFile()) files.add(imported);
    }
  }
  // A package's version stands for the libraries that it uses.
  const manifest = manifestAbove(dirname(path));
  if (manifest) hash.update(/"version"\s*:\s*"[^"]*"/.exec(readFileSync(manifest, 'utf8'))?.[0] ?? '');
  return { path, identity: hash.digest('hex').slice(0, 32) };
}

export async function importPlugin({ path, identity }: PluginCode): Promise<AnyDefinition[]> {
  const { default: exported } = (await import(`${pathToFileURL(path).href}?${identity}`)) as { default?: unknown };
  const definitions = [exported].flat();
  if (definitions.some((definition) => typeof definition !== 'object' || definition === null))
    throw new Error('its default export must be a definition, or a list of them');
  return definitions as AnyDefinition[];
}
