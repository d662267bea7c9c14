// Hands a film to the user's own ffmpeg. Nothing else depends on that program, or on fluent-ffmpeg.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Readable } from 'node:stream';
import { KinoraError } from '@kinora/common';
import { colorCodesOf } from '@kinora/vault';
import { containerFor } from '../delivery/containers.js';
import { chooseSoundCoding } from '../delivery/sound-codecs.js';
import type { OutputRequirements, RenderSource } from '../../render-source.js';
import { plainSlot, type OutputSlot, type SlotContext } from './output-slot.js';
import { y4mOf } from './raw-frames.js';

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

/** Copies each part, because a stream keeps what it is given for longer than the parts last. */
async function* copiesOf(parts: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  for await (const part of parts) yield Buffer.from(part);
}

async function encode(
  renderSource: RenderSource,
  context: SlotContext,
  program: string,
  args: readonly string[],
): Promise<void> {
  const { scheduler, signal, path, scratch } = context;
  const { picture, sound } = renderSource.format;
  // fluent-ffmpeg has one pipe, so the sound goes ahead by way of a file.
  const wav = join(scratch, 'sound.wav');
  const { settings } = chooseSoundCoding('float', sound);
  await scheduler.run(
    'writeSound',
    {
      run: renderSource.soundRun(renderSource.samples()),
      settings,
      path: wav,
      container: containerFor(wav, sound),
      chapters: [],
    },
    { signal },
  );

  const { default: ffmpeg } = await import('fluent-ffmpeg');
  const ending = new AbortController();
  const stop = signal ? AbortSignal.any([signal, ending.signal]) : ending.signal;
  const pictures = Readable.from(copiesOf(y4mOf(renderSource, { ...context, signal: stop })), { objectMode: false });
  // Y4M has no way to state colours.
  const { matrix, primaries, transfer } = colorCodesOf(picture);
  const tags = ['-colorspace', matrix, '-color_primaries', primaries, '-color_trc', transfer].map(String);
  const command = ffmpeg()
    .setFfmpegPath(program)
    .input(pictures)
    .inputOptions('-v', 'error', '-f', 'yuv4mpegpipe', ...tags)
    .input(wav)
    .output(path)
    // Arguments that are given one by one are passed on as they are.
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
          const logEnd = (log ?? '').trim().split('\n').slice(-LINES_SHOWN).join('\n').replaceAll(path, 'the output');
          const ffmpegError = new KinoraError(
            'external',
            'ffmpeg-failed',
            `ffmpeg failed: ${logEnd || error.message}`,
            error,
          );
          reject(signal?.aborted ? (signal.reason as Error) : failure ? KinoraError.from(failure) : ffmpegError);
        })
        .run();
    });
  } finally {
    stop.removeEventListener('abort', kill);
    ending.abort();
    pictures.destroy();
  }
}

export function externalSlot(requirements: OutputRequirements, args: readonly string[]): OutputSlot {
  const program = findFfmpeg();
  return plainSlot(requirements, (renderSource, context) => encode(renderSource, context, program, args), ['sound']);
}
