// What MLT's filters, titles and transitions show is what melt shows. One project holds all shots, one after another.
import { readFileSync } from 'node:fs';
import { count, ffmpeg, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { colour, filter, melt, playlist, producer, project, tracks, tractor, transition, use } from './mlt-projects.js';
import { workspace } from './workspace.js';

const { folder, path, write, renderFile } = workspace();
const FRAMES = 5;
const WIDTH = 160;
const HEIGHT = 96;
const CELL = 8;

const effect = (mlt_service, values = {}, zone = '') => filter(zone, { mlt_service, ...values });
const file = (resource, values = {}) => ({ resource, mlt_service: 'avformat', length: FRAMES, ...values });
const WIDE = file('wide.mov');
const CLEAR = { resource: '#00000000', mlt_service: 'color' };
const affine = (values) =>
  effect('affine', {
    background: 'color:#00000000',
    ...Object.fromEntries(Object.entries(values).map(([name, value]) => [`transition.${name}`, value])),
  });
const CENTRED = { halign: 'center', valign: 'middle' };
const TEXT = { argument: 'HEM', family: 'DejaVu Sans', weight: 750, fgcolour: '#ffffff00', bgcolour: '#00000000' };
const TITLE = `<kdenlivetitle width="160" height="96">
<item type="QGraphicsTextItem" z-index="1"><position x="16" y="8"/>
<content font="DejaVu Sans" font-weight="75" font-pixel-size="36" font-color="255,255,255,255" box-width="120" box-height="42">H&amp;M</content></item>
<item type="QGraphicsRectItem" z-index="0"><position x="8" y="24"/>
<content rect="0,0,128,48" brushcolor="200,0,0,255" penwidth="0" pencolor="0,0,0,0"/></item></kdenlivetitle>`;

/** Each shot is a producer and its filters. `over` has the properties of a transition that lays it over the ground. */
const SHOTS = {
  'a turned file': { source: file('wide.mov', { rotate: 90 }) },
  'a forced pixel shape': { source: file('small.mov', { force_aspect_ratio: 2 }) },
  'a moving transform': { filters: [effect('qtblend', { rect: '0=0 0 80 48 1;4=80 48 80 48 0.4' })] },
  'a stretch': { filters: [effect('qtblend', { rect: '16 8 48 80 1', distort: 1 })] },
  'a turn about the centre': {
    filters: [effect('qtblend', { rect: '40 24 80 48 1', rotation: 30, rotate_center: 1 })],
  },
  'a turn about the corner': { filters: [effect('qtblend', { rect: '64 8 80 48 1', rotation: 30 })] },
  'a transform of a transform': {
    filters: [effect('qtblend', { rect: '80 0 160 96 1' }), effect('qtblend', { rect: '0 48 80 48 1' })],
  },
  'a zone': { filters: [effect('qtblend', { rect: '0 0 80 48 1' }, 'in="2" out="3"')] },
  'a fit that does not enlarge': {
    source: file('small.mov'),
    filters: [affine({ rect: '0 0 160 96 1', fill: 0, ...CENTRED })],
  },
  'a zoom': { filters: [affine({ rect: '0=0 0 160 96 1;4=-160 -96 320 192 1', fill: 1, ...CENTRED })] },
  'a crop of the source': { filters: [effect('crop', { left: 64, bottom: 16 })] },
  'a crop of the frame': { filters: [effect('qtcrop', { rect: '16 16 96 48', color: '#00000000' })] },
  'a flip': { filters: [effect('avfilter.hflip')] },
  'a fade of opacity': { filters: [effect('brightness', { level: 1, alpha: '0=1;-1=0' }, 'out="4"')] },
  'a fade that starts before its clip': {
    filters: [effect('brightness', { level: 1, alpha: '0=1;-1=0' }, 'in="00:00:-0.080" out="4"')],
  },
  levels: { filters: [effect('avfilter.colorlevels', { 'av.rimin': 0.2, 'av.gimax': 0.7, 'av.bomax': 0.5 })] },
  'gamma and gain': { filters: [effect('lift_gamma_gain', { gamma_r: 1.8, gain_g: 0.6 })] },
  lightness: { filters: [effect('avfilter.hue', { 'av.b': -1, 'av.s': 0.5 })] },
  sepia: { filters: [effect('sepia', { u: 100, v: 150 })] },
  'a blend mode': { over: { mlt_service: 'qtblend', compositing: 13 } },
  'a composition': { over: { mlt_service: 'qtblend', rect: '0=0 0 80 48 1;4=64 32 96 58 0.5' } },
  'a text filter': {
    source: CLEAR,
    filters: [effect('dynamictext', { ...TEXT, size: 40, geometry: '0 0 160 96', ...CENTRED })],
  },
  'a text that is shrunk to fit, on footage': {
    filters: [effect('dynamictext', { ...TEXT, size: 96, geometry: '8 40 120 56', halign: 'left', valign: 'bottom' })],
  },
  'a title of Kdenlive': { source: { mlt_service: 'kdenlivetitle', xmldata: TITLE, length: FRAMES } },
  'another project as a clip': { source: { mlt_service: 'xml', resource: 'inner.mlt' } },
};

let ours;
let theirs;
let warnings;

beforeAll(async () => {
  const boxes =
    'drawbox=0:0:iw/2:ih/2:0xc04030:fill,drawbox=iw/2:ih/2:iw/2:ih/2:0x3050c0:fill,drawbox=iw/2:0:iw/4:ih/2:0xc0c0c0:fill';
  const coded = words`-frames:v ${FRAMES} -c:v libx264 -preset ultrafast -qp 0 -pix_fmt yuv420p -colorspace bt470bg`;
  const picture = `color=0x50a050:s=${WIDTH}x${HEIGHT}:r=25,${boxes}`;
  ffmpeg(words`-f lavfi -i ${picture} ${coded} ${path('wide.mov')} -s 48x48 ${coded} ${path('small.mov')}`);
  write(
    'inner.mlt',
    project([producer('id="a"', WIDE, effect('avfilter.vflip')), playlist('id="p"', {}, use('a', 0, FRAMES - 1))]),
  );

  const shots = Object.values(SHOTS);
  const last = shots.length * FRAMES - 1;
  const layings = shots.map(({ over = { mlt_service: 'qtblend' } }, at) =>
    transition(`in="${at * FRAMES}" out="${(at + 1) * FRAMES - 1}"`, { a_track: 0, b_track: 1, ...over }),
  );
  const services = [
    colour('ground', '#ff806040'),
    ...shots.map(({ source = WIDE, filters = [] }, at) => producer(`id="p${at}"`, source, ...filters)),
    playlist('id="low"', {}, use('ground', 0, last)),
    playlist('id="high"', {}, ...shots.map((_, at) => use(`p${at}`, 0, FRAMES - 1))),
    tractor('id="main"', {}, tracks('low', 'high'), ...layings),
  ];
  write('shots.mlt', project(services));
  melt(
    folder,
    'shots.mlt',
    words`avformat:melt.rgb f=rawvideo vcodec=rawvideo pix_fmt=rgb24 mlt_image_format=rgb an=1`,
  );
  theirs = readFileSync(path('melt.rgb'));
  ({ warnings } = await renderFile('shots.mlt', 'kinora.y4m', { cache: false }));
  ours = ffmpeg(words`-i ${path('kinora.y4m')} -pix_fmt rgb24 -f rawvideo -`);
});

/** Gives the largest difference between the mean colours of the two pictures' cells. */
function difference(frame) {
  const sums = new Map();
  for (const index of count(WIDTH * HEIGHT * 3)) {
    const pixel = Math.floor(index / 3);
    const cell = (Math.floor(pixel / WIDTH / CELL) * WIDTH + Math.floor((pixel % WIDTH) / CELL)) * 3 + (index % 3);
    const at = frame * WIDTH * HEIGHT * 3 + index;
    sums.set(cell, (sums.get(cell) ?? 0) + ours[at] - theirs[at]);
  }
  return Math.max(...[...sums.values()].map(Math.abs)) / CELL ** 2;
}

test('the film is as long as that of melt, and nothing is said to be lost', () => {
  expect([ours.length, warnings]).toEqual([theirs.length, '']);
});

// The edge of a shape or a letter may lie a pixel apart, which is an eighth of a cell.
test.each(Object.keys(SHOTS).map((name, at) => [name, at]))('%s', (name, at) => {
  const tolerance = /text|title/.test(name) ? 64 : 24;
  expect(Math.max(...count(FRAMES, at * FRAMES).map(difference))).toBeLessThan(tolerance);
});
