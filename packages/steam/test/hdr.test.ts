// Timelines in HLG and PQ, and what SDR outputs make of them.
import { readFileSync } from 'node:fs';
import {
  expectColor,
  ffmpeg,
  makePicture,
  readFrameTags,
  readRgb,
  readSideData,
  readStreams,
  words,
} from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { PlayOut } from '../src/player/playback/play-out.js';
import { openInMemory } from '../src/project/open-project.js';
import { oneTrack, workspace } from './workspace.js';

const { path, write, engine, newCache, render, renderFile, writeFrame, probe, convertFile } = workspace();
const TRANSFERS = { hlg: 'arib-std-b67', pq: 'smpte2084' };
const WHITES = { hlg: 721, pq: 573 };
const MASTERING = 'master-display=G(13250,34500)B(7500,3000)R(34000,16000)WP(15635,16450)L(10000000,50)';

/** Makes 36 frames of one grey. */
function shoot(name, light, luma, params = 'info=0') {
  const picture = `color=s=128x64:r=25:d=1.44,format=yuv420p10le,geq=lum=${luma}:cb=512:cr=512`;
  const tags = words`-colorspace bt2020nc -color_primaries bt2020 -color_trc ${TRANSFERS[light]}`;
  const coding = `log-level=none:keyint=12:bframes=0:qp=4:${params}`;
  ffmpeg(words`-f lavfi -i ${picture} -c:v libx265 -x265-params ${coding} ${tags} ${path(name)}`);
  return name;
}

/** Gives the 10-bit luma in the middle of each frame. */
function lumasOf(film) {
  const raw = ffmpeg(
    words`-i ${film} -vf format=yuv444p10le,crop=1:1,extractplanes=y -vsync passthrough -f rawvideo -`,
  );
  return Array.from({ length: raw.length / 2 }, (_, frame) => raw.readUInt16LE(2 * frame));
}

beforeAll(() => {
  shoot('hlg.mp4', 'hlg', 850);
  shoot('pq.mp4', 'pq', 700, `${MASTERING}:max-cll=800,300`);
  write('hlg.json', oneTrack({ colorSpace: 'hlg' }, [{ src: 'hlg.mp4' }]));
  makePicture(path('white.png'), 128, 64, () => [255, 255, 255, 255]);
});

// The second code stands for half the light of the first.
test.each([
  ['hlg', 850, 735],
  ['pq', 700, 634],
])(
  'on a timeline in %s, footage stays as it is, and all that is SDR lies at reference white',
  async (light, luma, darker) => {
    const src = `${light}.mp4`;
    const clips = [
      { src },
      { src, effects: [{ type: 'exposure', stops: -1 }] },
      { src, effects: [{ type: 'image-mask', src: 'white.png' }] },
      { src: 'white.png' },
      { color: 'white' },
      { text: '█', style: { size: 60 } },
      { generator: { type: 'gradient', from: 'white', to: 'white' } },
    ].map((clip) => ({ ...clip, duration: '1f' }));
    clips.push(
      { src, duration: '3f' },
      { src, duration: '5f', transition: { type: 'dip', color: 'white', duration: '2f' } },
      { color: 'white', duration: '2f', transition: { duration: '2f' } },
    );
    const film = await render(oneTrack({ colorSpace: light }, clips), `${light}.mkv`, { preset: 'ffv1' });
    const white = WHITES[light];
    const expected = [
      luma,
      darker,
      luma,
      white,
      white,
      white,
      white,
      luma,
      luma,
      white,
      luma,
      luma,
      (luma + white) / 2,
    ];
    const lumas = lumasOf(film);
    expect(lumas).toHaveLength(expected.length);
    expectColor(lumas, expected, 2);
    expect(readStreams(film)[0]).toMatchObject({ color_transfer: TRANSFERS[light], color_primaries: 'bt2020' });
  },
);

test('HDR10 is copied, and its mastering metadata is in the container and in the encoded frames', async () => {
  const brighter = shoot('brighter.mp4', 'pq', 700, `${MASTERING}:max-cll=950,200`);
  const cut = oneTrack({ colorSpace: 'pq' }, [
    { src: 'pq.mp4', in: '8f' },
    { src: brighter, duration: '4f' },
    { src: 'hlg.mp4', duration: '2f' },
  ]);
  const { copied } = await renderFile(write('hdr10.json', cut), 'hdr10.mp4', { preset: 'hevc' });
  expect([copied, readFrameTags(path('hdr10.mp4'))]).toEqual([24, [expect.stringContaining('smpte2084')]]);
  for (const where of ['stream', 'frame']) {
    expect(readSideData(path('hdr10.mp4'), where)).toMatchObject({
      green_x: '13250/50000',
      red_y: '16000/50000',
      max_luminance: '10000000/10000',
      max_content: 950,
      max_average: 300,
    });
  }
});

test('the SDR presets, frames and the viewer tone-map an HDR timeline, alike with and without a layer', async () => {
  expect((await probe('hlg.mp4')).video).toMatchObject({ hdr: 'hlg', wideGamut: 'bt2020' });
  const tracks = [
    { clips: ['hlg.mp4', 'hlg.mp4', 'white.png', 'white.png'].map((src) => ({ src, duration: '1f' })) },
    { clips: [1, 3].map((at) => ({ color: 'red', at: `${at}f`, duration: '1f', box: [0, 0, 8, 8] })) },
  ];
  const film = await render({ timeline: { colorSpace: 'hlg' }, tracks }, 'sdr.mp4', { crf: 4 });
  expect(readStreams(film)[0]).toMatchObject({ profile: 'High', pix_fmt: 'yuv420p', color_transfer: 'smpte170m' });
  const seen = readRgb(film);
  const greys = [0, 1, 2, 3].map((frame) => seen.at(frame, 64, 32)[1]);
  expectColor(greys, [239, 239, 212, 212], 1);

  await writeFrame('cut.json', 'frame.png', { at: '0' });
  expectColor(readRgb(path('frame.png')).at(0, 64, 32), [239, 239, 239], 1);

  const { scheduler, notifications } = engine();
  const playOut = new PlayOut(scheduler, notifications, newCache());
  const session = await openInMemory('hlg.json', engine());
  let shown;
  const picture = ({ data, width, depth }) => void (shown = { depth, samples: [data[32 * width + 64], data.at(-1)] });
  await playOut.open(session, { picture }).step(0);
  playOut.close();
  await session.close();
  expect(shown.depth).toBe(8);
  expectColor(shown.samples, [16 + (219 * 239) / 255, 128], 1);
});

test('a project keeps its HDR timeline', async () => {
  await convertFile('hlg.json', 'kept.kinora');
  expect((await renderFile('kept.kinora', 'kept.mp4', { preset: 'hevc' })).copied).toBe(36);
  await convertFile('kept.kinora', 'back.json');
  expect(JSON.parse(readFileSync(path('back.json'), 'utf8')).timeline.colorSpace).toBe('hlg');
});
