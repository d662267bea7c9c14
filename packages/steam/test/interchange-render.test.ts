// Other editors' timelines render the frames that they should.
import { mkdirSync, readFileSync } from 'node:fs';
import { count, ffmpeg, makeNumberedVideo, makeSound, readNumbers, readSound, words } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, it } from 'vitest';
import { chain, filter, melt, playlist, producer, project, tracks, tractor, transition, use } from './mlt-projects.js';
import { workspace } from './workspace.js';

const { folder, path, write, renderFile, inspectFile, convertFile, refusal } = workspace();

beforeAll(() => {
  mkdirSync(path('rushes/day 1'), { recursive: true });
  const tone = makeSound(path('tone.wav'), {
    seconds: 4,
    sampleRate: 48000,
    sample: (time) => 0.4 * Math.sin(2 * Math.PI * 1000 * time),
  });
  const intra = words`-c:v libx264 -preset ultrafast -g 1 -pix_fmt yuv420p`;
  makeNumberedVideo(path('A.mov'), { frames: 100, args: words`-i ${tone} ${intra} -c:a pcm_s16le` });
  makeNumberedVideo(path('B.mov'), { frames: 100, reel: 1, args: intra });
  makeNumberedVideo(path('C.mov'), { frames: 100, reel: 2, fps: 30, args: intra });
  makeNumberedVideo(path('rushes/day 1/tape7.mov'), {
    frames: 60,
    reel: 3,
    args: words`${intra} -timecode 10:00:00:00`,
  });
});

describe('an EDL', () => {
  const edl = [
    'TITLE: cut',
    '001 TAPE7 V C 10:00:01:00 10:00:01:05 01:00:00:00 01:00:00:05',
    '002 TAPE7 V C 10:00:00:10 10:00:00:16 01:00:00:05 01:00:00:08',
    'M2 TAPE7 050.0 10:00:00:10',
  ].join('\r\n');

  it('renders from the reels in a media folder, by their timecode and at their rate', async () => {
    await renderFile(write('cut.edl', edl), 'edl.y4m', { mediaDir: 'rushes' });
    expect(readNumbers(path('edl.y4m'))).toEqual([...count(5, 25), 10, 12, 14].map((frame) => 3 * 4096 + frame));
  });

  it('says which rate it assumed, and takes another', async () => {
    const { timeline, problems } = await inspectFile(write('cut.edl', edl));
    expect(timeline).toMatchObject({ fps: 24, frames: 8, timecode: '01:00:00:00' });
    expect(problems.map(({ message }) => message).join()).toContain('24 fps is assumed');
    await convertFile('cut.edl', 'cut.otio', { fps: '29.97' });
    expect(JSON.parse(readFileSync(path('cut.otio'), 'utf8')).global_start_time.rate).toBe(30000 / 1001);
  });

  it('is refused with its line and the cause', async () => {
    write('bad.edl', edl.replace('01:00:00:08', ''));
    expect(await refusal(() => renderFile('bad.edl', 'bad.y4m'))).toContain(
      'bad.edl:3: this event has 3 of its four timecodes',
    );
  });
});

describe('MLT XML gives the frames that melt gives', () => {
  const file = (resource) => ({ resource, mlt_service: 'avformat-novalidate', seekable: 1, length: 100 });
  const black = producer('id="black" in="0" out="999"', { length: 1000, resource: '0', mlt_service: 'color' });
  const layered = (b) => transition('', { a_track: 0, b_track: b, mlt_service: 'mix', always_active: 1, sum: 1 });

  /** The mean of each cell of each frame, and the level of the sound during each. */
  function measured(name) {
    const cells = ffmpeg(
      words`-i ${path(name)} -map 0:v -vf scale=4:4:flags=area,format=yuv444p,extractplanes=y -f rawvideo -`,
    );
    const sound = readSound(path(name));
    const levels = count(cells.length / 16).map(
      (frame) => Math.hypot(...sound.subarray(frame * 1920, (frame + 1) * 1920)) / Math.sqrt(1920),
    );
    return { numbers: readNumbers(path(name)), cells: [...cells], levels };
  }

  async function compare(name, services) {
    write(name, project(services));
    melt(folder, name, words`avformat:melt.mkv vcodec=ffv1 pix_fmt=yuv420p acodec=pcm_s16le`);
    await renderFile(name, 'kinora.mkv', { codec: 'ffv1', overwrite: true });
    const ours = measured('kinora.mkv');
    const theirs = measured('melt.mkv');
    expect(ours.numbers).toHaveLength(theirs.numbers.length);
    // A frame of a dissolve or a fade has no number, so its levels are compared. MLT fades to below black.
    const apart = ours.numbers.flatMap((_, frame) =>
      count(16, frame * 16).some((at) => Math.abs(ours.cells[at] - theirs.cells[at]) > 17)
        ? `${frame}: ${ours.numbers[frame]}, not ${theirs.numbers[frame]}`
        : [],
    );
    expect(apart).toEqual([]);
    return { ours, theirs };
  }

  it('as Shotcut writes it', async () => {
    const { ours, theirs } = await compare('shotcut.mlt', [
      playlist('id="main_bin"', { xml_retain: 1 }),
      black,
      playlist('id="background"', {}, use('black', 0, 84)),
      chain(
        'id="a" out="00:00:03.960"',
        file('A.mov'),
        filter('in="10" out="39"', { mlt_service: 'brightness', level: '00:00:00.000=0;00:00:00.200=1', alpha: 1 }),
        filter('in="10" out="39"', { mlt_service: 'volume', level: '0=-30;5=0' }),
        filter('', { mlt_service: 'volume', level: -6 }),
      ),
      chain('id="b" out="99"', file('B.mov')),
      chain('id="c"', { resource: 'C.mov' }),
      producer('id="slow"', { resource: '0.5:B.mov', mlt_service: 'timewarp', length: 200 }),
      producer('id="back"', { resource: '-2:B.mov', mlt_service: 'timewarp', length: 50 }),
      tractor(
        'id="mix" in="0" out="6"',
        { 'shotcut:transition': 'lumaMix' },
        '<track producer="a" in="33" out="39"/><track producer="b" in="20" out="26"/>',
        transition('out="6"', { a_track: 0, b_track: 1, mlt_service: 'luma' }),
        transition('out="6"', { a_track: 0, b_track: 1, mlt_service: 'mix', start: -1, accepts_blanks: 1 }),
      ),
      playlist(
        'id="v1"',
        { 'shotcut:name': 'V1' },
        use('a', '00:00:00.400', '00:00:01.280'),
        use('mix', 0, 6),
        use('b', 27, 39),
        '<blank length="00:00:00.160"/>',
        use('c', 11, 22),
        use('slow', 31, 42),
        use('back', 10, 17),
      ),
      playlist('id="v2"', {}, '<blank length="34"/>', use('b', 80, 83)),
      tractor(
        'id="main" in="0" out="84"',
        {},
        '<track producer="background"/><track producer="v1"/><track producer="v2"/>',
        layered(1),
        layered(2),
      ),
    ]);
    expect(ours.numbers.slice(6, 23)).toEqual(count(17, 16));
    expect(ours.numbers.slice(30, 79)).toEqual(theirs.numbers.slice(30, 79));
    for (const frame of [8, 15, 22]) expect(ours.levels[frame]).toBeCloseTo(theirs.levels[frame], 2);
    expect(ours.levels[0]).toBeLessThan(ours.levels[8] / 10);
  });

  it('with a mono sound at its level', async () => {
    makeSound(path('mono.wav'), {
      seconds: 1,
      channels: 1,
      sample: (time) => 0.4 * Math.sin(2 * Math.PI * 1000 * time),
    });
    const { ours, theirs } = await compare('mono.mlt', [
      chain('id="b" out="99"', file('B.mov')),
      chain('id="voice"', { resource: 'mono.wav' }),
      playlist('id="picture"', {}, use('b', 0, 4)),
      playlist('id="sound"', { hide: 1 }, use('voice', 0, 4)),
      tractor('', {}, tracks('picture', 'sound'), layered(1)),
    ]);
    expect([ours.levels[2], theirs.levels[2]]).toEqual([expect.closeTo(0.2, 2), expect.closeTo(0.2, 2)]);
  });

  it('as Kdenlive writes it', async () => {
    const mix = (range, reverse) =>
      transition(range, { a_track: 0, b_track: 1, mlt_service: 'luma', 'kdenlive:mixcut': 2, reverse });
    const track = (id, hide, ...inner) =>
      tractor(
        `id="${id}"`,
        { 'kdenlive:trackheight': 60 },
        `<track hide="${hide}" producer="${id}0"/><track hide="${hide}" producer="${id}1"/>`,
        ...inner,
      );
    const { ours, theirs } = await compare('film.kdenlive', [
      chain('id="a" out="99"', file('A.mov')),
      chain('id="b" out="99"', file('B.mov')),
      black,
      playlist(
        'id="sound0"',
        {},
        use('a', 20, 39, filter('in="30" out="39"', { mlt_service: 'volume', gain: 1, end: 0 })),
      ),
      playlist('id="sound1"'),
      track('sound', 'video', filter('', { mlt_service: 'volume', disable: 1, level: -20 })),
      playlist(
        'id="low0"',
        {},
        use('a', 20, 39),
        '<blank length="5"/>',
        use('a', 60, 79, filter('in="74" out="79"', { mlt_service: 'brightness', level: '0=1;-1=0', alpha: 1 })),
      ),
      playlist('id="low1"', {}, '<blank length="15"/>', use('b', 5, 19)),
      track('low', 'audio', mix('in="15" out="19"', 0), mix('in="25" out="29"', 1)),
      playlist(
        'id="high0"',
        {},
        '<blank length="3"/>',
        use('b', 50, 59, filter('', { mlt_service: 'brightness', level: '57=1;59=0.5' })),
      ),
      playlist('id="high1"'),
      track('high', 'audio'),
      tractor(
        'id="sequence" in="0" out="44"',
        {},
        ...['black', 'sound', 'low', 'high'].map((id) => `<track producer="${id}"/>`),
        layered(1),
        transition('in="3" out="7"', { a_track: 2, b_track: 3, mlt_service: 'luma' }),
      ),
      playlist('id="main_bin"', { xml_retain: 1 }, use('a', 0, 99)),
      tractor(
        'id="project" in="0" out="44"',
        { 'kdenlive:projectTractor': 1 },
        '<track producer="sequence" in="0" out="44"/>',
      ),
    ]);
    expect(ours.numbers.slice(20, 25)).toEqual(count(5, 4096 + 10));
    for (const frame of [5, 12, 14, 25]) expect(Math.abs(ours.levels[frame] - theirs.levels[frame])).toBeLessThan(0.03);
  });
});

it('converting names only the first of many missing files', async () => {
  const clips = count(30).map((at) => ({ src: `gone-${at}.mov`, duration: 1 }));
  const { warnings } = await convertFile(write('gone.json', { tracks: [{ clips }] }), 'gone.kinora');
  expect([warnings.match(/stays offline/g).length, warnings.includes('and 10 more')]).toEqual([20, true]);
});
