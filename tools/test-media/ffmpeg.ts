// The system's ffmpeg makes the test media and reads Kinora's output: another build, and none of Kinora's code.
import { execFileSync, spawnSync } from 'node:child_process';

const MAX_OUTPUT = 2 ** 31;

/** Splits on spaces, except that each `${value}` stays one argument. */
export function words(parts: TemplateStringsArray, ...values: (string | number | readonly string[])[]): string[] {
  return parts.flatMap((part, at) => [...part.split(/\s+/).filter(Boolean), ...[values[at] ?? []].flat().map(String)]);
}

/** The tests' pictures are so small that handing them between threads costs more than decoding them. */
const ONE_THREAD = words`-filter_threads 1 -threads 1`;

export function ffmpeg(args: readonly string[], input?: Uint8Array): Buffer {
  const options = { input, maxBuffer: MAX_OUTPUT, stdio: 'pipe' } as const;
  return execFileSync('ffmpeg', words`-v error -y ${ONE_THREAD} ${args}`, options);
}

/** What ffmpeg complains of while it decodes a whole file. */
export function decodingErrors(path: string): string {
  const args = words`-v warning ${ONE_THREAD} -guess_layout_max 0 -err_detect +crccheck+bitstream+buffer -i ${`file:${path}`} -f null -`;
  const { stderr } = spawnSync('ffmpeg', args, { encoding: 'utf8' });
  // ffmpeg remarks on any HEVC stream whose depth of reordering grows, which the standard allows.
  return stderr.replace(/.*(video_delay is larger|upload a sample|message repeated).*\n/g, '');
}

export type Probed = Readonly<Record<string, string | number | undefined>>;

function ffprobe(path: string, args: readonly string[]): Record<string, Probed[] | undefined> {
  const json = execFileSync('ffprobe', ['-v', 'error', '-of', 'json', ...args, `file:${path}`], {
    maxBuffer: MAX_OUTPUT,
  });
  return JSON.parse(json.toString()) as Record<string, Probed[] | undefined>;
}

export function readStreams(path: string): Probed[] {
  return ffprobe(path, ['-show_streams']).streams ?? [];
}

export function readChapters(path: string): Probed[] {
  return ffprobe(path, ['-show_chapters']).chapters ?? [];
}

export function readPackets(path: string, stream: 'v' | 'a'): Probed[] {
  return ffprobe(path, words`-select_streams ${stream} -show_packets`).packets ?? [];
}

/** When each decoded frame is presented, in seconds. */
export function readFrameTimes(path: string, stream: 'v' | 'a'): number[] {
  const frames = ffprobe(path, words`-select_streams ${stream} -show_entries frame=best_effort_timestamp_time`).frames;
  return (frames ?? []).map((frame) => Number(frame.best_effort_timestamp_time));
}

/** Each different set of colour tags that a decoded frame has. */
export function readFrameTags(path: string): string[] {
  const fields = 'frame=color_range,color_space,color_primaries,color_transfer,chroma_location,sample_aspect_ratio';
  const frames = ffprobe(path, words`-select_streams v -show_entries ${fields}`).frames ?? [];
  return [...new Set(frames.map((frame) => JSON.stringify({ ...frame, side_data_list: undefined })))];
}

/** The fields of all side data that the container gives the picture stream, or that its first frame has. */
export function readSideData(path: string, of: 'stream' | 'frame'): Probed {
  const [first] = ffprobe(path, words`-select_streams v -read_intervals %+#1 ${`-show_${of}s`}`)[`${of}s`] ?? [];
  return Object.assign({}, ...((first?.side_data_list as unknown as Probed[] | undefined) ?? [])) as Probed;
}

/** The MD5 sum of each decoded frame. */
export function readFrameSums(path: string): string[] {
  const lines = ffmpeg(words`-i ${`file:${path}`} -map 0:v -vsync passthrough -f framemd5 -`)
    .toString()
    .split('\n');
  return lines.flatMap((line) => (line.startsWith('#') ? [] : (line.split(', ').at(5) ?? [])));
}
