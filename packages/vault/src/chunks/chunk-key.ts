import { createHash, type Hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { nodeAvVersion } from '../build.js';
import { KERNELS_URL } from '../built-files.js';
import { NODE_VERSIONS } from '../graph/frame-graph.js';

/** Raise this number whenever equal jobs come to give other chunks, for a reason that no node's version covers. */
const CHUNK_VERSION = 2;

let build: string | undefined;

/** node-av holds libav and all encoders, so its version and the platform stand for theirs. */
function buildIdentity(): string {
  const kernels = createHash('sha256').update(readFileSync(KERNELS_URL)).digest('hex');
  return JSON.stringify([CHUNK_VERSION, NODE_VERSIONS, nodeAvVersion(), kernels, process.platform, process.arch]);
}

/** Hashes all that decides a chunk's bytes. `settings` is plain data, and `content` adds what is rendered. */
export function chunkKey(settings: unknown, content?: (hash: Hash) => void): string {
  const hash = createHash('sha256')
    .update((build ??= buildIdentity()))
    .update(JSON.stringify(settings));
  content?.(hash);
  return hash.digest('hex').slice(0, 40);
}
