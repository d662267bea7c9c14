// This declares as much of Kinora as the benchmarks drive in their own process. It is loaded by its path, as tools lie
// below all layers.
import { join, resolve } from 'node:path';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Bench } from './measure.js';

export interface Shown {
  readonly frame: number;
  readonly exact: boolean;
}

export interface Report {
  readonly delivered: number;
  readonly late: number;
  readonly dropped: number;
  readonly gaps: number;
}

export interface Playback {
  play(speed?: number): void;
  pause(): void;
  seek(time: string): Promise<void>;
  scrub(time: string): Promise<void>;
  step(frames: number): Promise<void>;
  loop(range: string | boolean): void;
  report(): Report;
  watch(listener: (state: { playing: boolean }) => void): () => void;
  close(): void;
}

export interface Project {
  playback(viewer: { picture(frame: Shown): void }, options?: object): Playback;
  proxy(asset: string): Promise<boolean>;
  edit(command: object): Promise<unknown>;
  undo(): Promise<unknown>;
  render(output: string, options: object): Promise<unknown>;
  close(): Promise<void>;
}

export const load = async <T>(path: string): Promise<T> => (await import(pathToFileURL(resolve(path)).href)) as T;

/** Writes a cut file and opens it. Its previews go into the scratch folder. */
export async function openCut({ footage, scratch }: Bench, name: string, cut: object): Promise<Project> {
  const path = join(footage, `bench-${name}.json`);
  writeFileSync(path, JSON.stringify(cut));
  process.env.KINORA_CACHE_DIR = join(scratch, 'cache');
  return (await load<{ open(path: string): Promise<Project> }>('dist/index.js')).open(path);
}
