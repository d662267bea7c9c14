import type { PictureType, SoundType } from '../stream/stream-type.js';
import { colorOptions } from './conversion.js';
import { FilterChain, type FilterStep } from './filter-chain.js';
import { Picture } from './picture.js';
import { ChannelMixer } from './resampler.js';

/** The pictures of a libavfilter source. Each lasts until the next is asked for. */
export function* generatePictures(steps: readonly FilterStep[], type: PictureType): Generator<Picture> {
  const conform = { w: type.width, h: type.height, ...colorOptions(type) };
  using chain = new FilterChain([...steps, ['scale', conform], ['format', { pix_fmts: type.format }], ['buffersink']]);
  for (let frame; (frame = chain.pull());) {
    using picture = new Picture(frame, type);
    yield picture;
  }
}

/** The sound of a libavfilter source, which must have the rate of `type`. */
export function* generateSound(steps: readonly FilterStep[], type: SoundType): Generator<readonly Float32Array[]> {
  using chain = new FilterChain([...steps, ['abuffersink']]);
  using mixer = new ChannelMixer(type.channels);
  for (let next; (next = chain.pull());) {
    using frame = next;
    yield mixer.mix(frame);
  }
}
