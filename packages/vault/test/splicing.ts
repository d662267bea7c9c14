// Joins copied runs and encoded chunks into a film of pictures alone, as the film slot and the mux job do.
import { DescriptorPool } from '../src/file-mapping/descriptor-pool.js';
import { keyPacketsIn, runFrom } from '../src/copy/copy-runs.js';
import { surveyKeyFrames } from '../src/jobs/survey-job.js';
import { locateFile } from '../src/file-mapping/file-ref.js';
import { MappedFile } from '../src/file-mapping/mapped-file.js';
import { pictureChunk } from '../src/jobs/picture-jobs.js';
import { PictureTrack } from '../src/jobs/picture-track.js';
import { PictureDecoder } from '../src/libav/decoder.js';
import { Muxer } from '../src/libav/muxer.js';
import { PacketCursor } from '../src/media/packet-cursor.js';
import { probe } from '../src/media/probe.js';

const descriptors = new DescriptorPool();
const checkpoint = () => undefined;

export const BT709 = {
  colorSpace: 1,
  colorPrimaries: 1,
  colorTrc: 1,
  colorRange: 1,
  chromaLocation: 1,
  pixelAspect: { num: 1, den: 1 },
};

/** Surveys a file from a frame on. `run` gives the copy from its nth surveyed key frame, up to a frame or the end. */
export async function surveyed(path, from = 0) {
  const media = await probe(locateFile([path]), descriptors, checkpoint);
  const info = media.picture;
  const packets = keyPacketsIn(info, { start: from, end: Infinity });
  const keys = await surveyKeyFrames({ media, packets }, { descriptors, checkpoint });
  const run = (index, limit = Infinity) => runFrom(path, info, keys, packets[index], limit);
  return { path, media, keys: [...keys.values()], run };
}

/** Encodes a source's first picture as a chunk, which `splice` takes in the place of a run. */
export async function chunkOf({ media }, path, settings) {
  using cursor = new PacketCursor(new MappedFile(media.file, descriptors), media.picture.packets);
  using decoder = new PictureDecoder(cursor.demuxer, cursor.header);
  cursor.read();
  decoder.send(cursor.demuxer, 0);
  decoder.finish();
  using picture = decoder.receive().picture;
  const chunk = { key: 'only', path };
  await pictureChunk([picture], media.picture, { settings, chunk });
  return chunk;
}

export function splice(path, sources, runs, { tags = BT709, keepsDolbyVision = false } = {}) {
  const { codec, type, fps } = sources[0].media.picture;
  const media = new Map(sources.map((source) => [source.path, source.media]));
  const pieces = runs.map((run) => ('key' in run ? { chunk: run } : { copy: run }));
  const track = new PictureTrack(codec, pieces, media, tags, keepsDolbyVision);
  using muxer = new Muxer(path, { muxer: 'mp4', options: {} });
  const encoder = codec === 'h264' ? 'libx264' : 'libx265';
  const coded = { encoder, extradata: track.extradata, delay: track.delay, frameSize: 0 };
  const write = muxer.addPicture(coded, type, fps, { tag: track.tag });
  muxer.start();
  let dts = -track.delay;
  for (const packet of track.packets(descriptors)) write(packet, dts++);
  muxer.finish();
  return path;
}
