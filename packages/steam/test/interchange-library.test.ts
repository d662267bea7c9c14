// The OpenTimelineIO library and its adapters read what Kinora writes, and Kinora reads what they write.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { makeNumberedVideo, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, it } from 'vitest';
import { CHECKERS } from '../../../tools/setup/python-checkers.js';
import { frameKeys } from './studio.js';
import { exchange } from './timelines.js';

const { path, open } = exchange();
/** b.mov starts at 10:00:00:00, and drop.mov at 18:00:00;00. */
const B = 10 * 3600 * 24;
const DROP = 18 * 107_892;

const shot = (src, first, length, more) => ({ src, in: `${first}f`, duration: `${length}f`, ...more });
const FILMS = {
  cuts: [shot('a.mov', 10, 20), shot('b.mov', 7, 9), shot('a.mov', 50, 11, { at: '34f' })],
  dissolve: [shot('a.mov', 10, 20), shot('b.mov', 30, 20, { transition: { duration: '8f' } })],
  speeds: [shot('b.mov', 7, 9, { speed: 2 }), shot('a.mov', 70, 4, { speed: 0 })],
  drop: [shot('drop.mov', 5, 10)],
};
/** Each clip has its file, start, length and first source frame, and perhaps a speed. */
const SEEN = {
  cuts: [
    ['a.mov', 0, 20, 10],
    ['b.mov', 20, 9, B + 7],
    ['a.mov', 34, 11, 50],
  ],
  dissolve: [
    ['a.mov', 0, 20, 10],
    ['b.mov', 12, 20, B + 30],
  ],
  speeds: [
    ['b.mov', 0, 9, B + 7, 2],
    ['a.mov', 9, 4, 70, 0],
  ],
  drop: [['drop.mov', 0, 10, DROP + 5]],
};
/** The adapters for XML have no speeds, and the one for FCPXML has no transitions and only whole rates. */
const FORMATS = {
  cuts: ['otio', 'edl', 'xml', 'fcpxml'],
  dissolve: ['otio', 'edl', 'xml'],
  speeds: ['otio', 'edl'],
  drop: ['otio', 'edl', 'xml'],
};
const FILES = Object.entries(FORMATS).flatMap(([film, formats]) => formats.map((format) => [film, format]));

const films = {};
let found;

beforeAll(async () => {
  if (!existsSync(CHECKERS)) throw new Error('run this through `pnpm test`, which installs OpenTimelineIO');
  const video = (name, fps, reel, timecode) =>
    makeNumberedVideo(path(name), { frames: 100, fps, reel, args: words`-preset ultrafast -timecode ${timecode}` });
  video('a.mov', 24, 0, '00:00:00:00');
  video('b.mov', 24, 1, '10:00:00:00');
  video('drop.mov', '30000/1001', 2, '18:00:00;00');
  for (const [film, clips] of Object.entries(FILMS)) {
    const timeline = film === 'dissolve' ? { timecode: '01:00:00:00' } : {};
    films[film] = await open(`${film}.json`, { timeline, tracks: [{ clips }] });
    for (const format of FORMATS[film]) await films[film].write(`${film}.${format}`);
  }
  const script = join(import.meta.dirname, 'otio-library.py');
  const options = { cwd: path(''), env: { ...process.env, PYTHONPATH: CHECKERS }, encoding: 'utf8' };
  found = JSON.parse(execFileSync('python3', [script, ...FILES.map((file) => file.join('.'))], options));
});

describe('the library finds the same starts, lengths and source frames', () => {
  it.each(FILES)('in %s.%s', (film, format) => {
    expect(found[`${film}.${format}`]).toEqual(SEEN[film]);
  });
});

describe('Kinora shows the same frames', () => {
  it.each(FILES.filter(([film]) => film !== 'drop'))("from the library's %s.%s", async (film, format) => {
    const { fixture } = await open(`theirs-${film}.${format}`);
    expect(frameKeys(fixture)).toEqual(frameKeys(films[film].fixture));
  });

  it('from an EDL that the library has converted', async () => {
    const { fixture, timeline } = await open('theirs-converted.otio');
    expect(timeline.timecode).toBe('01:00:00:00');
    expect(frameKeys(fixture)).toEqual(frameKeys(films.dissolve.fixture));
  });

  it.each([
    ['otioz', /^theirs-cuts-media-\w+\/media\/.\.mov$/],
    ['otiod', /^theirs-cuts\.otiod\/media\/.\.mov$/],
  ])('from the media in a bundle: %s', async (format, file) => {
    const { clips, spans, problems } = await open(`theirs-cuts.${format}`);
    expect(spans).toEqual(['V1 a.mov 0+20', 'V1 b.mov 20+9', 'V1 a.mov 34+11']);
    expect(clips.map((clip) => [clip.src, clip.in])).toEqual(
      ['10f', '7f', '50f'].map((first) => [expect.stringMatching(file), first]),
    );
    expect(problems.filter(({ code }) => code !== 'assumed')).toEqual([]);
  });
});

it.each([
  ['edl', /FCM: NON-DROP FRAME\s+FCM: DROP FRAME\n001 .* 18:00:00;05 18:00:00;15 00:00:00:00 00:00:00:10/],
  ['xml', /<string>18:00:00;00<\/string>\s*<frame>1942056<\/frame>\s*<displayformat>DF</],
  ['fcpxml', /<asset-clip [^>]*tcFormat="DF"/],
])("a camera's drop-frame timecode stays its label in %s", async (format, label) => {
  expect((await films.drop.write(`drop.${format}`)).text).toMatch(label);
  expect(frameKeys((await open(`drop.${format}`)).fixture)).toEqual(frameKeys(films.drop.fixture));
});
