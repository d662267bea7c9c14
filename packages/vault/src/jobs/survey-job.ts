import { present } from '@kinora/common';
import { BrokenBitstream } from '../bitstream/bit-reader.js';
import { syntaxOf } from '../bitstream/codecs.js';
import { NalStream, setOf } from '../bitstream/nal-stream.js';
import type { EntrySearch, KeyFindings, SetChain, Syntax } from '../bitstream/syntax.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import { sameType } from '../stream/stream-type.js';
import type { JobContext } from './job-context.js';
import { PictureDecoder } from '../libav/decoder.js';
import { reshaping, type MediaInfo, type PictureInfo } from '../stream/media-info.js';
import { PacketCursor } from '../media/packet-cursor.js';
import type { Checkpoint } from '../media/packet-scan.js';
import { isShownBefore, type KeyFrame } from '../copy/copy-runs.js';

/** Decodes the packet in hand, to see that its parameter sets still give the pictures that the graph expects. */
function whyUnfit(cursor: PacketCursor, info: PictureInfo): string | undefined {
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

/** Looks into the groups of pictures of an H.264 or HEVC file, each of which starts with a key frame. */
class GroupSurvey {
  /** For each sequence set, why its pictures cannot be copied. */
  readonly #verdicts = new Map<string, string | undefined>();
  /** What the groups so far have left for the one that starts at `nextPacket`. */
  #reading: { stream: NalStream; search: EntrySearch; nextPacket: number } | undefined;
  #firstUnits: Buffer[] | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly info: PictureInfo,
    private readonly cursor: PacketCursor,
    private readonly checkpoint: Checkpoint,
  ) {}

  /** Looks at the group from packet `start` up to `end`. Later groups may still limit the entry that this gives. */
  async surveyGroup(start: number, end: number): Promise<KeyFrame> {
    try {
      if (this.#reading?.nextPacket !== start) this.#reading = this.#startReading();
      this.#reading.nextPacket = end;
      return await this.#read(this.#reading.stream, this.#reading.search, start, end);
    } catch (thrown) {
      if (!(thrown instanceof BrokenBitstream)) throw thrown;
      this.#reading = undefined;
      return { unfit: `it is damaged (${thrown.message})`, setsInForce: '', chains: [] };
    }
  }

  #startReading(): { stream: NalStream; search: EntrySearch; nextPacket: number } {
    const stream = new NalStream(this.syntax, this.cursor.demuxer.extradata(this.info.packets.stream));
    const search = this.syntax.searchEntries(() => (this.#firstUnits ??= stream.split(this.#readPacket(0))));
    return { stream, search, nextPacket: 0 };
  }

  async #read(stream: NalStream, search: EntrySearch, start: number, end: number): Promise<KeyFrame> {
    const { slices, bringsSets } = stream.read(this.#readPacket(start));
    const { setsInForce } = stream;
    const findings = search.keyFrame(start, slices);
    findings.unfit ??= this.#verdict(start, slices[0]?.chain, findings);

    // A stream that has parameter sets among its packets may bring new ones with any picture.
    const readsAll = search.needsPictures || bringsSets || stream.lengthBytes === 0;
    const chains = new Set(readsAll ? slices.map(({ chain }) => chain) : stream.chains);
    let leading = true;
    for (let packet = start + 1; readsAll && packet < end; packet++) {
      // No run includes a packet that is known to be broken, so it need not spoil the pictures before it.
      if (this.info.packets.broken.includes(packet)) {
        this.#reading = undefined;
        break;
      }
      const picture = stream.read(this.#readPacket(packet));
      for (const { chain } of picture.slices) chains.add(chain);
      leading &&= isShownBefore(this.info, packet, start);
      if (search.needsPictures) search.picture(packet, picture.slices, leading);
      await this.checkpoint();
    }
    // A set that cannot be read must show in the plan, and not when the film's header is made.
    for (const chain of chains) this.syntax.demand(setOf(chain, 'sequence'));
    return Object.assign(findings, { setsInForce, chains: [...new Set([...chains].map(({ text }) => text))] });
  }

  /** One picture shows what a sequence set gives, but only one at which decoding can start. */
  #verdict(packet: number, chain: SetChain | undefined, { entry, hindrance }: KeyFindings): string | undefined {
    if (!chain) return 'a key frame holds no picture';
    const key = setOf(chain, 'sequence').toString('base64');
    if (entry && !this.#verdicts.has(key)) {
      if (this.cursor.next !== packet + 1) this.#readPacket(packet);
      this.#verdicts.set(key, whyUnfit(this.cursor, this.info));
    }
    return this.#verdicts.has(key) ? this.#verdicts.get(key) : hindrance;
  }

  #readPacket(packet: number): Buffer {
    this.cursor.seek(packet);
    this.cursor.read();
    return this.cursor.demuxer.data();
  }
}

/** Looks into some key frames of a file. `packets` must be in rising order. */
export async function surveyKeyFrames(
  { media, packets }: { media: MediaInfo; packets: readonly number[] },
  context: JobContext,
): Promise<Map<number, KeyFrame>> {
  const info = present(media.picture);
  using cursor = new PacketCursor(new MappedFile(media.file, context.descriptors), info.packets);
  const syntax = syntaxOf(info.codec);
  if (!syntax) {
    // The frames of an intra codec each stand alone, and one speaks for all.
    cursor.seek(present(packets[0]));
    cursor.read();
    const key = { unfit: whyUnfit(cursor, info), entry: { dropsLeading: false }, setsInForce: '', chains: [] };
    return new Map(packets.map((packet) => [packet, key]));
  }
  const survey = new GroupSurvey(syntax, info, cursor, context.checkpoint);
  const { entryPackets, frameOfPacket } = info;
  const found = new Map<number, KeyFrame>();
  let entry = 0;
  for (const packet of packets) {
    entry = entryPackets.indexOf(packet, entry);
    found.set(packet, await survey.surveyGroup(packet, entryPackets[entry + 1] ?? frameOfPacket.length));
    await context.checkpoint();
  }
  return found;
}
