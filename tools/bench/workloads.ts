// Each workload is one edit, stated three times: for Kinora, for ffmpeg and for melt.
import { availableParallelism } from 'node:os';
import { words } from '../test-media/ffmpeg.js';

export interface Workload {
  readonly name: string;
  readonly cut: object;
  /** Inputs and a filter graph that ends in [v] and [a]. There are none where only melt is raced. */
  readonly ffmpeg?: readonly string[];
  readonly melt: readonly string[];
  /** Whether melt uses its Qt module, which must then be told that there is no screen. */
  readonly qt?: true;
}

const timeline = { width: 1920, height: 1080, fps: 30 };

/** The three shots of the cuts workload, in frames. */
export const CUTS = [
  { shot: 'A', first: 45, frames: 250 },
  { shot: 'B', first: 104, frames: 230 },
  { shot: 'A', first: 347, frames: 240 },
] as const;

/** The tracks of the cuts workload, on the files that `fileOf` names. */
export function cutsTracks(fileOf: (shot: 'A' | 'B') => string): object[] {
  const clips = CUTS.map(({ shot, first, frames }) => ({ src: fileOf(shot), in: `${first}f`, duration: `${frames}f` }));
  return [{ clips }];
}

export const cuts: Workload = {
  name: 'cuts',
  cut: { kinora: 1, timeline, tracks: cutsTracks((shot) => `${shot}.mp4`) },
  ffmpeg: words`-ss 1.5 -t 8.333 -i A.mp4 -ss 3.4666 -t 7.666 -i B.mp4 -ss 11.5666 -t 8 -i A.mp4
    -filter_complex concat=n=3:v=1:a=1[v][a]`,
  melt: words`A.mp4 in=45 out=294 B.mp4 in=104 out=333 A.mp4 in=347 out=586`,
};

/** The layers edit, `times` times in a row. The inset moves each time, so that no frame comes twice. */
export function layersCut(times: number): object {
  const repeated = (...clips: object[]): { clips: object[] } => ({
    clips: Array.from({ length: times }, () => clips).flat(),
  });
  const dissolve = { type: 'dissolve', duration: '60f' };
  return {
    kinora: 1,
    timeline,
    tracks: [
      repeated(
        { src: 'A.mp4', in: '30f', duration: '210f' },
        { src: 'B.mp4', in: '90f', duration: '210f', transition: dissolve },
      ),
      {
        clips: Array.from({ length: times }, (_, repeat) => ({
          src: 'A.mp4',
          in: '240f',
          duration: '360f',
          box: [1240 - 2 * repeat, 60, 640, 360],
          audio: false,
        })),
      },
      repeated({ src: 'lower-third.png', duration: '360f' }),
    ],
  };
}

const reel = (shot: number): string => (shot % 2 ? 'B.mp4' : 'A.mp4');

/** 60 s: six shots with dissolves, each under an inset and, for 3 s, a lower third. No frame can be copied. */
export function compositedCut({ trim = 0, opacity = 1 } = {}): object {
  const shots = [0, 1, 2, 3, 4, 5];
  const length = (shot: number): number => (shot === 0 ? 300 - trim : 330);
  const story = shots.map((shot) => ({
    id: `shot${shot}`,
    src: reel(shot),
    in: `${17 + 43 * shot}f`,
    duration: `${length(shot)}f`,
    ...(shot > 0 && { transition: { duration: '30f' } }),
  }));
  const insets = shots.map((shot) => ({
    src: reel(shot + 1),
    in: `${50 * shot}f`,
    at: { start: `shot${shot}`, offset: shot > 0 ? '30f' : 0 },
    duration: `${Math.min(300, length(shot))}f`,
    box: [1240, 60, 640, 360],
    audio: false,
  }));
  const thirds = shots.map((shot) => ({
    src: 'lower-third.png',
    at: { start: `shot${shot}`, offset: '2s' },
    duration: '3s',
    opacity: shot === 2 ? opacity : 1,
  }));
  return { kinora: 1, timeline, tracks: [story, insets, thirds].map((clips) => ({ clips })) };
}

/** Shots of 10 s, which start anywhere between key frames. */
export function longCut(minutes: number): object {
  const clips = Array.from({ length: 6 * minutes }, (_, shot) => ({
    src: reel(shot),
    in: `${(shot * 37) % 300}f`,
    duration: '300f',
  }));
  return { kinora: 1, timeline, tracks: [{ clips }] };
}

/** This graph is tuned as an expert would tune it: only the overlap goes through xfade, which works in 4:4:4. */
const LAYERS_GRAPH = [
  '[0:v]split[a1][a2]',
  '[a1]trim=end_frame=150[head]',
  '[a2]trim=start_frame=150,setpts=PTS-STARTPTS,format=yuv420p[from]',
  '[1:v]split[b1][b2]',
  '[b1]trim=end_frame=60,format=yuv420p[to]',
  '[b2]trim=start_frame=60,setpts=PTS-STARTPTS[tail]',
  '[from][to]xfade=duration=2:offset=0,format=yuv420p[mix]',
  '[head][mix][tail]concat=n=3,fps=30[story]',
  '[2:v]scale=640:360[inset]',
  '[3:v]scale=out_color_matrix=bt709,format=yuva420p[third]',
  '[story][inset]overlay=1240:60[two]',
  '[two][third]overlay[v]',
  '[0:a][1:a]acrossfade=d=2[a]',
];

export const layers: Workload = {
  name: 'layers',
  cut: layersCut(1),
  ffmpeg: words`-ss 1 -t 7 -i A.mp4 -ss 3 -t 7 -i B.mp4 -ss 8 -t 12 -i A.mp4 -i lower-third.png -filter_complex ${LAYERS_GRAPH.join(';')}`,
  melt: words`A.mp4 in=30 out=239 B.mp4 in=90 out=299 -mix 60 -mixer luma -mixer mix:-1
    -video-track A.mp4 in=240 out=599 -video-track lower-third.png out=359
    -transition composite a_track=0 b_track=1 geometry=1240/60:640x360 fill=1 -transition composite a_track=0 b_track=2`,
};

/** Twelve photos of 4 s, with dissolves of 1 s: 1,110 frames. */
export function slideshow(photos: readonly string[]): Workload {
  const fit =
    'scale=1440:1080:out_color_matrix=bt709:out_range=tv,format=yuv420p,pad=1920:1080:240:0,loop=119:1,setpts=N/30/TB,fps=30';
  const graph = [
    ...photos.map((_, index) => `[${index}:v]${fit}[${index === 0 ? 'x' : 'p'}${index}]`),
    ...photos
      .slice(1)
      .map((_, index) => `[x${index}][p${index + 1}]xfade=duration=1:offset=${3 * (index + 1)}[x${index + 1}]`),
    `[x${photos.length - 1}]format=yuv420p[v]`,
    `anullsrc=r=48000,atrim=0:${3 * photos.length + 1}[a]`,
  ];
  const clips = photos.map((src, index) => ({
    src,
    duration: '120f',
    ...(index > 0 && { transition: { duration: '30f' } }),
  }));
  return {
    name: 'slideshow',
    cut: { kinora: 1, timeline, tracks: [{ clips }] },
    ffmpeg: [...photos.flatMap((photo) => ['-i', photo]), '-filter_complex', graph.join(';')],
    melt: photos.flatMap((photo, index) =>
      index === 0 ? words`${photo} out=119` : words`${photo} out=119 -mix 30 -mixer luma`,
    ),
  };
}

export function ffmpegCommand({ ffmpeg = [] }: Workload, output: string): string[] {
  const coding = output.endsWith('.y4m')
    ? words`-map [v] -pix_fmt yuv420p ${output} -map [a] -f null -`
    : words`-map [v] -map [a] -c:v libx264 -preset veryfast -crf 20 -c:a aac ${output}`;
  return words`ffmpeg -v error -y ${ffmpeg} ${coding}`;
}

export function meltCommand({ melt, qt }: Workload, output: string): string[] {
  const coding = output.endsWith('.y4m')
    ? words`f=yuv4mpegpipe vcodec=wrapped_avframe pix_fmt=yuv420p an=1`
    : words`vcodec=libx264 preset=veryfast crf=20 acodec=aac`;
  const offscreen = qt ? words`env DISPLAY=none QT_QPA_PLATFORM=offscreen` : [];
  return words`${offscreen} melt -silent -profile atsc_1080p_30 ${melt} -consumer ${`avformat:${output}`} ${coding} ${`real_time=-${availableParallelism()}`}`;
}
