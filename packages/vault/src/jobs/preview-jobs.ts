// These jobs make proxies and waveforms in the background, so that footage is quick to look at.
import { writeFileSync } from 'node:fs';
import { PictureEncoder, type EncoderSettings } from '../libav/encoder.js';
import { Muxer, type PacketWriter } from '../libav/muxer.js';
import type { JobContext } from './job-context.js';
import { picturesOf, type PictureRun } from './picture-jobs.js';
import { blocksOf, type SoundRun } from './sound-jobs.js';

/** Writes a run as an MP4 file without sound. Its encoder must not reorder frames. */
export async function writeProxy(
  { run, settings, path }: { run: PictureRun; settings: EncoderSettings; path: string },
  context: JobContext,
): Promise<void> {
  using muxer = new Muxer(path, { muxer: 'mp4', options: {} });
  using encoder = new PictureEncoder(settings, run.type, run.fps, (packet) => write(packet, packet.pts));
  const write: PacketWriter = muxer.addPicture(encoder.stream, run.type, run.fps);
  muxer.start();
  for await (const picture of picturesOf(run, context)) encoder.write(picture);
  encoder.finish();
  muxer.finish();
}

/** Writes the lowest and the highest sample of each `step` samples, over all channels, as two signed bytes. */
export async function writeWaveform(
  { run, step, path }: { run: SoundRun; step: number; path: string },
  context: JobContext,
): Promise<void> {
  const peaks = new Int8Array(2 * Math.ceil(run.length / step));
  let position = 0;
  for await (const block of blocksOf(run, context)) {
    for (const channel of block) {
      for (let index = 0; index < channel.length; index++) {
        const level = Math.max(-127, Math.min(127, Math.round(127 * (channel[index] ?? 0))));
        const place = 2 * Math.floor((position + index) / step);
        if (level < (peaks[place] ?? 0)) peaks[place] = level;
        if (level > (peaks[place + 1] ?? 0)) peaks[place + 1] = level;
      }
    }
    position += block[0]?.length ?? 0;
  }
  writeFileSync(path, peaks);
}
