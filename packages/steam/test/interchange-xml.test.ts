// What Final Cut's and MLT's XML say, with all media offline.
import { describe, expect, it } from 'vitest';
import { essence, exchange, FCP, fcp, MLT, tags } from './timelines.js';

const { open, refusal } = exchange();

describe('Final Cut Pro 7 XML', () => {
  it('has transitions, nesting, speed, levels and markers, and one clip for a shot', async () => {
    const { spans, clips, labels, timeline, cut, notes } = await open('a.xml', FCP);
    expect(spans).toEqual(['V1 a 0+30', 'V1 b 21+29', 'V1 c 60+10', 'V1 inner 70+5', 'V2 d 5+10']);
    expect([timeline.fps, timeline.timecode, labels]).toEqual([25, '10:00:00:00', ['end 74', 'look 3']]);
    expect(clips).toMatchObject([
      { src: 'D:/my media/a.mov', in: '10f', audio: false, effects: [{ type: 'fade', in: '5f' }] },
      { transition: { duration: '9f' }, gain: -6.0206 },
      { in: '40f', speed: 2 },
      { in: '2f', sequence: 'sequence-1' },
      {
        mute: true,
        opacity: [
          { at: '0f', value: 0 },
          { at: '5f', value: 0.5 },
        ],
        metadata: { fcp_xml: { logginginfo: { scene: '4' } } },
      },
    ]);
    expect([clips[1].audio, cut.assets[0].reel, cut.assets[0].origin]).toEqual([undefined, 'R1', '90000f']);
    expect(notes).toEqual([
      'a.xml:8: not carried over: filter Glow',
      expect.stringMatching(/^a.xml:7: this clip's sound now fades/),
    ]);
  });

  it('survives a round trip', async () => {
    const read = await open('a.xml', FCP);
    const again = await read.through('b.xml');
    expect([essence(again), again.cut.assets, again.clips[4].metadata]).toEqual([
      essence(read),
      read.cut.assets,
      read.clips[4].metadata,
    ]);
  });

  it("plays backwards, ramps, and counts at an item's own rate", async () => {
    const remapped = (name, times, parameters) =>
      fcp.item(name, times, fcp.file(name), fcp.filter('timeremap', parameters));
    const { clips } = await open(
      'a.xml',
      fcp.document(
        fcp.sequence('s', [
          [
            remapped('a', [0, 10, 100, 110], {
              speed: 100,
              reverse: 'TRUE',
              graphdict: [
                [0, 500],
                [500, 0],
              ],
            }),
            remapped('b', [10, 20, 0, 10], {
              variablespeed: 1,
              graphdict: [
                [0, 7],
                [5, 17],
                [10, 17],
              ],
            }),
            fcp.item('c', [20, 30, '100.0', '120.0'], fcp.file('c'), tags({ rate: { timebase: 50 } })),
          ],
        ]),
      ),
    );
    expect(clips).toMatchObject([
      { in: '399f', speed: -1 },
      { in: '7f', speed: [{ value: 2 }, { at: '5f', value: 0 }] },
      { in: '50f', duration: '10f' },
    ]);
  });

  it('keeps text as text', async () => {
    const name = 'a &amp; b & <c> "d" ]]> &#65; é';
    const read = await open('a.json', {
      tracks: [
        {
          name,
          clips: [
            { name, text: name },
            { src: `/x/${name}#?%20.mov`, duration: 1 },
          ],
        },
      ],
    });
    const { clips, cut } = await read.through('b.xml');
    expect([clips[0].name, clips[0].text, cut.tracks[0].name, clips[1].src]).toEqual([
      name,
      name,
      name,
      read.clips[1].src,
    ]);
  });

  it('may have blank lines before its declaration, control characters and the entities of HTML', async () => {
    const { clips } = await open(
      'a.xml',
      `\n\n${FCP.replace('<name>b<', '<!-- R&D \x0b --><name>&lt;b&eacute;&#233;<')}`,
    );
    expect(clips[1].name).toBe('<béé');
  });

  it.each([
    [FCP.replace('</clipitem>', '</clip>'), /a.xml:5: this is not well-formed XML/],
    [FCP.replace('<name>b<', '<name>R&D<'), /a.xml:7: this is not well-formed XML: a lone &; write & as &amp;/],
    // The fault is on the line at which the second document starts.
    [FCP + FCP, `a.xml:${FCP.split('\n').length}: this is not well-formed XML`],
    [FCP.replace('<end>50', '<end>fifty'), /a.xml:7: <end> must hold a number, found "fifty"/],
    [
      fcp.document(fcp.sequence('s', [[fcp.item('s', [0, 5, 0, 5], '<sequence id="s"/>')]])),
      /a.xml:3: this sequence is nested in itself/,
    ],
    [fcp.document(), /holds no sequence/],
    ['<fcpxml version="1.9"/>', /holds no project and no clip/],
  ])('is refused with its line and the cause: %#', async (content, message) => {
    expect(await refusal('a.xml', content)).toMatch(message);
  });
});

describe('MLT XML', () => {
  it('has playlists, blanks, dissolves, gain and markers', async () => {
    const { spans, clips, labels, timeline, notes } = await open('a.mlt', MLT);
    expect(spans).toEqual(['V1 café.mov 5+25', 'V1 clip-2 25+10', 'A1 café.mov 40+10']);
    expect([timeline.width, timeline.fps, labels]).toEqual([1280, 25, ['here 25']]);
    expect(clips).toMatchObject([
      {
        src: '/work/café.mov',
        in: '10f',
        gain: [
          { at: '0f', value: -60 },
          { at: '5f', value: 0 },
        ],
      },
      { color: '#ff000080', transition: { duration: '5f' } },
      { in: '90f', video: false },
    ]);
    expect(notes).toEqual(['a.mlt:4: not carried over: filter frei0r.glow']);
  });

  it.each([
    [MLT.replace('producer="mix"', 'producer="max"'), /a.mlt:9: there is no producer "max"/],
    [MLT.replace('producer="mix"', 'producer="v"'), /a.mlt:8: this <playlist> plays itself/],
    [MLT.replace('length="40"', 'length="long"'), /a.mlt:10: length must be a frame or a time/],
  ])('is refused with its line and the cause: %#', async (content, message) => {
    expect(await refusal('a.mlt', content)).toMatch(message);
  });
});
