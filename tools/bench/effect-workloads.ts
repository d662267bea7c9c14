// These edits have effects, and are stated for Kinora and for melt.
import { words } from '../test-media/ffmpeg.js';
import type { Workload } from './workloads.js';

const timeline = { width: 1920, height: 1080, fps: 30 };

const moving = (from: number, to: number, frames: number): object[] => [
  { at: 0, value: from },
  { at: `${frames - 1}f`, value: to },
];

const TITLES = ['A morning with the cockatoo', 'Filmed on location'];

/** 360 frames: graded footage, an inset that moves and grows throughout, and two titles one after the other. */
export const graded: Workload = {
  name: 'graded',
  cut: {
    kinora: 1,
    timeline,
    tracks: [
      {
        clips: [
          {
            src: 'A.mp4',
            in: '30f',
            duration: '360f',
            effects: [
              { type: 'lift-gamma-gain', gamma: 1.2, gainRed: 1.08, gainBlue: 0.92 },
              { type: 'saturation', amount: 1.3 },
            ],
          },
        ],
      },
      {
        clips: [
          {
            src: 'B.mp4',
            in: '90f',
            duration: '360f',
            audio: false,
            box: [moving(1340, 900, 360), moving(60, 200, 360), moving(480, 800, 360), moving(270, 450, 360)],
          },
        ],
      },
      { clips: TITLES.map((text) => ({ text, duration: '180f', style: { size: 72, outline: 3, valign: 'bottom' } })) },
    ],
  },
  melt: words`A.mp4 in=30 out=389
    -attach lift_gamma_gain gamma_r=1.2 gamma_g=1.2 gamma_b=1.2 gain_r=1.08 gain_b=0.92 -attach avfilter.hue av.s=1.3
    -video-track B.mp4 in=90 out=449
    -video-track ${TITLES.flatMap((text) => words`pango: ${`text=${text}`} ${'family=DejaVu Sans'} size=72 outline=3 olcolour=0x000000ff out=179`)}
    -transition composite a_track=0 b_track=1 ${'geometry=0=1340/60:480x270;359=900/200:800x450'} fill=1
    -transition composite a_track=0 b_track=2 geometry=0/0:1920x1026 fill=0 halign=c valign=b`,
};

/** Six photos of 3 s that fill the frame, each panned and zoomed by a fifth, with dissolves of 1 s: 390 frames. */
export function panAndZoom(photos: readonly string[]): Workload {
  const clips = photos.map((src, index) => ({
    src,
    duration: '90f',
    fit: 'fill',
    effects: [{ type: 'transform', scale: moving(1, 1.2, 90), x: moving(0, -96, 90) }],
    ...(index > 0 && { transition: { duration: '30f' } }),
  }));
  // qtblend is three times as fast as the affine filter.
  const move = ['-attach', 'qtblend', 'rect=0=0 -180 1920 1440 1;89=-288 -324 2304 1728 1'];
  return {
    name: 'pan-and-zoom',
    qt: true,
    cut: { kinora: 1, timeline, tracks: [{ clips }] },
    melt: photos.flatMap(
      (photo, index) => words`${photo} out=89 ${move} ${index > 0 ? words`-mix 30 -mixer luma` : []}`,
    ),
  };
}
