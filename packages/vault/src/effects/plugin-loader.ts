// Finds and imports plug-ins. Only workers do that, and only with what the user's settings name.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve as resolveImport } from 'import-meta-resolve';
import type { AnyDefinition } from './define.js';
import { hasChanged, realPathOf, stampPluginFiles, type Stamps } from './plugin-files.js';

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
  readonly stamps: Stamps;
}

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

function identityOf(path: string, stamps: Stamps): string {
  const entry = realPathOf(path);
  const files = new Set([...stamps].flatMap(([file, stamp]) => (stamp ? realPathOf(file) : [])));
  const lines = [...files].map((file) => {
    const digest = createHash('sha256').update(readFileSync(file)).digest('hex');
    return file === entry ? digest : `${basename(file)} ${digest}`;
  });
  // A package's version stands for whatever else its code depends on.
  const manifest = manifestAbove(dirname(path));
  const version = manifest && /"version"\s*:\s*"[^"]*"/.exec(readFileSync(manifest, 'utf8'))?.[0];
  return createHash('sha256')
    .update([version, ...lines.sort()].join('\n'))
    .digest('hex')
    .slice(0, 32);
}

const located = new Map<string, PluginCode>();

/** Finds a plug-in, and hashes every file that it loads or reads as it starts. */
export async function locatePlugin(plugin: PluginName): Promise<PluginCode> {
  const path = entryOf(plugin);
  const known = located.get(path);
  if (known && !hasChanged(known.stamps)) return known;
  const stamps = await stampPluginFiles(path);
  const code = { path, stamps, identity: identityOf(path, stamps) };
  located.set(path, code);
  return code;
}

export async function importPlugin({ path, identity, stamps }: PluginCode): Promise<AnyDefinition[]> {
  const { default: exported } = (await import(`${pathToFileURL(path).href}?${identity}`)) as { default?: unknown };
  if (hasChanged(stamps)) throw new Error('its files changed while it was loading');
  const definitions = [exported].flat();
  if (definitions.some((definition) => typeof definition !== 'object' || definition === null))
    throw new Error('its default export must be a definition, or a list of them');
  return definitions as AnyDefinition[];
}
