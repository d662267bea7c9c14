// Finding media, and playing the right frames of it.
import { copyFileSync, mkdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { makeNumberedVideo, makePicture, makeSound, warble, words } from '@kinora/tools/test-media';
import { beforeAll, expect, it } from 'vitest';
import { openInMemory } from '../src/project/open-project.js';
import { frameKeys, soundOf } from './studio.js';
import { exchange, fcp, otio, range, silent, tags } from './timelines.js';

const { path, library, open, refusal } = exchange();
const event = (reel, from, ...remarks) =>
  [`001 ${reel} V C ${from}:05 ${from}:10 01:00:00:00 01:00:00:05`, ...remarks].join('\n');

beforeAll(() => {
  for (const folder of ['cards/one', 'cards/two', 'frames']) mkdirSync(path(folder), { recursive: true });
  const sound = makeSound(path('boom.wav'), { seconds: 4, sampleRate: 8000, sample: warble(1) });
  makeNumberedVideo(path('a é.mov'), { frames: 100, args: words`-i ${sound} -preset ultrafast -c:a pcm_s16le` });
  makeNumberedVideo(path('cards/one/R7.mov'), {
    frames: 100,
    reel: 1,
    args: words`-preset ultrafast -timecode 09:59:58:00`,
  });
  copyFileSync(path('a é.mov'), path('cards/two/R7.mov'));
  makePicture(path('frames/f.1001.png'), 16, 16, () => [9, 9, 9, 255]);
  for (const number of [1002, 1003, 1004]) copyFileSync(path('frames/f.1001.png'), path(`frames/f.${number}.png`));
});

it.each([
  [
    'its file URL',
    () => event('AX', '00:00:01', `* FROM CLIP: ${pathToFileURL(path('a é.mov'))}`),
    { src: 'a é.mov', in: '30f' },
  ],
  ['its name beside the timeline', () => event('AX', '00:00:01', '* FROM FILE: C:\\gone\\A É.MOV'), { src: 'a é.mov' }],
  [
    'its clip name, with source times from the full hour',
    () => event('X', '01:00:01', '* FROM CLIP NAME: a é'),
    { src: 'a é.mov', in: '30f' },
  ],
  [
    'its reel, with source times from its timecode',
    () => event('R7', '10:00:00'),
    { src: 'cards/one/R7.mov', in: '55f' },
  ],
  [
    'the folders that its path ends in',
    () => event('AX', '00:00:00', '* FROM FILE: /Volumes/x/two/R7.mov'),
    { src: 'cards/two/R7.mov' },
  ],
])('finds a file by %s', async (_, list, clip) => {
  const { clips, timeline, problems } = await open('a.edl', list(), { mediaDir: path('cards') });
  expect([clips, timeline.fps, problems.filter(({ severity }) => severity === 'error')]).toMatchObject([
    [clip],
    25,
    [],
  ]);
});

it('refuses a media folder that is not there', async () => {
  expect(await refusal('a.edl', event('R7', '10:00:00'), { mediaDir: path('none') })).toMatch(
    /cannot search none for media: no such/,
  );
});

it("counts source ranges from the media's own start", async () => {
  const reference = (target_url, available_range) => ({
    media_reference: { OTIO_SCHEMA: 'ExternalReference.1', target_url, available_range },
  });
  const images = {
    OTIO_SCHEMA: 'ImageSequenceReference.1',
    target_url_base: 'frames',
    name_prefix: 'f.',
    name_suffix: '.png',
    start_frame: 1002,
    frame_step: 1,
    rate: 25,
    frame_zero_padding: 4,
    available_range: range(50, 3, 25),
  };
  const read = await open(
    'a.otio',
    otio.track([
      otio.clip('own timecode', range(900_000, 5, 25), reference('cards/one/R7.mov', null)),
      otio.clip('part of the file', range(900_000, 5, 25), reference('cards/one/R7.mov', range(899_990, 20, 25))),
      otio.clip('stated start', range(510, 5, 25), reference('a%20%C3%A9.mov', range(500, 100, 25))),
      otio.clip('images', range(51, 2, 25), { media_reference: images }),
    ]),
  );
  expect([read.clips.map((clip) => clip.in), read.problems]).toEqual([['50f', '50f', '10f', '2f'], []]);
  for (const output of ['b.xml', 'b.edl'])
    expect(frameKeys((await read.through(output)).fixture), output).toEqual(frameKeys(read.fixture));
});

it('plays the one channel that an item names', async () => {
  const item = fcp.item(
    'a',
    [0, 5, 0, 5],
    fcp.file('boom', { pathurl: 'boom.wav' }),
    tags({ sourcetrack: { trackindex: 2 } }),
  );
  const read = await open('a.xml', fcp.document(fcp.sequence('s', [], [[item]])));
  for (const { clips } of [read, await read.through('b.xml')])
    expect(clips[0].audio).toEqual({ stream: 1, channels: [2] });
});

it.each(['b.edl', 'b.xml', 'b.otio', 'b.fcpxml'])(
  'renders the same from %s, by what other programs see of it',
  async (output) => {
    const a = 'a é.mov';
    const b = 'cards/one/R7.mov';
    const read = await open('a.json', {
      tracks: [
        {
          clips: [
            { src: a, at: '3f', in: '10f', duration: '20f', effects: [{ type: 'fade', in: '4f' }] },
            { src: a, in: '50f', duration: '20f', transition: { duration: '7f' } },
            { src: b, in: '7f', duration: '9f', speed: 2 },
            { src: b, in: '41f', duration: '9f', speed: 0.4 },
            { src: b, in: '60f', duration: '6f', speed: -1 },
            { src: b, in: '70f', duration: '4f', speed: 0 },
            { src: b, in: '80f', duration: '10f', effects: [{ type: 'fade', out: '5f' }] },
          ],
        },
      ],
    });
    const { text, warnings } = await read.write(output);
    const { fixture, spans } = await open(output, text.replaceAll('"kinora"', '"gone"'));
    expect([spans.length, warnings]).toEqual([7, []]);
    expect(frameKeys(fixture)).toEqual(frameKeys(read.fixture));
    expect(soundOf(fixture)).toEqual(soundOf(read.fixture));
  },
);

it('keeps frames by their timecode when an offline reel is linked, and metadata through edits', async () => {
  await open('a.edl', event('TAPE', '10:00:00', '* SCENE 4'));
  const session = await openInMemory(path('a.edl'), { library, notifications: silent, importing: { fps: 25 } });
  await session.execute({ cmd: 'asset.relink', id: 'TAPE', src: 'cards/one/R7.mov' });
  await session.execute({ cmd: 'clip.split', id: 'clip-1', at: '2f', newId: 'rest' });
  await session.execute({ cmd: 'clip.set', id: 'clip-1', set: { mute: true } });
  await session.execute({ cmd: 'sequence.set', id: 'main', set: { length: '9f' } });
  const rest = session.session.clips.get('rest');
  expect([session.input.resolver.frames.round(rest.in), rest.metadata]).toEqual([
    57,
    { interchange: { comments: ['SCENE 4'] } },
  ]);
  const keys = frameKeys(session.fixture());
  expect(keys.map((key) => Number(key === keys[8]))).toEqual([1, 1, 0, 0, 0, 1, 1, 1, 1]);
  await session.close();
});
