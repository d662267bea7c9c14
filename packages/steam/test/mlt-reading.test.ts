// What the MLT reader carries over without pictures to compare, and what it says of the rest.
import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { colour, filter, playlist, producer, project, tracks, tractor, transition, use } from './mlt-projects.js';
import { exchange } from './timelines.js';

const { path, open } = exchange();
const RED = colour('red', 'red');
const STORY = playlist('id="story"', {}, use('red', 0, 49));
const withFilter = (values) => project([colour('red', 'red', filter('', values)), STORY]);

describe('what is not understood is reported with its line', () => {
  it.each([
    [{ mlt_service: 'frei0r.glow' }, 'filter frei0r.glow'],
    [{ mlt_service: 'brightness', level: 0.5, sparkle: 3 }, 'sparkle = "3" of filter brightness'],
    [{ mlt_service: 'brightness', level: 'much' }, 'level = "much" of filter brightness'],
    [{ mlt_service: 'affine', 'transition.fix_shear_x': 9 }, 'transition.fix_shear_x = "9" of filter affine'],
    [{ mlt_service: 'cairoblend_mode', mode: 'hslhue' }, 'the blend mode hslhue'],
    [
      { mlt_service: 'dynamictext', argument: '#timecode#' },
      'the keywords between # signs of a text; they show as typed',
    ],
  ])('%j', async (values, what) => {
    expect((await open('a.mlt', withFilter(values))).notes).toEqual([`a.mlt:3: not carried over: ${what}`]);
  });

  it('on a producer, a playlist and a transition too', async () => {
    const services = [
      producer('id="red"', { resource: 'a.mov', length: 50, video_delay: 0.5 }),
      playlist('id="story"', { eof: 'loop' }, use('red', 0, 49)),
      tractor('', {}, tracks('story', 'story'), transition('', { mlt_service: 'mix', always_active: 1, duck: 1 })),
    ];
    const { notes } = await open('a.mlt', project(services));
    expect(notes).toEqual(
      expect.arrayContaining([
        'a.mlt:3: not carried over: video_delay = "0.5" of a producer',
        'a.mlt:4: not carried over: eof = "loop" of a playlist',
        'a.mlt:6: not carried over: duck = "1" of transition mix',
      ]),
    );
  });

  it("but not an editor's notes, a filter that is off, or what lies only in the bin", async () => {
    const services = [
      colour('red', 'C:\\films/red', filter('', { mlt_service: 'frei0r.glow', disable: 1 })),
      producer('id="unused"', { mlt_service: 'xml', resource: 'gone.mlt' }),
      playlist('id="story"', { 'kdenlive:new': 1, 'shotcut:new': 1 }, use('red', 0, 49)),
    ];
    const { notes, clips } = await open('a.mlt', project(services));
    expect([notes, clips[0].color]).toEqual([[], '#ff0000']);
  });
});

it("a film ends with its last clip, and not with Kdenlive's background", async () => {
  const background = producer('id="black_track" in="0" out="30050"', { mlt_service: 'color', resource: 'black' });
  const services = [RED, STORY, background, tractor('in="0" out="30050"', {}, tracks('black_track', 'story'))];
  expect((await open('a.kdenlive', project(services))).timeline.frames).toBe(50);
});

it("Kdenlive's mix, which ends a frame after its first clip, is a dissolve on one track", async () => {
  const later = playlist('id="later"', {}, '<blank length="40"/>', use('red', 100, 129));
  const mix = transition('in="40" out="50"', { mlt_service: 'luma', a_track: 0, b_track: 1 });
  const { cut } = await open(
    'a.kdenlive',
    project([RED, STORY, later, tractor('', {}, tracks('story', 'later'), mix)]),
  );
  expect(cut.tracks).toMatchObject([{ clips: [{}, { transition: { duration: '10f', tail: '1f' } }] }]);
});

it('a track may name no producer', async () => {
  const { timeline } = await open('a.mlt', project([RED, STORY, tractor('', {}, tracks('', 'story'))]));
  expect(timeline.frames).toBe(50);
});

it('a clock time at 29.97 fps is the frame that MLT takes it for', async () => {
  // The nearest frame to this time is 3597.
  const services = [RED, playlist('', {}, '<blank length="00:02:00.010"/>', use('red', 0, 0))];
  expect((await open('a.mlt', project(services, [30000, 1001]))).spans).toEqual(['V1 clip-1 3596+1']);
});

it("Shotcut's blend mode is that of its track's clips", async () => {
  const blend = transition('', { mlt_service: 'frei0r.cairoblend', a_track: 0, b_track: 1, 1: 'multiply' });
  const { clips, notes } = await open('a.mlt', project([RED, STORY, tractor('', {}, tracks('story', 'story'), blend)]));
  expect([clips.map((clip) => clip.blend), notes]).toEqual([[undefined, 'multiply'], []]);
});

it("Shotcut's rich text keeps its lines and emphasis", async () => {
  const html =
    '<html><body><p align="center"><span style="font-weight:700">Salt &amp;</span> pepper</p><p align="center">two</p></body></html>';
  const text = filter('', { mlt_service: 'qtext', html, bgcolour: '#00000000' });
  const { clips, notes } = await open('a.mlt', project([colour('red', '#00000000', text), STORY]));
  expect(clips).toMatchObject([
    {
      text: [{ text: 'Salt &', bold: true }, { text: ' pepper' }, { text: '\n' }, { text: 'two' }],
      style: { align: 'center' },
    },
  ]);
  expect(notes).toEqual([]);
});

it("Kdenlive's guides are labels", async () => {
  const guides = JSON.stringify([{ pos: 10, comment: 'Intro', type: 0 }]);
  const bin = playlist('id="main_bin"', { 'kdenlive:docproperties.guides': guides });
  expect((await open('a.kdenlive', project([RED, bin, STORY]))).labels).toEqual(['Intro 10']);
});

describe('subtitles', () => {
  const SRT = '1\n00:00:00,200 --> 00:00:01,000\nGood morning\n';
  const subtitled = (values) => project([RED, STORY, tractor('', {}, tracks('story'), filter('', values))]);
  const cues = [{ at: '5f', duration: '20f', text: 'Good morning' }];

  it('of Kdenlive are read from beside the project, if the working copy is gone', async () => {
    const content = subtitled({ mlt_service: 'avfilter.subtitles', 'av.filename': '/gone/123.srt' });
    expect((await open('b.kdenlive', content)).notes).toEqual([
      expect.stringContaining('/gone/123.srt, which is not found'),
    ]);
    writeFileSync(path('b.kdenlive.srt'), SRT);
    expect((await open('b.kdenlive')).cut.subtitles).toMatchObject([{ burn: true, cues }]);
  });

  it('of Shotcut are read from their feed', async () => {
    const { cut } = await open(
      'a.mlt',
      subtitled({ mlt_service: 'subtitle_feed', feed: 'Main', lang: 'eng', text: SRT }),
    );
    expect(cut.subtitles).toMatchObject([{ name: 'Main', language: 'eng', cues }]);
  });
});

it.each([
  ['gone.mlt', 'it is not found'],
  ['outer.mlt', 'it includes itself'],
  ['broken.mlt', 'broken.mlt:1: '],
])('a project that includes %s opens, and says why that clip is clear', async (resource, cause) => {
  writeFileSync(path('broken.mlt'), '<mlt><producer></mlt>');
  const content = project([producer('id="red"', { mlt_service: 'xml', resource, length: 50 }), STORY]);
  const { notes, timeline } = await open('outer.mlt', content);
  expect([timeline.frames, notes]).toEqual([50, [expect.stringContaining(`so the clip is clear: ${cause}`)]]);
});
