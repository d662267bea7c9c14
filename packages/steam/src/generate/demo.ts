// A small project whose footage libavfilter draws, so that it needs no download and no other program.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileError, rate } from '@kinora/common';
import type { FilterStep, Scheduler } from '@kinora/vault';
import { DEMO_CUT, DEMO_SUBTITLES } from './demo-cut.js';
import { containerFor } from '../player/export/delivery/containers.js';
import { chooseSoundCoding } from '../player/export/delivery/sound-codecs.js';
import { chooseCoding } from '../player/export/delivery/video-codecs.js';
import { writeWhole } from '../support/pending-file.js';
import { runBothOrCancel } from '../support/run-both.js';
import { completeFormat, outputFormat } from '../session/timeline-format.js';

const SECONDS = 6;
const FORMAT = outputFormat(completeFormat({ width: 1280, height: 720, fps: rate(30) }));
const END: FilterStep = ['trim', { duration: SECONDS }];

/** Gives the expression of a note that is struck twice a second, and walks through a chord. */
const chime = (hertz: number): string =>
  `0.25*exp(-7*mod(t,0.5))*sin(2*PI*${hertz}*(4+mod(floor(2*t),3))/4*mod(t,0.5))`;

const SHOTS: Readonly<Record<string, { picture: readonly FilterStep[]; hertz: number }>> = {
  'dawn.mp4': {
    picture: [
      [
        'gradients',
        { size: '320x180', rate: 30, c0: '0x1b2a6b', c1: '0xe8635a', c2: '0xffc46b', n: 3, seed: 7, speed: 0.01 },
      ],
      END,
    ],
    hertz: 262,
  },
  'fractal.mp4': {
    picture: [['mandelbrot', { size: '640x360', rate: 30, maxiter: 160, end_scale: 0.05, end_pts: 200 }], END],
    hertz: 349,
  },
  'clock.mp4': { picture: [['testsrc2', { size: '1280x720', rate: 30 }], END], hertz: 392 },
};

/** A white disc with a "play" triangle cut out, and soft edges. */
const BADGE: readonly FilterStep[] = [
  ['color', { color: 'white', size: '160x160' }],
  ['format', { pix_fmts: 'gbrap' }],
  [
    'geq',
    { r: '255', g: '255', b: '255', a: '255*clip(76-hypot(X-80,Y-80),0,1)*clip(max(58-X,abs(Y-80)-(122-X)*0.58),0,1)' },
  ],
];

/** Makes those of the demo's files that `folder` lacks. `existed` says that the demo has been made there before. */
export async function makeDemo(
  folder: string,
  scheduler: Scheduler,
  signal?: AbortSignal,
): Promise<{ cut: string; existed: boolean }> {
  const cut = join(folder, 'cut.yaml');
  const existed = ['cut.yaml', ...Object.keys(SHOTS)].every((name) => existsSync(join(folder, name)));
  try {
    mkdirSync(folder, { recursive: true });
  } catch (thrown) {
    throw fileError(`cannot make the folder ${folder}`, thrown);
  }
  const make = async (name: string, write: (path: string, scratch: string) => Promise<void> | void): Promise<void> => {
    const path = join(folder, name);
    if (!existsSync(path)) await writeWhole({ path, overwrite: false, inputs: [] }, write);
  };
  const shoot = async (path: string, scratch: string, picture: readonly FilterStep[], hertz: number): Promise<void> => {
    const tone: FilterStep = [
      'aevalsrc',
      { exprs: chime(hertz), sample_rate: FORMAT.sound.sampleRate, duration: SECONDS },
    ];
    const { codec, settings } = chooseCoding(
      'h264',
      {},
      { size: FORMAT.picture, depth: 8, video: undefined, alpha: false },
    );
    const chunk = { key: 'picture', path: join(scratch, 'picture') };
    const sound = { key: 'sound', path: join(scratch, 'sound') };
    await runBothOrCancel(
      signal,
      (signal) =>
        scheduler.run(
          'generateChunk',
          { steps: picture, type: FORMAT.picture, fps: FORMAT.fps, settings, chunk },
          { signal },
        ),
      (signal) =>
        scheduler.run(
          'generateTone',
          {
            steps: [tone],
            type: FORMAT.sound,
            settings: chooseSoundCoding('aac', FORMAT.sound).settings,
            chunk: sound,
          },
          { signal },
        ),
    );
    const film = { pieces: [{ chunk }], media: new Map(), sound: [sound], samples: SECONDS * FORMAT.sound.sampleRate };
    const coding = { codec, encoder: settings.encoder };
    await scheduler.run(
      'mux',
      { ...film, format: FORMAT, container: containerFor(path, FORMAT.sound), chapters: [], coding, path },
      { signal },
    );
  };
  const badge = { width: 160, height: 160, format: 'rgba', matrix: 'rgb', range: 'full', alpha: 'straight' } as const;
  const made = await Promise.allSettled([
    ...Object.entries(SHOTS).map(([name, { picture, hertz }]) =>
      make(name, (path, scratch) => shoot(path, scratch, picture, hertz)),
    ),
    make('badge.png', (path) => scheduler.run('generatePng', { steps: BADGE, type: badge, path }, { signal })),
    make('cut.yaml', (path) => writeFileSync(path, DEMO_CUT)),
    make('captions.srt', (path) => writeFileSync(path, DEMO_SUBTITLES)),
  ]);
  for (const outcome of made) if (outcome.status === 'rejected') throw outcome.reason;
  return { cut, existed };
}
