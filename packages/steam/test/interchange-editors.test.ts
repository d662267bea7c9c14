// What Resolve, Premiere and Shotcut put into the timelines that they export, and what they expect back.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { exchange, fcp, otio, range, tags, time } from './timelines.js';

const { path, open, refusal } = exchange();
const { clip, track, timeline } = otio;
const withoutIds = (effects) => effects.map(({ id, ...effect }) => effect);
const messages = (notes) => notes.map((note) => note.replace(/^\S+ /, ''));

describe("Resolve's OpenTimelineIO", () => {
  const group = (name, parameters, enabled = true) => ({
    OTIO_SCHEMA: 'Effect.1',
    effect_name: 'Resolve Effect',
    metadata: {
      Resolve_OTIO: {
        'Effect Name': name,
        Enabled: enabled,
        Parameters: Object.entries(parameters).map(([id, value]) => ({
          'Parameter ID': id,
          'Parameter Value': typeof value === 'object' ? 0 : value,
          'Default Parameter Value': 0,
          'Key Frames': typeof value === 'object' ? value : {},
        })),
      },
    },
  });

  it('has levels, opacity, zoom, blend modes and fades, and each other setting is a warning', async () => {
    const picture = [
      group('Transform', { transformationZoomX: 1.5, transformationZoomY: 1.5, transformationPan: 0.25 }),
      group('Composite', { opacity: { 2: { Value: 0 }, 8: { Value: 50 } }, 'composite mode': 5 }),
      group('Video Faders', { videoFaderIn: 4 }),
      group('Cropping', { cropLeft: 0.1, cropSoftness: 9 }),
      group('Lens Correction', { distortion: 0 }),
      group('Glow', {}),
      group('Blur', {}, false),
    ];
    const sound = [group('Fairlight Clip Volume and Fades', { volume: -12 })];
    const { clips, notes } = await open(
      'a.otio',
      timeline([
        track([clip('a', range(0, 24), { effects: picture, shutter: 90 })]),
        track([clip('b', range(0, 24), { effects: sound })], { kind: 'Audio' }),
      ]),
    );
    expect(clips).toMatchObject([
      {
        blend: 'screen',
        opacity: [
          { at: '2f', value: 0 },
          { at: '8f', value: 0.5 },
        ],
      },
      { gain: -12 },
    ]);
    expect(withoutIds(clips[0].effects)).toEqual([
      { type: 'transform', scale: 1.5, x: 480 },
      { type: 'crop', left: 0.1 },
      { type: 'fade', in: '4f' },
    ]);
    expect(messages(notes)).toEqual([
      'kept, but not applied: field shutter',
      'kept, but not applied: cropSoftness of effect Cropping',
      'kept, but not applied: effect Glow',
      'this timeline states no size, so positions are for 1920×1080 pixels',
    ]);
  });

  it('has titles', async () => {
    const title = group('Rich Text', { 'title blob': '' }).metadata.Resolve_OTIO;
    title.Parameters[0]['Title HTML'] = '<p><span style="font-size:96pt; color:#ff0000;">Tom &amp; Jo</span></p>';
    const media_reference = { OTIO_SCHEMA: 'GeneratorReference.1', parameters: { Resolve_OTIO: [title] } };
    const { clips } = await open('a.otio', timeline([track([clip('a', range(0, 24), { media_reference })])]));
    expect(clips[0]).toMatchObject({ text: 'Tom & Jo', style: { size: 96, color: '#ff0000' } });
  });

  it.each([
    [-1, { Resolve_OTIO: {} }, '59f'],
    [-2, {}, '79f'],
    // An EDL states the first frame that is shown, and so did the first release.
    [-1, { cmx_3600: {} }, '40f'],
    [-1, { kinora: { id: 'a' } }, '40f'],
  ])('states the lowest frame of a reversed clip: %d %j', async (time_scalar, metadata, first) => {
    const effects = [{ OTIO_SCHEMA: 'LinearTimeWarp.1', time_scalar }];
    const reversed = clip('a', range(40, 20), { metadata, effects }, range(0, 100));
    expect((await open('a.otio', timeline([track([reversed])]))).clips[0].in).toBe(first);
  });
});

it("Premiere's OpenTimelineIO has levels and opacity, and each other setting is a warning", async () => {
  const effect = (MatchName, ...Parameters) => ({
    OTIO_SCHEMA: 'Effect.1',
    effect_name: MatchName,
    metadata: { PremierePro_OTIO: { MatchName, Parameters } },
  });
  const keys = [10, 14].map((frame, at) => ({ Position: time(frame), Value: at * 80 }));
  const opacity = effect('AE.ADBE Opacity', { ID: 1, Keyframes: keys });
  const volume = effect('Internal Volume Stereo', { ID: 1, StartValue: { Value: 0.1 } });
  const { clips, notes } = await open(
    'a.otio',
    timeline([
      track([clip('a', range(10, 24), { effects: [opacity, effect('Lumetri')] })]),
      track([clip('b', range(0, 24), { effects: [volume] })], { kind: 'Audio' }),
    ]),
  );
  expect(clips).toMatchObject([
    {
      opacity: [
        { at: '0f', value: 0 },
        { at: '4f', value: 0.8 },
      ],
    },
    { gain: -5 },
  ]);
  expect(messages(notes)).toEqual(['kept, but not applied: effect Lumetri']);
});

it('the length of a clip that is retimed for Premiere is said to be a guess', async () => {
  const effects = [{ OTIO_SCHEMA: 'LinearTimeWarp.1', time_scalar: 2 }];
  const fast = clip('a', range(0, 24), { effects, metadata: { PremierePro_OTIO: {} } });
  const { spans, notes } = await open('a.otio', timeline([track([fast])]));
  expect([spans, notes]).toEqual([['V1 a 0+24'], [expect.stringContaining('taken for its length on the timeline')]]);
});

describe('a range of an OpenTimelineIO track', () => {
  it('is where the track starts in the record, if it was made of an EDL', async () => {
    const recorded = (start, name, kind) =>
      track([clip(name, range(0, 48))], { source_range: range(-start, 48), kind });
    const read = await open('a.otio', timeline([recorded(86400, 'a', 'Video'), recorded(86412, 'b', 'Audio')]));
    expect([read.spans, read.timeline.timecode]).toEqual([['V1 a 0+48', 'A1 b 12+48'], '01:00:00:00']);
  });

  it('keeps the part of a transition that it cuts into', async () => {
    const children = [clip('a', range(0, 10)), otio.dissolve(4, 4), clip('b', range(10, 10))];
    const { clips } = await open('a.otio', timeline([track(children, { source_range: range(0, 9) })]));
    expect(clips[1].transition).toEqual({ type: 'dissolve', duration: '3f', tail: '5f' });
  });
});

describe('an .otioz', () => {
  /** Makes a zip file whose members are stored as they are. */
  function zip(members) {
    const numbers = (...values) => Buffer.from(new Uint32Array(values).buffer);
    let body = Buffer.alloc(0);
    const directory = Object.entries(members).map(([name, text]) => {
      const sizes = numbers(crc32(text), text.length, text.length, name.length);
      const entry = [numbers(0x02014b50, 0, 0, 0), sizes, Buffer.alloc(10), numbers(body.length), Buffer.from(name)];
      body = Buffer.concat([body, numbers(0x04034b50), Buffer.alloc(10), sizes, Buffer.from(name + text)]);
      return Buffer.concat(entry);
    });
    const listing = Buffer.concat(directory);
    const end = numbers(0x06054b50, 0, directory.length * 0x10001, listing.length, body.length);
    return Buffer.concat([body, listing, end, Buffer.alloc(2)]);
  }
  const content = JSON.stringify(timeline([track([clip('a', range(0, 48))])]));

  it('is unpacked into its own folder and nowhere else, also if it was zipped anew', async () => {
    const { spans, notes } = await open('a.otioz', zip({ 'film/content.otio': content, '../note.txt': 'hello' }));
    const folder = notes[0].split(' ').at(-1);
    expect([spans, readFileSync(path(`${folder}/note.txt`), 'utf8')]).toEqual([['V1 a 0+48'], 'hello']);
    expect(existsSync(path('note.txt'))).toBe(false);
  });

  it.each([
    [zip({ 'version.txt': '1.0.0' }), 'b.otioz: this zip file has no content.otio'],
    [zip({ 'content.otio': content }).subarray(0, 99), 'b.otioz: this is not a whole zip file'],
    [zip({ 'content.otio': content }).fill('x', 60, 61), 'content.otio is damaged'],
  ])('is refused with the cause: %#', async (bytes, cause) => {
    expect(await refusal('b.otioz', bytes)).toContain(cause);
  });
});

describe('an EDL', () => {
  const event = '001 AX V C 00:00:01:00 00:00:03:00 01:00:00:00 01:00:02:00';

  it("of Resolve's markers gives labels, and no clips", async () => {
    const edl = [
      '001 001 V C 01:00:02:00 01:00:02:01 01:00:02:00 01:00:02:01',
      ' |C:ResolveColorBlue |M:First chapter |D:1',
      '002 001 V C 01:00:09:00 01:00:09:01 01:00:09:00 01:00:09:01',
      '2 takes |C:ResolveColorMint |M:Second chapter |D:50',
    ];
    const { labels, clips, cut } = await open('a.edl', edl.join('\n'), { fps: 25 });
    expect([labels, clips]).toEqual([['First chapter 50', 'Second chapter 225'], []]);
    expect(cut.labels[1]).toMatchObject({
      duration: '50f',
      metadata: { interchange: { color: 'GREEN', comment: '2 takes' } },
    });
  });

  it('may have no-break spaces', async () => {
    const pasted = `${event}\n* FROM CLIP NAME: my shot.mov`.replaceAll(' ', '\xa0');
    expect((await open('a.edl', pasted, { fps: 25 })).spans).toEqual(['V1 my shot.mov 0+50']);
  });

  it("names each clip of Shotcut's dissolve under its own line", async () => {
    const edl = [
      '001 one V C 00:00:00:00 00:00:02:00 00:00:00:00 00:00:02:00',
      '* FROM CLIP NAME: one.mp4',
      '001 two V D 025 00:00:00:00 00:00:01:00 00:00:02:00 00:00:03:00',
      '* FROM CLIP NAME: two.mp4',
    ];
    const { spans } = await open('a.edl', edl.join('\n'), { fps: 25 });
    expect(spans).toEqual(['V1 one.mp4 0+75', 'V1 two.mp4 50+25']);
  });

  it('has levels, and a line that is not understood is a warning', async () => {
    const edl = [event.replace(' V ', ' A '), '* AUDIO LEVEL AT 00:00:01:00 IS -6.00 DB (REEL AX A1)', 'GPI 4'];
    const { clips, notes } = await open('a.edl', edl.join('\n'), { fps: 25 });
    expect([clips[0].gain, notes]).toEqual([
      -6,
      ['a.edl:3: kept as a comment: a line that Kinora does not know: GPI 4'],
    ]);
  });

  it.each([
    ['047.6', '00:00:08:23'],
    ['047.6', '00:00:08:22'],
    ['000.0', '00:00:06:01'],
  ])('keeps the source out of a speed line: %s %s', async (speed, out) => {
    const edl = `001 R V C 00:00:06:00 ${out} 01:00:00:00 01:00:01:12\nM2 R ${speed} 00:00:06:00`;
    expect((await (await open('a.edl', edl)).write('b.edl')).text).toContain(`00:00:06:00 ${out} 01:00:00:00`);
  });

  it('is written with comments that Premiere takes, and ends a speed after its last frame', async () => {
    const clips = [{ src: '/media/a.mov', duration: '10f', speed: 1.25, audio: false }];
    const { text } = await (await open('a.json', { tracks: [{ clips }] })).write('b.edl');
    expect(text.replace(/ +/g, ' ')).toContain(
      [
        '001 AX V C 00:00:00:00 00:00:00:12 00:00:00:00 00:00:00:10',
        'M2 AX 037.5 00:00:00:00',
        '* FROM CLIP NAME: a.mov',
        '* SOURCE FILE: /media/a.mov',
        '* OTIO REFERENCE FROM: /media/a.mov',
      ].join('\n'),
    );
  });
});

it('Final Cut Pro 7 XML has titles, and each setting that is not understood is a warning', async () => {
  const parameters = fcp.filter('Text', { str: 'Hello', fontstyle: 2, fonttrack: 5 }).replace(/<\/?filter>/g, '');
  const title = `<generatoritem>${tags({ start: 0, end: 9, in: 0, out: 9 })}${parameters}</generatoritem>`;
  const shot = fcp.item('a', [9, 20, 0, 11], fcp.file('a'), tags({ alphatype: 'black', stereo3d: 'none' }));
  const { clips, notes } = await open('a.xml', fcp.document(fcp.sequence('s', [[title, shot]])));
  expect(clips[0]).toMatchObject({ text: 'Hello', style: { bold: true } });
  expect(messages(notes)).toEqual([
    'not carried over: parameter fonttrack of Text',
    'not carried over: <alphatype> of a clipitem',
  ]);
});

describe("a track's syncLock, and the lead and tail of a transition", () => {
  const transition = { type: 'dissolve', duration: '4f', lead: '2f', tail: '10f' };
  const clips = [
    { src: '/media/a.mov', duration: '20f' },
    { src: '/media/b.mov', in: '9f', duration: '20f', transition },
  ];
  const film = { tracks: [{ syncLock: false, clips }] };

  it.each([
    ['otio', transition, false, ['lead and tail', 'syncLock']],
    ['xml', transition, undefined, ['syncLock']],
    ['edl', { type: 'dissolve', duration: '4f' }, undefined, ['lead and tail', 'syncLock']],
    ['fcpxml', { type: 'dissolve', duration: '4f' }, undefined, ['lead and tail', 'syncLock']],
  ])('are carried or reported in %s', async (format, kept, syncLock, reported) => {
    const { warnings } = await (await open('a.json', film)).write(`b.${format}`);
    expect(warnings).toEqual(reported.map((what) => expect.stringContaining(what)));
    const { cut, clips: read } = await open(`b.${format}`);
    expect([read[1].transition, cut.tracks[0].syncLock]).toEqual([kept, syncLock]);
  });

  it('outlast the edit of an OpenTimelineIO file by another program', async () => {
    const { text } = await (await open('a.json', film)).write('b.otio');
    writeFileSync(path('b.otio'), JSON.stringify({ ...JSON.parse(text), name: 'changed' }));
    const { cut, clips: read } = await open('b.otio');
    expect([cut.name, read[1].transition, cut.tracks[0].syncLock]).toEqual(['changed', transition, false]);
  });
});
