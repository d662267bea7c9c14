// Browsers play and seek in a film that is spliced from many encodings.
import { readFileSync } from 'node:fs';
import { evaluateInFirefox, launchChromium } from '@kinora/tools/browser';
import { FRAMES_PER_REEL, readStreams } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { copying, FRAMES_PER_SOURCE, sourcesOf } from './copying.js';
import { randomCuts, workspace } from './workspace.js';

const { renderPlanned } = copying(workspace(), ['h264']);

/** Runs in a browser. Plays a film and then seeks to some frames, and gives the time and number of each picture seen. */
async function watch([base64, frames]) {
  const video = Object.assign(document.body.appendChild(document.createElement('video')), { muted: true });
  const context = new OffscreenCanvas(160, 96).getContext('2d', { willReadFrequently: true });
  const event = (name) =>
    new Promise((resolve, reject) => {
      Object.assign(video, { [`on${name}`]: resolve, onerror: () => reject(new Error(video.error.message)) });
      setTimeout(() => reject(new Error(`no ${name} event at ${video.currentTime}s`)), 60_000);
    });
  const shown = () => {
    const frame = new VideoFrame(video);
    context.drawImage(frame, 0, 0);
    const bits = Array.from(
      { length: 16 },
      (_, cell) => context.getImageData(20 + 40 * (cell % 4), 12 + 24 * (cell >> 2), 1, 1).data[1] > 128,
    );
    const result = [
      Math.round(frame.timestamp / 40_000),
      bits.reduce((number, bit, cell) => number | (bit << cell), 0),
    ];
    frame.close();
    return result;
  };
  video.src = URL.createObjectURL(
    new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], { type: 'video/mp4' }),
  );
  await event('canplaythrough');
  const played = [];
  let watching = video.requestVideoFrameCallback(function note() {
    played.push(shown());
    watching = video.requestVideoFrameCallback(note);
  });
  video.playbackRate = 2;
  await Promise.all([event('ended'), video.play()]);
  video.cancelVideoFrameCallback(watching);
  const afterSeeks = [];
  for (const [frame, number] of frames) {
    video.currentTime = (frame + 0.5) / 25;
    await event('seeked');
    // The new frame reaches the page a moment after the event.
    for (let turn = 0; turn < 500 && shown()[1] !== number; turn++) await new Promise((go) => setTimeout(go, 10));
    afterSeeks.push(shown());
  }
  return { played, afterSeeks };
}

describe('across the seams of H.264', () => {
  let numbers;
  let sought;
  let input;

  beforeAll(async () => {
    const sources = sourcesOf('h264');
    const random = randomCuts({ seed: 3, count: 12, sources, fps: [25, 1], frames: FRAMES_PER_SOURCE, longest: [60] });
    const { reel } = sources.find(({ name }) => name === 'open-gop.mp4');
    random.cut.tracks[0].clips.push({ src: 'open-gop.mp4', in: '30f', duration: '50f' });
    numbers = [...random.numbers, ...Array.from({ length: 50 }, (_, frame) => reel * FRAMES_PER_REEL + 30 + frame)];
    const { film, parts } = await renderPlanned(random.cut, 'browser.mp4');
    expect([readStreams(film)[0].codec_tag_string, parts.length > 10]).toEqual(['avc1', true]);
    expect(parts.find(({ start }) => start === numbers.length - 48)?.from).toBe('copied');
    const seams = parts
      .flatMap(({ start }) => [start - 1, start, start + 1])
      .filter((frame) => frame >= 0 && frame < numbers.length);
    const frames = new Set([...seams.filter((_, at) => at % 2).reverse(), ...seams]);
    sought = [...frames].map((frame) => [frame, numbers[frame]]);
    input = [readFileSync(film).toString('base64'), sought];
  });

  test('Chromium plays and seeks', async () => {
    const browser = await launchChromium();
    try {
      const { played, afterSeeks } = await (await browser.newPage()).evaluate(watch, input);
      expect(afterSeeks).toEqual(sought);
      expect(played.length).toBeGreaterThan(20);
      expect(played).toEqual(played.map(([frame]) => [frame, numbers[frame]]));
    } finally {
      await browser.close();
    }
  });

  // Firefox does not give a picture's own time, so what it plays can only be checked for its order.
  test('Firefox plays and seeks', async () => {
    const { played, afterSeeks } = await evaluateInFirefox(watch, input);
    expect(afterSeeks.map(([, number]) => number)).toEqual(sought.map(([, number]) => number));
    expect(played.length).toBeGreaterThan(20);
    let frame = 0;
    expect(played.filter(([, number]) => (frame = numbers.indexOf(number, frame)) < 0)).toEqual([]);
  });
});
