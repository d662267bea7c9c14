import { existsSync } from 'node:fs';
import { availableParallelism, homedir, totalmem } from 'node:os';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { KinoraError } from '@kinora/common';
import { parseJson, readTextFile, SourceText, suggestion } from '@kinora/steam';
import { ChunkCache, type PluginName } from '@kinora/vault';

export interface Config {
  readonly threads: number;
  /** The default is what is usual for the codec. */
  readonly crf?: number;
  readonly encoderPreset: string;
  readonly cacheDir: string;
  /** The most bytes that the cache may hold. */
  readonly cacheSize: number;
  /** The most bytes that frame caches and decoders may take together. */
  readonly memory: number;
  /** A job may show no sign of life for this many seconds. */
  readonly patience: number;
  /** The timings of all jobs are written to this file. */
  readonly trace?: string;
  /** The plug-ins of the config file, the variables and the flags add up. */
  readonly plugins: readonly PluginName[];
}

/** A worker may need this much memory for 4K, with room to spare. */
const BYTES_PER_THREAD = 2 ** 30;
const MAX_THREADS = 256;

function numberReader(low: number, high: number, whole: boolean): (text: string) => number {
  return (text) => {
    const value = (whole ? /^\d+$/ : /^\d+(\.\d+)?$/).test(text) ? Number(text) : NaN;
    if (value >= low && value <= high) return value;
    throw new KinoraError(
      'config',
      'bad-setting',
      `expected a ${whole ? 'whole ' : ''}number from ${low} to ${high}, found "${text}"`,
    );
  };
}

function parseBytes(text: string): number {
  const [, count, unit = ''] = /^(\d+(?:\.\d+)?) ?([kmgt]?)b?$/i.exec(text) ?? [];
  if (count === undefined)
    throw new KinoraError('config', 'bad-setting', `expected a size such as 500M or 20G, found "${text}"`);
  return Math.round(Number(count) * 1000 ** ' kmgt'.indexOf(unit.toLowerCase() || ' '));
}

/** Reads a JSON list of names, or names that are separated as in the PATH. */
function parseNames(text: string): string[] {
  const names = text.startsWith('[')
    ? parseJson(new SourceText('plugins', text)).value
    : text.split(delimiter).filter(Boolean);
  if (Array.isArray(names) && names.every((name) => typeof name === 'string' && name !== '')) return names as string[];
  throw new KinoraError('config', 'bad-setting', `expected a list of files or packages, found ${text}`);
}

const READERS: {
  readonly [Name in keyof Config]-?: (text: string, before: Config, baseFolder: string) => Config[Name];
} = {
  threads: numberReader(1, MAX_THREADS, true),
  crf: numberReader(0, 63, false),
  encoderPreset: (text) => text,
  cacheDir: (text) => resolve(text),
  cacheSize: parseBytes,
  memory: parseBytes,
  patience: numberReader(0.1, 86400, false),
  trace: (text) => resolve(text),
  plugins: (text, { plugins }, baseFolder) => [
    ...plugins,
    ...parseNames(text).map((name) => ({ name, from: baseFolder })),
  ],
};

/** A value for a setting. `place` says where it was given, for error messages. */
export interface Setting {
  readonly name: string;
  readonly text: string;
  readonly place: string;
  /** Plug-ins are looked up from this folder. The default is the current one. */
  readonly baseFolder?: string;
}

type Variables = Readonly<Record<string, string | undefined>>;

function cacheHome({ XDG_CACHE_HOME: home = '', LOCALAPPDATA: local }: Variables): string {
  if (isAbsolute(home)) return home;
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return (process.platform === 'win32' ? local : undefined) ?? join(homedir(), '.cache');
}

function defaults(variables: Variables): Config {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const threads = Math.max(1, Math.min(availableParallelism(), MAX_THREADS, Math.floor(memory / BYTES_PER_THREAD)));
  return {
    threads,
    encoderPreset: 'veryfast',
    cacheDir: join(cacheHome(variables), 'kinora'),
    cacheSize: 20e9,
    memory: Math.min(2e9, memory / 4),
    patience: 600,
    plugins: [],
  };
}

function settingsFromFile({ XDG_CONFIG_HOME: home = '' }: Variables): Setting[] {
  const path = join(isAbsolute(home) ? home : join(homedir(), '.config'), 'kinora', 'config.json');
  if (!existsSync(path)) return [];
  const document = parseJson(new SourceText(path, readTextFile(path, path)));
  const { value } = document;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new KinoraError('config', 'bad-setting', `${path}: expected an object of settings`);
  }
  return Object.entries(value).map(([name, given]: [string, unknown]) => ({
    name,
    text: typeof given === 'string' ? given : JSON.stringify(given),
    place: document.placeOf([name]),
    // The current folder must not be used here, as it may hold a project from an untrusted source.
    baseFolder: dirname(path),
  }));
}

function settingsFromVariables(variables: Variables): Setting[] {
  return Object.keys(READERS).flatMap((name) => {
    const place = `KINORA_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`;
    const text = variables[place];
    return text ? [{ name, text, place }] : [];
  });
}

export function parseDefinition(definition: string): Setting {
  const place = `--define ${definition}`;
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(definition) ?? [];
  if (name === undefined || text === undefined)
    throw new KinoraError('config', 'bad-setting', `${place}: write it as NAME=VALUE`);
  return { name, text, place };
}

/**
 * Reads the settings. Later sources win: the defaults, the user's config file, `KINORA_*` variables, then `overrides`
 * in order. If `loaded` is given, it replaces all but `overrides`.
 */
export function loadConfig(variables: Variables, overrides: readonly Setting[], loaded?: Config): Config {
  let config = loaded ?? defaults(variables);
  const settings = loaded
    ? overrides
    : [...settingsFromFile(variables), ...settingsFromVariables(variables), ...overrides];
  for (const { name, text, place, baseFolder = process.cwd() } of settings) {
    if (!Object.hasOwn(READERS, name)) {
      throw new KinoraError(
        'config',
        'unknown-setting',
        `${place}: unknown setting "${name}"${suggestion(name, Object.keys(READERS))}`,
      );
    }
    try {
      config = { ...config, [name]: READERS[name as keyof Config](text.trim(), config, baseFolder) };
    } catch (thrown) {
      throw KinoraError.from(thrown).at(place);
    }
  }
  return config;
}

export function cacheOf({ cacheDir, cacheSize }: Config): ChunkCache {
  return new ChunkCache(cacheDir, cacheSize);
}
