// A folder with real footage, and real workers to probe it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeNumberedVideo, makePicture, makeSound, warble, words } from '@kinora/tools/test-media';
import { frameGraph, Scheduler } from '@kinora/vault';
import { afterAll, beforeAll } from 'vitest';
import { MediaLibrary } from '../src/assets/media-library.js';
import { pictureAt } from '../src/builder/fixture.js';
import { renderTargetOf } from '../src/builder/picture/scene.js';
import { Mixer } from '../src/builder/sound/mixer.js';
import { openInMemory, openProject } from '../src/project/open-project.js';

const silent = { message() {}, progress() {}, diff() {} };

export function studio() {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
  const path = (name) => join(folder, name);
  const scheduler = new Scheduler(1, silent);
  const library = new MediaLibrary(scheduler);
  beforeAll(() => {
    const sound = makeSound(path('music.wav'), { seconds: 20, sampleRate: 8000, sample: warble(1) });
    makeNumberedVideo(path('A.mp4'), { frames: 200, fps: 10, args: words`-i ${sound}` });
    makeNumberedVideo(path('B.mp4'), { frames: 200, fps: 10, reel: 1, args: words`-i ${sound}` });
    makePicture(path('logo.png'), 16, 16, () => [255, 255, 255, 128]);
  });
  afterAll(async () => {
    await scheduler.close();
    rmSync(folder, { recursive: true });
  });
  return {
    path,
    library,
    project: (name, notifications = {}) =>
      openProject(path(name), true, { library, notifications: { ...silent, ...notifications } }),
    /** A session in memory, from a cut file with these contents. */
    session: (cut, name = 'cut.json') => {
      writeFileSync(path(name), typeof cut === 'string' ? cut : JSON.stringify(cut));
      return openInMemory(path(name), { library, notifications: silent });
    },
  };
}

/** The key of each frame. */
export function frameKeys(fixture) {
  return Array.from({ length: fixture.frames }, (_, frame) => graphAt(fixture, frame).key);
}

export function graphAt(fixture, frame) {
  const time = fixture.resolver.frames.time(frame);
  return frameGraph(pictureAt(fixture, time).graph, time, fixture.media);
}

/** What a fixture renders, with nothing of how it was made. */
export const graphsOf = (fixture) => ({
  frames: fixture.frames,
  problems: fixture.problems.map(({ id, code }) => `${id} ${code}`),
  segments: fixture.segments.map((segment) => [
    segment.start,
    segment.end,
    segment.pictureAt(segment.start, renderTargetOf(fixture.format)).graph,
  ]),
  sound: soundOf(fixture),
});

export function soundOf(fixture) {
  const mixer = new Mixer(fixture, 8000);
  return mixer.graphFor({ start: 0, end: mixer.grid.round(fixture.end) });
}
