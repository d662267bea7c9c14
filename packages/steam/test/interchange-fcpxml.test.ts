// FCPXML, as Final Cut Pro and Resolve exchange it.
import { describe, expect, it } from 'vitest';
import { frameKeys } from './studio.js';
import { essence, exchange, FCPXML } from './timelines.js';

const { open, refusal } = exchange();
const withStory = (story, resources = '') =>
  FCPXML.replace(/(audioRate="48k"><spine>).*(<\/spine>)/s, `$1${story}$2`).replace('</resources>', `${resources}$&`);

describe('reading', () => {
  it('has storylines, connected clips, transitions, speeds, titles, captions and adjustments', async () => {
    const { spans, clips, labels, timeline, cut, notes } = await open('a.fcpxml', FCPXML);
    expect(timeline).toMatchObject({ fps: 25, frames: 150, timecode: '10:00:00:00' });
    expect(spans).toEqual([
      'V1 first 0+55',
      'V1 second 45+30',
      'V1 fast 100+25',
      'V1 inner 125+25',
      'V2 title 5+25',
      'A1 music 25+75',
    ]);
    expect(clips).toMatchObject([
      { src: '/my media/a.mov', in: '25f', gain: -6, effects: [{ x: 108, y: 54, scale: 2, rotation: -90 }] },
      {
        in: '120f',
        blend: 'screen',
        opacity: [
          { at: '5f', value: 0 },
          { at: '15f', value: 0.5 },
        ],
      },
      { in: '100f', speed: 2, audio: false },
      { in: '5f', mute: true },
      { text: 'Tom & Jo', style: { size: 80, color: '#ff0000' } },
      { in: '125f', video: false },
    ]);
    expect([labels, cut.subtitles]).toMatchObject([['look 10'], [{ language: 'en', cues: [{ text: 'Hello' }] }]]);
    expect(notes).toEqual([
      'a.fcpxml:26: not carried over: <adjust-stabilization>',
      'a.fcpxml:26: not carried over: effect Glow',
    ]);
  });

  it('takes the angles that a multicam clip names', async () => {
    const angle = (id, start) =>
      `<mc-angle angleID="${id}"><asset-clip ref="a" offset="0s" start="${start}s" duration="5s"/></mc-angle>`;
    const multicam = `<media id="mc"><multicam format="f">${angle('x', 3600)}${angle('y', 3610)}</multicam></media>`;
    const sources = '<mc-source angleID="x" srcEnable="audio"/><mc-source angleID="y" srcEnable="video"/>';
    const story = `<mc-clip ref="mc" offset="36000s" start="1s" duration="2s">${sources}</mc-clip>`;
    expect((await open('a.fcpxml', withStory(story, multicam))).clips).toMatchObject([
      { in: '275f', duration: '50f', audio: false },
      { in: '25f', duration: '50f', video: false },
    ]);
  });

  it.each([
    ['', 25 / 24],
    ['scaleEnabled="0"', undefined],
  ])('plays each frame of a file whose rate is conformed: %s', async (attribute, speed) => {
    const story = `<asset-clip ref="a" duration="1s"><conform-rate ${attribute} srcFrameRate="24"/></asset-clip>`;
    const { clips } = await open('a.fcpxml', withStory(story));
    expect(clips[0].speed).toEqual(speed && expect.closeTo(speed, 9));
  });

  it.each([
    ['<asset-clip ref="z" duration="1s"/>', 'a.fcpxml:13: <asset-clip>: there is no resource "z"'],
    ['<gap duration="soon"/>', 'a.fcpxml:13: duration must be a time such as "1001/30000s", found "soon"'],
    ['<gap duration="1/0s"/>', 'a.fcpxml:13: duration must be a time'],
    ['<ref-clip ref="loop" duration="1s"/>', 'a.fcpxml:12: this sequence is nested in itself'],
  ])('is refused with its line and the cause: %s', async (story, cause) => {
    const loop = '<media id="loop"><sequence><spine><ref-clip ref="loop" duration="1s"/></spine></sequence></media>';
    expect(await refusal('a.fcpxml', withStory(story, loop))).toContain(cause);
  });
});

describe('writing', () => {
  it.each(['b.fcpxml', 'b.fcpxmld'])('survives a round trip as %s', async (output) => {
    const read = await open('a.fcpxml', FCPXML);
    const again = await read.through(output);
    expect([essence(again), again.notes]).toEqual([essence(read), []]);
    expect(again.clips[4]).toMatchObject({ text: 'Tom & Jo', style: read.clips[4].style });
  });

  it('keeps text as text', async () => {
    const text = 'a &amp; <b> "c" &#38; & d; ]]>\nnext';
    const read = await open('a.json', {
      tracks: [{ clips: [{ name: text.replace('\n', ''), text, duration: '5f' }] }],
    });
    expect((await read.through('b.fcpxml')).clips).toMatchObject([{ name: read.clips[0].name, text }]);
  });

  it('has whole frames for pictures, and says what it leaves out', async () => {
    const clips = [
      { color: 'red', duration: '0.21s' },
      { id: 'blue', color: 'blue', duration: '0.39s' },
      { generator: { type: 'tone' }, duration: '5f' },
    ];
    const labels = [{ name: 'before', at: { start: 'blue', offset: '-0.09s' } }];
    const read = await open('a.json', { tracks: [{ clips }], labels });
    const { text, warnings } = await read.write('b.fcpxml');
    expect(text).toMatch(/<video offset="1\/5s" [^>]*duration="2\/5s"/);
    expect(warnings).toEqual([expect.stringContaining('the sound of generator tone')]);
    const again = await open('b.fcpxml');
    expect([frameKeys(again.fixture), again.labels]).toEqual([frameKeys(read.fixture), ['before 3']]);
  });
});
