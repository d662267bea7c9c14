import { createWriteStream, existsSync, openSync, statSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { fileError, invalid, KinoraError, systemCode, type Rate } from '@kinora/common';
import { checkFixture, filesOf, type PlayOptions, type Viewer } from '@kinora/steam';
import { opaqueType, y4mHeader } from '@kinora/vault';
import { engineSubsystem, playOutSubsystem, readingSession, scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';

interface PlayFlags extends CommonOptions, PlayOptions {
  readonly sink?: string;
  readonly sound?: string;
  readonly range?: string;
  readonly speed: string;
  readonly loop?: boolean;
  readonly overwrite?: boolean;
}

/** This many frames may wait for a slow reader before a frame counts as late. */
const WAITING_FRAMES = 4;
const WAITING_SOUND_BYTES = 16e6;
const FRAME_MARK = Buffer.from('FRAME\n');

/** Opens an output stream. A pipe or a device needs no `overwrite`. */
function openSink(path: string, inputs: readonly string[], overwrite = false): Writable {
  if (path === '-') return process.stdout;
  try {
    const stats = existsSync(path) ? statSync(path) : undefined;
    const isSameFile = (input: string): boolean =>
      existsSync(input) && statSync(input).ino === stats?.ino && statSync(input).dev === stats.dev;
    if (inputs.some(isSameFile)) throw invalid('output-is-input', `cannot write ${path}: it is one of the inputs`);
    if (stats?.isFile() && !overwrite)
      throw invalid('output-exists', `${path} already exists; add --overwrite to replace it`);
    return createWriteStream(path, stats && !stats.isFile() ? {} : { fd: openSync(path, 'w') });
  } catch (thrown) {
    throw fileError(`cannot write ${path}`, thrown);
  }
}

/** Makes a viewer that writes to streams. `isPlaying` lets it leave out the frame that a paused playback shows. */
function streamViewer(
  pictures: Writable | undefined,
  sound: Writable | undefined,
  fps: Rate,
  isPlaying: () => boolean,
): Viewer {
  const freeBuffers: Buffer[] = [];
  let bufferCount = 0;
  let wroteHeader = false;
  return {
    picture: ({ data, depth, colorSpace: matrix, ...size }) => {
      if (!pictures || !isPlaying()) return true;
      if (!wroteHeader)
        pictures.write(y4mHeader(opaqueType(size, { format: depth === 10 ? 'yuv420p10le' : 'yuv420p', matrix }), fps));
      wroteHeader = true;
      const bytes =
        freeBuffers.pop() ?? (bufferCount++ < WAITING_FRAMES ? Buffer.concat([FRAME_MARK, data]) : undefined);
      bytes?.set(data, FRAME_MARK.length);
      if (bytes) pictures.write(bytes, () => freeBuffers.push(bytes));
      return bytes !== undefined;
    },
    sound: (channels) => {
      if (!sound) return;
      const interleaved = new Float32Array(channels.length * (channels[0]?.length ?? 0));
      for (const [channel, samples] of channels.entries()) {
        let position = channel;
        for (const sample of samples) {
          interleaved[position] = sample;
          position += channels.length;
        }
      }
      if (sound.writableLength > WAITING_SOUND_BYTES)
        sound.destroy(new KinoraError('external', 'io', 'nothing reads the sound'));
      else sound.write(new Uint8Array(interleaved.buffer));
    },
  };
}

export function play(host: Host, path: string, options: PlayFlags): Promise<void> {
  const speed = Number(options.speed);
  if (!speed) throw invalid('bad-option', `--speed takes a factor such as 2 or -1, found "${options.speed}"`);
  const piped = [options.sink, options.sound].filter((sink) => sink === '-').length;
  if (piped > 1) throw invalid('usage', 'only one of --sink and --sound can be standard output');
  if (piped > 0 && process.stdout.isTTY)
    throw invalid('usage', 'standard output is a terminal; pipe it into a player, as with | ffplay -');
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    const session = readingSession(environment, engine, path);
    const playOut = playOutSubsystem(environment, engine);
    return scriptSubsystem([session, playOut], async ({ use, signal }) => {
      const playable = use(session);
      const { fps } = checkFixture(playable.input, playable.fixture(options), host.notifications).format;
      const sinks = [options.sink, options.sound].map((sink) =>
        sink === undefined ? sink : openSink(sink, filesOf(playable.input), options.overwrite),
      );
      const controller = use(playOut).live.open(
        playable,
        streamViewer(sinks[0], sinks[1], fps, (): boolean => controller.state.playing),
        options,
      );
      controller.confine(options.range, options.loop ?? false);
      await controller.measured;
      await new Promise<void>((resolve, reject) => {
        // Ctrl-C, and a reader that has seen enough, are the usual ways to stop.
        signal.addEventListener('abort', () => resolve());
        for (const sink of sinks)
          sink?.on('error', (error) =>
            systemCode(error) === 'EPIPE' ? resolve() : reject(fileError('cannot write to the sink', error)),
          );
        controller.watch(({ playing }) => playing || resolve());
        controller.play(speed);
      });
      const { report, failures } = controller;
      controller.close();
      for (const sink of sinks) if (sink && sink !== process.stdout && !sink.destroyed) await finished(sink.end());
      const { delivered, late, dropped, gaps } = report;
      const result = { frames: delivered + late + dropped, delivered, late, dropped, gaps };
      const text = `${result.frames} frames: ${delivered} delivered, ${late} late, ${dropped} dropped; ${gaps} gaps in the sound`;
      if (options.json && piped === 0) print(options, result);
      else host.notifications.message({ severity: 'info', text: options.json ? JSON.stringify(result) : text });
      if (failures > 0) process.exitCode = 1;
    });
  });
}
