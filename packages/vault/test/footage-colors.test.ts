// Footage of every matrix, range, gamut and transfer keeps its colours.
import { count, expectColor, ffmpeg, words } from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { frameType, workspace } from './workspace.js';

const { path, probe, renderShots } = workspace();

/** Renders the first frame of each file. */
const firstFrames = (sources, type) =>
  renderShots(
    sources.map((src) => ({ src, length: 1 })),
    { type },
  );

/** The weights of red and blue in luma. */
const WEIGHTS = { bt601: [0.299, 0.114], bt709: [0.2126, 0.0722], bt2020: [0.2627, 0.0593] };
function yuv([r, g, b], matrix, full = false, bits = 8) {
  const [kr, kb] = WEIGHTS[matrix];
  const y = kr * r + (1 - kr - kb) * g + kb * b;
  const unit = 2 ** (bits - 8);
  const top = 2 ** bits - 1;
  const chroma = (difference, k) => 128 * unit + ((full ? top : 224 * unit) * difference) / (2 * (1 - k));
  return [full ? top * y : unit * (16 + 219 * y), chroma(b - y, kb), chroma(r - y, kr)];
}

/** One frame of upright bars, with exactly these code values. */
function makeBars(name, [width, height], bars, bits, args) {
  const planes = count(3)
    .flatMap((plane) =>
      Array(height).fill(count(width).map((x) => Math.round(bars[Math.floor((x * bars.length) / width)][plane]))),
    )
    .flat();
  const raw = new Uint8Array((bits > 8 ? Uint16Array : Uint8Array).from(planes).buffer);
  ffmpeg(
    words`-f rawvideo -pix_fmt ${bits > 8 ? 'yuv444p10le' : 'yuv444p'} -s ${`${width}x${height}`} -i - -c:v libx264 -qp 0 -preset ultrafast ${args} ${path(name)}`,
    raw,
  );
  return name;
}

/** For each frame of a film, the code values in the middle of each bar. */
function readBars(film, bars) {
  const raw = ffmpeg(words`-i ${film} -vf ${`format=yuv444p,scale=${bars}:1:flags=neighbor`} -f rawvideo -`);
  return count(raw.length / bars / 3).map((frame) =>
    count(bars).map((bar) => count(3).map((plane) => raw[(frame * 3 + plane) * bars + bar])),
  );
}
const HD = frameType(320, 180, { matrix: 'bt709' });

describe('colours', () => {
  const COLORS = [
    [0, 0, 0],
    [1, 1, 1],
    [0.75, 0, 0],
    [0, 0.75, 0],
    [0, 0, 0.75],
    [0.8, 0.6, 0.5],
    [0.1, 0.7, 0.8],
    [0.5, 0.5, 0.5],
  ];
  const TAGS = { bt601: 'smpte170m', bt709: 'bt709', bt2020: 'bt2020nc' };

  test.each(['bt709', 'bt601'])(
    'of every matrix, range and depth are within 2 code values on a %s timeline',
    async (colorSpace) => {
      const sources = Object.keys(WEIGHTS).flatMap((matrix) =>
        [
          [false, 8],
          [true, 8],
          [false, 10],
          [true, 10],
        ].map(([full, bits]) =>
          makeBars(
            `${matrix}-${full}-${bits}.mp4`,
            [320, 180],
            COLORS.map((color) => yuv(color, matrix, full, bits)),
            bits,
            ['-x264-params', `colormatrix=${TAGS[matrix]}:fullrange=${full ? 'on' : 'off'}`],
          ),
        ),
      );
      sources.push(
        makeBars(
          'untagged-sd.mp4',
          [320, 180],
          COLORS.map((color) => yuv(color, 'bt601')),
          8,
          [],
        ),
        makeBars(
          'untagged-hd.mp4',
          [1280, 720],
          COLORS.map((color) => yuv(color, 'bt709')),
          8,
          [],
        ),
      );
      const frames = readBars(await firstFrames(sources, { ...HD, matrix: colorSpace }), COLORS.length);
      const worst = frames.map((bars) =>
        Math.max(
          ...bars.flatMap((bar, at) => bar.map((value, plane) => Math.abs(value - yuv(COLORS[at], colorSpace)[plane]))),
        ),
      );
      expect([frames.length, sources.filter((_, at) => worst[at] > 2)]).toEqual([14, []]);
    },
  );

  const TO_2020 = [
    [0.6274, 0.3293, 0.0433],
    [0.0691, 0.9195, 0.0114],
    [0.0164, 0.088, 0.8956],
  ];
  const widened = (light) => TO_2020.map((row) => row.reduce((sum, weight, at) => sum + weight * light[at], 0));
  const wide = (name, signals, transfer) =>
    makeBars(
      name,
      [320, 180],
      signals.map((signal) => yuv(signal, 'bt2020', false, 10)),
      10,
      words`-colorspace bt2020nc -color_primaries bt2020 -color_trc ${transfer}`,
    );

  test('of the BT.2020 gamut are brought into that of BT.709', async () => {
    const colors = [
      [0.7, 0.3, 0.3],
      [0.3, 0.7, 0.3],
      [0.3, 0.3, 0.7],
      [0.8, 0.6, 0.5],
    ];
    const src = wide(
      'gamut.mp4',
      colors.map((color) => widened(color.map((value) => value ** 2.4)).map((value) => value ** (1 / 2.4))),
      'bt2020-10',
    );
    const [bars] = readBars(await firstFrames([src], HD), 4);
    bars.forEach((bar, at) => expectColor(bar, yuv(colors[at], 'bt709'), 2));
  });

  // Both give the signal for red, green and blue light in cd/m², by BT.2100.
  const pq = (light) =>
    light.map((nits) => {
      const power = (nits / 10000) ** 0.1593017578125;
      return ((0.8359375 + 18.8515625 * power) / (1 + 18.6875 * power)) ** 78.84375;
    });
  const hlg = (light) => {
    // The system gamma of 1.2 acts on luminance, and so gives all three channels the same gain.
    const luminance = (0.2627 * light[0] + 0.678 * light[1] + 0.0593 * light[2]) / 1000;
    const gain = luminance > 0 ? luminance ** (1 / 1.2 - 1) : 0;
    return light.map((nits) => {
      const scene = (gain * nits) / 1000;
      return scene <= 1 / 12 ? Math.sqrt(3 * scene) : 0.17883277 * Math.log(12 * scene - 0.28466892) + 0.55991073;
    });
  };
  test.each([
    ['smpte2084', pq],
    ['arib-std-b67', hlg],
  ])('of HDR in %s keep their mid-tones, and highlights keep their order', async (transfer, encode) => {
    const greys = [0, 5, 26, 70, 203, 400, 1000].map((nits) => [nits, nits, nits]);
    const skin = [60, 35, 25];
    const src = wide(`${transfer}.mp4`, [...greys, widened(skin)].map(encode), transfer);
    const [bars] = readBars(await firstFrames([src], HD), 8);
    const sdr = (light) =>
      yuv(
        light.map((nits) => (nits / 203) ** (1 / 2.4)),
        'bt709',
      );
    for (const at of [0, 1, 2, 3]) expectColor(bars[at], sdr(greys[at]), 2);
    expectColor(bars[7], sdr(skin), 2);
    const [white, bright, peak] = bars.slice(4, 7).map(([luma]) => luma);
    expect([white > 195, bright > white + 5, peak > bright + 2, peak <= 235]).toEqual([true, true, true, true]);
    expect((await probe(src)).picture.type).toMatchObject({ transfer: encode.name, primaries: 'bt2020' });
  });
});
