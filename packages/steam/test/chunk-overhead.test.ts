import { ffmpeg, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { workspace } from './workspace.js';

const { path, render, renderFile } = workspace();
const timeline = { width: 320, height: 180, fps: 30, channels: 1 };

beforeAll(() => {
  for (const [name, filter] of [
    ['A.mp4', 'null'],
    ['B.mp4', 'hflip,hue=h=90'],
  ]) {
    ffmpeg(
      words`-f lavfi -i ${`testsrc2=s=320x180:r=30:d=20,${filter}`} -pix_fmt yuv420p -g 30 -sc_threshold 0 ${path(name)}`,
    );
  }
});

const shots = () =>
  [0, 1, 2, 3].map((at) => ({
    id: `s${at}`,
    src: at % 2 ? 'B.mp4' : 'A.mp4',
    in: `${20 + 37 * at}f`,
    duration: '450f',
  }));

describe('against one unbroken pass of the same encoder, chunks add at most 5% to', () => {
  const subtitles = {
    clips: Array.from({ length: 24 }, (_, at) => ({
      color: '#fffc',
      at: at * 2.5,
      duration: 2,
      box: [40, 150, 100 + at * 5, 12],
    })),
  };
  const fastCuts = {
    clips: Array.from({ length: 120 }, (_, at) => ({
      src: at % 2 ? 'B.mp4' : 'A.mp4',
      in: `${(at * 131) % 570}f`,
      duration: `${8 + ((at * 7) % 15)}f`,
    })),
  };
  test.each([
    ['a fast-cut film', [fastCuts]],
    ['a subtitled film', [{ clips: shots() }, subtitles]],
  ])('%s', async (_, tracks) => {
    await render({ timeline, tracks }, 'out.mp4', { copy: false, cache: false });
    await renderFile('cut.json', 'raw-film.y4m', { overwrite: true });
    const sizeOf = (...args) => ffmpeg([...args, '-an', '-f', 'h264', '-']).length;
    const unbroken = sizeOf(...words`-i ${path('raw-film.y4m')} -c:v libx264 -preset veryfast -crf 20`);
    expect(sizeOf('-i', path('out.mp4'), '-c', 'copy') / unbroken).toBeLessThan(1.05);
  });
});
