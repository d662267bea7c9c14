import { present } from '@kinora/common';
import { PictureFilter } from '../libav/converter.js';
import { PictureEncoder } from '../libav/encoder.js';
import { Muxer, type PacketWriter } from '../libav/muxer.js';
import type { Picture } from '../libav/picture.js';
import type { JobContext } from './job-context.js';
import { picturesOf, type PictureRun } from './picture-jobs.js';

/** Browsers slow a faster GIF down to 10 frames a second. */
const MAX_FPS = 50;

async function paletteOf(run: PictureRun, context: JobContext): Promise<Picture> {
  using filter = new PictureFilter(run.type, { ...run.type, width: 16, height: 16 }, [['palettegen']]);
  for await (const picture of picturesOf(run, context)) {
    filter.push(picture);
    // A filter works only when it is pulled.
    filter.pull();
  }
  filter.finish();
  return present(filter.pull(), 'a palette');
}

/** Goes through a run of BGRA frames twice: to fit one palette to them, and to write them with it. */
export async function writeGif({ run, path }: { run: PictureRun; path: string }, context: JobContext): Promise<void> {
  const step = Math.ceil(run.fps.num / run.fps.den / MAX_FPS);
  const type = { ...run.type, format: 'pal8' };
  const fps = { num: run.fps.num, den: run.fps.den * step };
  using palette = await paletteOf(run, context);
  using filter = new PictureFilter(run.type, type, [['paletteuse', { diff_mode: 'rectangle' }]], palette);
  using muxer = new Muxer(path, { muxer: 'gif', options: {} });
  using encoder = new PictureEncoder({ encoder: 'gif', options: {} }, type, fps, (packet) => write(packet, packet.pts));
  const write: PacketWriter = muxer.addPicture(encoder.stream, type, fps);
  const drain = (): void => {
    for (let next; (next = filter.pull());) {
      using indexed = next;
      encoder.write(indexed);
    }
  };
  muxer.start();
  let frame = 0;
  for await (const picture of picturesOf(run, context)) {
    if (frame++ % step === 0) filter.push(picture);
    drain();
  }
  filter.finish();
  drain();
  encoder.finish();
  muxer.finish();
}
