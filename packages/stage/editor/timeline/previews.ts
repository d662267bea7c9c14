// Filmstrip pictures and waveforms. They are fetched for what was last drawn, and only while the timeline is at rest.
import type { Id } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import { urlFor } from '../bus/connection.js';
import { mirror } from '../state/mirror.js';
import { playhead, usePlayheads } from '../viewer/transport.js';

const MAX_KEPT = 1500;
const AT_ONCE = 2;
const REST_MS = 120;
export const PEAKS_A_SECOND = 100;
export const PEAKS_A_STEP = 8;

/** Each level has the loudest of `PEAKS_A_STEP` of the one before. */
export type Peaks = readonly Uint8Array[];

/** Goes up with each arrival. */
export const usePreviews = create(() => 0);

/** Null: on its way, or not to be had. */
const kept = new Map<string, ImageBitmap | Peaks | null>();
const anyPicture = new Map<string, ImageBitmap>();
const wanted = new Map<string, () => Promise<ImageBitmap | Peaks>>();
let running = 0;
let timer = 0;

function pump(): void {
  if (mirror().link !== 'open' || playhead().speed !== 0 || playhead('source').speed !== 0) return;
  for (const [key, load] of wanted) {
    if (running >= AT_ONCE) return;
    wanted.delete(key);
    if (kept.has(key)) continue;
    kept.set(key, null);
    running++;
    void load()
      .then(
        (preview) => kept.set(key, preview),
        // A lost connection says nothing about the file.
        (thrown: unknown) => thrown instanceof TypeError && kept.delete(key),
      )
      .then(() => {
        running--;
        if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value ?? '');
        usePreviews.setState((count) => count + 1, true);
        if (timer === 0) pump();
      });
  }
}

/** To be called before each drawing. `moving` says that the view has changed. */
export function startWishing(moving: boolean): void {
  wanted.clear();
  if (!moving && timer !== 0) return;
  clearTimeout(timer);
  timer = window.setTimeout(
    () => {
      timer = 0;
      pump();
    },
    moving ? REST_MS : 0,
  );
}
usePlayheads.subscribe(
  (now, before) => now.timeline.speed + now.source.speed !== before.timeline.speed + before.source.speed && pump(),
);

export const thumbnailUrl = (asset: Id, version: string, second: number): string =>
  urlFor('thumbnail', { asset, version, time: String(second) });

async function fetched(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Until it has come, another of the same file stands in. */
export function thumbnail(asset: Id, version: string, second: number): ImageBitmap | undefined {
  const key = `${second} ${version}`;
  if (!kept.has(key))
    wanted.set(key, async () => {
      const picture = await createImageBitmap(await (await fetched(thumbnailUrl(asset, version, second))).blob());
      if (!anyPicture.has(version)) anyPicture.set(version, picture);
      return picture;
    });
  return (kept.get(key) as ImageBitmap | null | undefined) ?? anyPicture.get(version);
}

function coarser(fine: Int8Array | Uint8Array, step: number): Uint8Array {
  const coarse = new Uint8Array(Math.ceil(fine.length / step));
  fine.forEach(
    (peak, at) => (coarse[Math.floor(at / step)] = Math.max(coarse[Math.floor(at / step)] ?? 0, Math.abs(peak))),
  );
  return coarse;
}

export function waveform(asset: Id, version: string): Peaks | undefined {
  const key = `sound ${version}`;
  if (!kept.has(key))
    wanted.set(key, async () => {
      let level = coarser(
        new Int8Array(await (await fetched(urlFor('waveform', { asset, version }))).arrayBuffer()),
        2,
      );
      const levels = [level];
      while (level.length > 1) levels.push((level = coarser(level, PEAKS_A_STEP)));
      return levels;
    });
  return (kept.get(key) as Peaks | null | undefined) ?? undefined;
}
