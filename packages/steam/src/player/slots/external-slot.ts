// Hands a film to the user's own ffmpeg. Nothing else depends on that program, or on fluent-ffmpeg.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Readable } from 'node:stream';
import { KinoraError } from '@kinora/common';
import { y4mFrameBytes, y4mHeader } from '@kinora/vault';
import { containerFor } from '../delivery/presets.js';
import { chooseSoundCoding } from '../delivery/sound-codecs.js';
import type { Demand, Feed } from '../feed.js';
import { plainSlot, type OutputSlot, type SlotContext } from './output-slot.js';
import { runOf } from './picture-slots.js';

/** Each worker must read past the other workers' runs, so they are as long as memory comfortably allows. */
const RUN_BYTES = 64e6;
const LINES_SHOWN = 6;

function findFfmpeg(): string {
  const name = process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg';
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return join(folder, name);
    } catch {
      continue;
    }
  }
  throw new KinoraError('config', 'no-ffmpeg', '--ffmpeg needs the program ffmpeg, and there is none on the PATH');
}

/** The film as Y4M. All workers render ahead of the reader, but by one run each and no more. */
async function* y4mOf(
  feed: Feed,
  { scheduler, onAdvance }: SlotContext,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const { picture, fps } = feed.format;
  const length = Math.max(1, Math.min(60, Math.floor(RUN_BYTES / y4mFrameBytes(picture))));
  const count = Math.ceil(feed.length / length);
  const memory: SharedArrayBuffer[] = [];
  const start = (index: number): Promise<Uint8Array> => {
    const frames = runOf(feed, index, length);
    const shared = (memory[index % scheduler.threads] ??= new SharedArrayBuffer(length * y4mFrameBytes(picture)));
    const target = new Uint8Array(shared, 0, (frames.end - frames.start) * y4mFrameBytes(picture));
    const run = scheduler
      .run('fillY4m', { run: feed.pictureRun(frames), target }, { signal, onAdvance })
      .then(() => target);
    run.catch(() => undefined);
    return run;
  };
  const ahead = Array.from({ length: Math.min(count, scheduler.threads) }, (_, index) => start(index));
  yield Buffer.from(y4mHeader(picture, fps));
  for (let next = ahead.length, run; (run = ahead.shift());) {
    // The pipe gets a copy, so that the memory can take the next run at once.
    const bytes = Buffer.from(await run);
    if (next < count) ahead.push(start(next++));
    yield bytes;
  }
}

async function encode(feed: Feed, context: SlotContext, program: string, args: readonly string[]): Promise<void> {
  const { scheduler, signal, path, scratch } = context;
  const { picture, sound } = feed.format;
  // fluent-ffmpeg has one pipe, so the sound goes ahead by way of a file.
  const wav = join(scratch, 'sound.wav');
  const { settings } = chooseSoundCoding('float', sound);
  await scheduler.run(
    'writeSound',
    { run: feed.soundRun(feed.samples()), settings, path: wav, container: containerFor(wav, sound), chapters: [] },
    { signal },
  );

  const { default: ffmpeg } = await import('fluent-ffmpeg');
  const ending = new AbortController();
  const stop = signal ? AbortSignal.any([signal, ending.signal]) : ending.signal;
  const pictures = Readable.from(y4mOf(feed, context, stop), { objectMode: false });
  // Y4M has no way to state colours.
  const tag = picture.matrix === 'bt709' ? 'bt709' : 'smpte170m';
  const tags = ['-colorspace', '-color_primaries', '-color_trc'].flatMap((option) => [option, tag]);
  const command = ffmpeg()
    .setFfmpegPath(program)
    .input(pictures)
    .inputOptions('-v', 'error', '-f', 'yuv4mpegpipe', ...tags)
    .input(wav)
    .output(path)
    // Given one by one, arguments are passed on as they are.
    .outputOptions('-threads', '0', ...args);
  const kill = (): void => void command.kill('SIGKILL');
  let failure: unknown;
  pictures.on('error', (thrown) => ending.abort((failure = thrown)));
  stop.addEventListener('abort', kill);
  try {
    await new Promise<void>((resolve, reject) => {
      command
        .on('start', () => stop.aborted && kill())
        .on('end', () => resolve())
        .on('error', (error, _, log) => {
          const said = (log ?? '').trim().split('\n').slice(-LINES_SHOWN).join('\n').replaceAll(path, 'the output');
          const own = new KinoraError('external', 'ffmpeg-failed', `ffmpeg failed: ${said || error.message}`, error);
          reject(signal?.aborted ? (signal.reason as Error) : failure ? KinoraError.from(failure) : own);
        })
        .run();
    });
  } finally {
    stop.removeEventListener('abort', kill);
    ending.abort();
    pictures.destroy();
  }
}

export function externalSlot(demand: Demand, args: readonly string[]): OutputSlot {
  const program = findFfmpeg();
  return plainSlot(demand, (feed, context) => encode(feed, context, program, args), ['sound']);
}
