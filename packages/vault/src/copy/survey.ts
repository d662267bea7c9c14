import { present } from '@kinora/common';
import { syntaxOf } from '../bitstream/codecs.js';
import { joinAnnexB } from '../bitstream/nal-units.js';
import { NalStream, type Entry } from '../bitstream/syntax.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import { sameType } from '../graph/stream-type.js';
import type { JobContext } from '../jobs/job-context.js';
import { PictureDecoder } from '../libav/decoder.js';
import { reshaping, type MediaInfo, type PictureInfo } from '../media/media-info.js';
import { PacketCursor } from '../media/packet-cursor.js';

/** What a key frame turns out to be, whatever its container says. */
export interface KeyFrame {
  /** Why the frames from here to the next key frame cannot be copied at all. */
  readonly unfit?: string;
  /** Set if a copy can begin here. */
  readonly entry?: Entry;
  /** Its parameter sets, behind start codes, in base 64. */
  readonly sets: string;
  /** Whether the stream may carry parameter sets among its packets. */
  readonly inBand: boolean;
}

/** Decodes the packet in hand, to see that its parameter sets still give the pictures that the graph expects. */
function unfitness(cursor: PacketCursor, info: PictureInfo): string | undefined {
  using decoder = new PictureDecoder(cursor.demuxer, cursor.header);
  decoder.send(cursor.demuxer, 0);
  decoder.finish();
  using picture = decoder.receive()?.picture;
  if (!picture || decoder.faults > 0) return 'a key frame does not decode by itself';
  if (picture.isInterlaced) return 'it is interlaced';
  return sameType(picture.type, info.type) && reshaping(picture.shape, info) === 1
    ? undefined
    : 'its size or format changes within the file';
}

/** Looks into some key frames of a file. `packets` rise. */
export async function surveyKeyFrames(
  { media, packets }: { media: MediaInfo; packets: readonly number[] },
  context: JobContext,
): Promise<Map<number, KeyFrame>> {
  const info = present(media.picture);
  using cursor = new PacketCursor(new MappedFile(media.file, context.descriptors), info.packets);
  const syntax = syntaxOf(info.codec);
  const stream = syntax && new NalStream(syntax, cursor.demuxer.extradata(info.packets.stream));
  const verdicts = new Map<string, string | undefined>();
  const look = (packet: number): KeyFrame => {
    if (!stream && verdicts.size > 0)
      return { unfit: verdicts.get(''), entry: { id: undefined }, sets: '', inBand: false };
    cursor.seek(packet);
    cursor.read();
    const units = stream ? stream.units(cursor.demuxer.data()) : [];
    if (!units) return { unfit: 'a key frame is damaged', sets: '', inBand: false };
    const own = stream?.setsAt(units) ?? [];
    const sets = joinAnnexB(own).toString('base64');
    const entry = stream ? stream.syntax.entry(units, own) : { id: undefined };
    // One picture shows what a set of parameters gives, but only one at which decoding can start.
    if (entry && !verdicts.has(sets)) verdicts.set(sets, unfitness(cursor, info));
    const unfit = verdicts.has(sets)
      ? verdicts.get(sets)
      : 'no key frame from which it can be joined to other footage (an open GOP, or interlacing)';
    const inBand = stream?.lengthBytes === 0 || units.some((unit) => syntax?.setKey(unit) !== undefined);
    return { unfit, entry, sets, inBand };
  };
  const found = new Map<number, KeyFrame>();
  for (const packet of packets) {
    found.set(packet, look(packet));
    await context.checkpoint();
  }
  return found;
}
