// This file fetches thumbnails and waveforms for what was last drawn, and only while the timeline is at rest.
import type { Id } from '@kinora/steam/editor-api';
import { create } from 'zustand';
import { urlFor } from '../bus/connection.js';
import { mirror } from '../state/mirror.js';
import { playhead, usePlayheads } from '../viewer/transport.js';

const MAX_CACHED = 1500;
const MAX_CONCURRENT = 2;
const REST_MS = 120;
export const PEAKS_A_SECOND = 100;
export const PEAKS_A_STEP = 8;

/** Each level holds the loudest of every `PEAKS_A_STEP` peaks of the level before. */
export type Peaks = readonly Uint8Array[];

/** This count goes up whenever a preview arrives, which redraws the timeline. */
export const usePreviews = create(() => 0);

/** Null marks a preview that is being fetched, or that could not be made. */
const cache = new Map<string, ImageBitmap | Peaks | null>();
const fallbackPictures = new Map<string, ImageBitmap>();
const wanted = new Map<string, () => Promise<ImageBitmap | Peaks>>();
let running = 0;
let timer = 0;

function fetchWanted(): void {
  if (mirror().connection !== 'open' || playhead().speed !== 0 || playhead('source').speed !== 0) return;
  for (const [key, load] of wanted) {
    if (running >= MAX_CONCURRENT) return;
    wanted.delete(key);
    if (cache.has(key)) continue;
    cache.set(key, null);
    running++;
    void load()
      .then(
        (preview) => cache.set(key, preview),
        // After a lost connection the preview is fetched again, as the file may be fine.
        (thrown: unknown) => thrown instanceof TypeError && cache.delete(key),
      )
      .then(() => {
        running--;
        if (cache.size > MAX_CACHED) cache.delete(cache.keys().next().value ?? '');
        usePreviews.setState((count) => count + 1, true);
        if (timer === 0) fetchWanted();
      });
  }
}

/** Forgets the previews that the last drawing wanted. Call it before each drawing, with whether the view has moved. */
export function resetWantedPreviews(moving: boolean): void {
  wanted.clear();
  if (!moving && timer !== 0) return;
  clearTimeout(timer);
  timer = window.setTimeout(
    () => {
      timer = 0;
      fetchWanted();
    },
    moving ? REST_MS : 0,
  );
}
usePlayheads.subscribe(
  (now, before) =>
    now.timeline.speed + now.source.speed !== before.timeline.speed + before.source.speed && fetchWanted(),
);

export const thumbnailUrl = (asset: Id, version: string, second: number): string =>
  urlFor('thumbnail', { asset, version, time: String(second) });

async function fetchOrThrow(url: string): Promise<Response> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Gives a thumbnail, and has it fetched if need be. Until it arrives, another of the same file stands in. */
export function thumbnail(asset: Id, version: string, second: number): ImageBitmap | undefined {
  const key = `${second} ${version}`;
  if (!cache.has(key))
    wanted.set(key, async () => {
      const picture = await createImageBitmap(await (await fetchOrThrow(thumbnailUrl(asset, version, second))).blob());
      if (!fallbackPictures.has(version)) fallbackPictures.set(version, picture);
      return picture;
    });
  return (cache.get(key) as ImageBitmap | null | undefined) ?? fallbackPictures.get(version);
}

function reducePeaks(fine: Int8Array | Uint8Array, step: number): Uint8Array {
  const coarse = new Uint8Array(Math.ceil(fine.length / step));
  fine.forEach((peak, index) => {
    const group = Math.floor(index / step);
    coarse[group] = Math.max(coarse[group] ?? 0, Math.abs(peak));
  });
  return coarse;
}

export function waveform(asset: Id, version: string): Peaks | undefined {
  const key = `sound ${version}`;
  if (!cache.has(key))
    wanted.set(key, async () => {
      let level = reducePeaks(
        new Int8Array(await (await fetchOrThrow(urlFor('waveform', { asset, version }))).arrayBuffer()),
        2,
      );
      const levels = [level];
      while (level.length > 1) levels.push((level = reducePeaks(level, PEAKS_A_STEP)));
      return levels;
    });
  return (cache.get(key) as Peaks | null | undefined) ?? undefined;
}
