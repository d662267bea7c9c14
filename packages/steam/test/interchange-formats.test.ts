// What an EDL and OpenTimelineIO say, with all media offline.
import { describe, expect, it } from 'vitest';
import { EDL, essence, exchange, OTIO, otio, range } from './timelines.js';

const { open, refusal } = exchange();

describe('an EDL', () => {
  const events = (...lines) => ['TITLE: t', ...lines].join('\n');

  it('has transitions, speeds, black, gaps, sound tracks and comments', async () => {
    const { spans, clips, cut, labels, timeline, notes } = await open('a.edl', EDL);
    expect(spans).toEqual([
      'V1 first 0+31',
      'V1 second 24+24',
      'V1 clip-3 48+10',
      'V1 THREE 72+34',
      'V1 FOUR 96+36',
      'A1 MUSIC 12+96',
    ]);
    expect([timeline.timecode, cut.name, labels]).toEqual(['10:00:00:00', 'Café', ['too dark 12']]);
    expect(clips).toMatchObject([
      {
        in: '96f',
        effects: [
          { type: 'lift-gamma-gain', liftRed: 0.01, gainRed: 1.11, gammaGreen: 0.8 },
          { type: 'saturation', amount: 0.8 },
        ],
      },
      { src: 'S:\\shots\\second.mov', transition: { type: 'dissolve', duration: '7f' } },
      { color: '#000000' },
      { speed: 2, audio: false },
      { transition: { type: 'wipe', direction: 'down', duration: '10f' }, effects: [{ type: 'fade', out: '12f' }] },
      { video: false },
    ]);
    expect(clips[0].audio).toBeUndefined();
    expect(notes).toEqual(['a.edl: an EDL states no frame rate, so 24 fps is assumed; give another with --fps']);
  });

  it('is written as it came, also after a while as a project', async () => {
    const read = await open('a.edl', EDL);
    const { text, warnings } = await (await read.through('a.kinora')).write('b.edl');
    expect(warnings).toEqual([]);
    for (const line of EDL.split('\n').filter((text) => /^(\d|M2|AUD|\* (LOC|SCENE))/.test(text)))
      if (!line.includes('THREE    V     C        00:00:10'))
        expect(text.replace(/ +/g, ' ')).toContain(line.replace(/^\d+/, '').replace(/ +/g, ' '));
    expect(text).toContain('* SOURCE FILE: S:\\shots\\second.mov');
    const again = await open('b.edl');
    expect([essence(again), again.notes]).toEqual([essence(read), []]);
  });

  it('counts drop-frame timecode, which a source need not have', async () => {
    const list = events(
      'FCM: DROP FRAME',
      '001 A V C 00:00:59:28 00:01:00:04 00:59:59:28 01:00:00:02',
      'FCM: NON-DROP FRAME',
      '002 B V C 00:00:59:28 00:01:00:02 01:00:59:28 01:01:00:04',
    );
    const read = await open('a.edl', list);
    expect(read.spans).toEqual(['V1 A 0+4', 'V1 B 1800+4']);
    expect([read.timeline.fps, read.timeline.timecode, read.notes.length]).toEqual(['30000/1001', '00:59:59;28', 1]);
    expect((await read.write('b.edl')).text).toMatch(/FCM: DROP FRAME[^]*01:00:59;28 01:01:00;04/);
  });

  it.each([
    ['a frame 24', ['001 A V C 00:00:00:00 00:00:00:24 00:00:00:00 00:00:00:24'], ['V1 A 0+24'], 25],
    ['lengths that agree at 30 only', ['001 A V C 00:00:00:20 00:00:01:00 00:00:00:00 00:00:00:10'], ['V1 A 0+10'], 30],
    [
      'tabs, long numbers and a reel with spaces',
      ['000001\tmy reel\tv\tc\t00:00:00:00 00:00:00:10\t00:00:00:00  00:00:00:10 '],
      ['V1 my reel 0+10'],
      24,
    ],
    [
      'midnight',
      [
        '1 A V C 00:00:00:00 00:00:02:00 23:59:59:00 00:00:01:00',
        '2 B V C 00:00:00:00 00:00:01:00 00:00:01:00 00:00:02:00',
      ],
      ['V1 A 0+48', 'V1 B 48+24'],
      24,
    ],
    [
      'picture and channels as events of their own',
      ['V', 'A', 'A2'].map((track, at) => `${at} A ${track} C 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00`),
      ['V1 A 0+24'],
      24,
    ],
    [
      'an overlap',
      [
        '1 A V C 00:00:00:00 00:00:02:00 00:00:00:00 00:00:02:00',
        '2 B V C 00:00:00:00 00:00:00:10 00:00:01:00 00:00:01:10',
      ],
      ['V1 A 0+48', 'V2 B 24+10'],
      24,
    ],
    [
      'a fade from black',
      [
        '1 BL V C 00:00:00:00 00:00:00:00 00:00:00:00 00:00:00:00',
        '1 AX V D 005 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00',
        'FROM CLIP NAME: x',
      ],
      ['V1 x 0+24'],
      24,
    ],
    [
      'a dissolve from a clip that has not played',
      [
        '1 A V C 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00',
        '2 B V C 00:00:09:00 00:00:09:00 00:00:01:00 00:00:01:00',
        '2 C V D 005 00:00:00:00 00:00:01:00 00:00:01:00 00:00:02:00',
      ],
      ['V1 A 0+24', 'V1 B 24+5', 'V1 C 24+24'],
      24,
    ],
    [
      'a key',
      [
        '1 A V K B 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00',
        '1 B V K 000 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00',
      ],
      ['V1 A 0+24', 'V2 B 0+24'],
      24,
    ],
  ])('may have %s', async (_, lines, spans, fps) => {
    expect(await open('a.edl', events(...lines))).toMatchObject({ spans, timeline: { fps } });
  });

  it('freezes and plays backwards', async () => {
    const { clips } = await open(
      'a.edl',
      events(
        '1 A V C 00:00:10:00 00:00:10:01 00:00:00:00 00:00:01:00',
        'M2 A 000.0 00:00:10:00',
        '2 A V C 00:00:10:00 00:00:11:00 00:00:01:00 00:00:02:00',
        'M2 A -024.0 00:00:10:23',
      ),
    );
    expect(clips).toMatchObject([
      { in: '240f', speed: 0 },
      { in: '263f', speed: -1 },
    ]);
  });

  it('gets what shows of several tracks, and lists the rest', async () => {
    const read = await open('a.json', {
      timeline: { fps: 25 },
      tracks: [
        { clips: [{ src: 'a.mov', at: '5f', duration: '50f', gain: -3 }] },
        {
          clips: [
            { src: 'b.mov', at: '20f', duration: '10f', audio: false },
            { text: 'Hi', duration: '5f' },
          ],
        },
      ],
    });
    expect((await read.write('b.edl')).warnings).toEqual([
      expect.stringMatching(/^a.json:\d+:\d+: tracks\[1\].clips\[1\]: not carried over: a picture that is laid over/),
      expect.stringMatching(/tracks\[0\].clips\[0\]: not carried over: what a higher track hides/),
      expect.stringMatching(/tracks\[0\].clips\[0\]: not carried over: gain/),
    ]);
    expect((await open('b.edl')).spans).toEqual(['V1 a.mov 5+15', 'V1 b.mov 20+10', 'V1 a.mov 30+25', 'A1 a.mov 5+50']);
  });

  it.each([
    ['001 A V C 00:00:00:00 00:00:01:00 00:00:00:00', 'has 3 of its four timecodes'],
    ['001 A V C 00:00:00:00 00:00:01:00 00:00:00:00 00:00:O1:00', '"00:00:O1:00" is no timecode'],
    ['001 A V C 00:00:00:00 00:00:01:00 00:00:00:00 00:61:00:00', 'count up to 59'],
    ['001 A V C 00:00:00:00 00:00:01:00 00:00:00:00 00:00:00:25', 'frames count up to 24 at 25 fps'],
    ['001 A V C 00:00:00:00 00:00:01:00 00:00:02:00 00:00:01:00', 'before it starts'],
    ['001 A Q C 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00', '"Q" names no tracks'],
    ['001 A V X 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00', '"X" is no kind of edit'],
    ['001 A V D 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00', 'no length in frames'],
    ['OO1 A V C 00:00:00:00 00:00:01:00 00:00:00:00 00:00:01:00', 'must start with its number'],
    ['M2 A 048.0 00:00:00:00', 'before any event'],
  ])('is refused for %s', async (line, cause) => {
    expect(await refusal('a.edl', events(line), { fps: 25 })).toMatch(new RegExp(`^invalid a.edl:2: .*${cause}`));
  });
});

describe('OpenTimelineIO', () => {
  const { clip, gap, dissolve, track, timeline } = otio;
  const withoutOwn = (text) => JSON.parse(text, (key, value) => (key === 'kinora' ? undefined : value));

  it('has nesting, offsets, warps, markers, disabled items and mixed rates', async () => {
    const { spans, clips, labels, timeline, cut, notes } = await open('a.otio', OTIO);
    expect(spans).toEqual(['V1 a 2+13', 'V1 b 10+14', 'V1 inner 24+6', 'V1 d 30+4', 'V2 e 17+12', 'A1 music 30+4']);
    expect([timeline.fps, timeline.frames, timeline.timecode, labels]).toEqual([
      24,
      40,
      '01:00:00:00',
      ['late 23', 'look 5'],
    ]);
    expect(clips.slice(0, 5)).toMatchObject([
      { src: '/media/a.mov', in: '10f', metadata: { studio: { shot: 7 } } },
      { in: '16f', speed: 2, transition: { duration: '5f' } },
      { sequence: 'sequence-1', in: '5f' },
      { in: '7f', speed: 0, mute: true },
      { in: '24f' },
    ]);
    expect(cut.assets[0]).toMatchObject({ origin: '86400f', length: '100f' });
    expect(notes).toEqual([expect.stringMatching(/^a.otio:\d{3}: kept, but not applied: effect Glow$/)]);
  });

  it("gives other programs' ranges, offsets and metadata back to them", async () => {
    const read = await open('a.otio', OTIO);
    const written = withoutOwn((await (await read.through('a.yaml')).write('b.otio')).text);
    const given = OTIO.tracks.children[0];
    const first = written.tracks.children[0];
    const [hold, a, transition, b] = given.children.map(({ OTIO_SCHEMA, media_reference, ...rest }) => rest);
    expect(first.children.slice(0, 4)).toMatchObject([hold, a, transition, b]);
    expect(written).toMatchObject({ metadata: OTIO.metadata, global_start_time: OTIO.global_start_time });
    expect(first).toMatchObject({ name: 'Story', metadata: { studio: 1 } });
    expect(first.children[1].media_references.DEFAULT_MEDIA).toMatchObject(given.children[1].media_reference);
    expect(essence(await open('c.otio', written))).toEqual(essence(read));
  });

  it('keeps numbers that JSON does not have', async () => {
    const numbers = '[Inf, -Infinity, NaN, 170141183460469231731687303715884105728, "NaN"]';
    const read = await open(
      'a.otio',
      JSON.stringify(clip('a', range(0, 5), { metadata: { odd: 0 } })).replace('"odd":0', `"odd": ${numbers}`),
    );
    expect((await read.write('b.otio')).text.replace(/\s/g, '')).toContain(
      `"odd":${numbers.replace(/\s/g, '')},"kinora"`,
    );
  });

  it('has Clip.2, generators, fades, old names and collections', async () => {
    const second = (name, reference) => ({
      OTIO_SCHEMA: 'Clip.2',
      name,
      source_range: range(0, 10),
      active_media_reference_key: 'full',
      media_references: { full: reference, proxy: { OTIO_SCHEMA: 'ExternalReference.1', target_url: 'small.mov' } },
    });
    const generator = (generator_kind) => ({ OTIO_SCHEMA: 'GeneratorReference.1', generator_kind });
    const children = [
      gap(4),
      dissolve(1, 2),
      second('bars', generator('SMPTEBars')),
      second('noise', generator('Noise')),
      second('lost', { OTIO_SCHEMA: 'MissingReference.1' }),
      dissolve(3, 0),
    ];
    const read = await open('a.otio', {
      OTIO_SCHEMA: 'SerializableCollection.1',
      children: [
        timeline([track(children, { OTIO_SCHEMA: 'Sequence.1' })]),
        timeline([track([clip('z', range(0, 5, 25))])]),
      ],
    });
    expect(read.spans).toEqual(['V1 bars 3+11', 'V1 noise 14+10', 'V1 lost 24+10']);
    expect(read.clips).toMatchObject([
      { generator: { type: 'bars' }, effects: [{ type: 'fade', in: '3f' }] },
      { color: '#00000000' },
      { effects: [{ out: '3f' }] },
    ]);
    expect([read.cut.timelines, read.notes]).toMatchObject([
      { 'sequence-1': { fps: 25 } },
      [expect.stringContaining('generator Noise')],
    ]);
    const written = JSON.parse((await read.write('b.otio')).text).tracks.children[0].children;
    expect(written).toMatchObject(children);
  });

  const rich = {
    timeline: { fps: 25, width: 640, height: 360 },
    buses: [{ id: 'voice', gain: 2 }],
    tracks: [
      {
        id: 'story',
        output: 'voice',
        clips: [
          { id: 'a', src: 'a.mov', duration: '20f', effects: [{ type: 'blur', radius: 3 }] },
          {
            id: 'b',
            src: 'b.mov',
            duration: '20f',
            gain: -4,
            transition: { type: 'push', direction: 'up', duration: '5f' },
          },
        ],
        tracks: [
          {
            id: 'titles',
            clips: [
              { id: 't', text: 'Hi', style: { size: 30 }, at: { start: 'b' }, duration: '5f', box: [0, 0, 100, 50] },
            ],
          },
        ],
      },
    ],
    subtitles: [{ cues: [{ at: 0, duration: 1, text: 'Words' }] }],
  };

  it('loses nothing of our own, also when a library saves it anew', async () => {
    const read = await open('a.json', rich);
    const { text, warnings } = await read.write('b.otio');
    expect(warnings).toContainEqual(expect.stringMatching(/clips\[0\]: kept for Kinora alone: effect blur/));
    const sorted = JSON.parse(text, (_, value) =>
      value?.OTIO_SCHEMA ? Object.fromEntries(Object.entries({ ...value, color: null }).sort()) : value,
    );
    for (const again of [await open('b.otio'), await open('c.otio', sorted)])
      expect([again.cut, again.notes]).toEqual([read.cut, []]);
  });

  it("follows another program's edit, and keeps what that could not see", async () => {
    const edited = JSON.parse((await (await open('a.json', rich)).write('b.otio')).text);
    for (const { children } of edited.tracks.children.filter(({ name }) => name === 'story'))
      children[0].source_range.duration.value += 10;
    const { spans, clips, cut, notes } = await open('c.otio', edited);
    expect(spans).toEqual(['story a.mov 0+30', 'story b.mov 25+20', 'titles Hi 15+5']);
    expect(clips).toMatchObject([
      { id: 'a', effects: [{ type: 'blur' }] },
      { gain: -4, transition: { type: 'push', direction: 'up' } },
      { style: { size: 30 }, box: [0, 0, 100, 50] },
    ]);
    expect(cut).toMatchObject({
      timeline: rich.timeline,
      buses: rich.buses,
      tracks: [{ output: 'voice' }, {}],
      subtitles: [{ cues: [{ text: 'Words' }] }],
    });
    expect(notes).toEqual([expect.stringContaining('another program has changed this timeline')]);
  });

  it.each([
    ['{\n"OTIO_SCHEMA": "Timeline.1",\n"tracks": }', /a.otio:3:\d+: not valid JSON/],
    ['[]', /a.otio:1: this is not OpenTimelineIO/],
    [timeline([track([clip('a', null)])]), /a.otio:12: Clip "a": it has no length/],
    [
      timeline([track([clip('a', range(0, 5, 0))])]),
      /a.otio:12: Clip "a": source_range.duration must have a value and a rate/,
    ],
    [timeline([track([clip('a', range(0, -5))])]), /negative duration/],
    [timeline([track('none')]), /a.otio:8: Track: children must be a list/],
  ])('is refused with its line and the cause: %#', async (content, message) => {
    expect(await refusal('a.otio', content)).toMatch(message);
  });
});
