import { createHash, type Hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { KERNELS_URL } from '../built-files.js';
import { NODE_VERSIONS } from '../graph/frame-graph.js';

/** Raise it whenever equal jobs come to give other chunks, for a reason that no node's version covers. */
const CHUNK_VERSION = 1;

let build: string | undefined;

/** node-av holds libav and all encoders, so its version and the platform stand for theirs. */
function buildIdentity(): string {
  const library = createRequire(import.meta.url)
    .resolve('node-av')
    .replace(/dist[\\/]index\.js$/, 'package.json');
  const { version } = JSON.parse(readFileSync(library, 'utf8')) as { version: string };
  const kernels = createHash('sha256').update(readFileSync(KERNELS_URL)).digest('hex');
  return JSON.stringify([CHUNK_VERSION, NODE_VERSIONS, version, kernels, process.platform, process.arch]);
}

/** Hashes all that decides a chunk's bytes. `settings` is plain data, and `content` adds what is rendered. */
export function chunkKey(settings: unknown, content?: (hash: Hash) => void): string {
  const hash = createHash('sha256')
    .update((build ??= buildIdentity()))
    .update(JSON.stringify(settings));
  content?.(hash);
  return hash.digest('hex').slice(0, 40);
}
