import { present } from '@kinora/common';
import { syntaxOf } from '../bitstream/codecs.js';
import { joinAnnexB, splitAnnexB } from '../bitstream/nal-units.js';
import { NalStream } from '../bitstream/syntax.js';
import { outlineOf, readChunk, type ChunkRef } from '../chunks/chunk-file.js';
import { copiedPackets } from '../copy/copied-packets.js';
import type { CopyRun } from '../copy/copy-runs.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import type { CodedPacket } from '../libav/encoder.js';
import type { MediaTable } from '../media/media-info.js';
import { PacketCursor } from '../media/packet-cursor.js';
import { BoundedCache } from '../render/bounded-cache.js';

const OPEN_SOURCES = 8;

export type PicturePiece = { readonly chunk: ChunkRef } | { readonly copy: CopyRun };

/** Encoded chunks and copied runs, joined into one stream. */
export class PictureTrack {
  readonly frames: number;
  /** The most that decoding runs ahead of display in any piece. */
  readonly delay: number;
  readonly extradata: Buffer | undefined;
  /** The sample entry, for a codec that has a choice of them. */
  readonly tag: string | undefined;
  /** Whether parameter sets change on the way, so that each key frame must bring its own. */
  readonly #inBand: boolean;

  constructor(
    private readonly codec: string,
    private readonly pieces: readonly PicturePiece[],
    private readonly media: MediaTable,
  ) {
    const syntax = syntaxOf(codec);
    const sets = new Set<string>();
    let [frames, delay, inBand] = [0, 0, false];
    for (const piece of pieces) {
      if ('copy' in piece) {
        for (const one of piece.copy.sets) sets.add(one);
        [frames, delay] = [frames + piece.copy.frames.end - piece.copy.frames.start, Math.max(delay, piece.copy.delay)];
        inBand ||= piece.copy.inBand;
      } else {
        const { stream, packets, reordering } = outlineOf(piece.chunk);
        sets.add(Buffer.from(stream.extradata ?? []).toString('base64'));
        [frames, delay] = [frames + packets, Math.max(delay, reordering)];
      }
    }
    [this.frames, this.delay, this.#inBand] = [frames, delay, inBand || sets.size > 1];
    if (!syntax) {
      const [only] = sets;
      this.extradata = only ? Buffer.from(only, 'base64') : undefined;
      return;
    }
    // The header names the most demanding stream, so that a player picks a decoder that can play all.
    const candidates = [...sets].map((one) => new NalStream(syntax, Buffer.from(one, 'base64')).setsAt([]));
    this.extradata = joinAnnexB(
      candidates.reduce((most, one) => (syntax.demand(one) > syntax.demand(most) ? one : most)),
    );
    this.tag = this.#inBand ? syntax.tags.inBand : syntax.tags.fixed;
  }

  /** In the order of decoding, timed in frames. */
  *packets(descriptors: DescriptorPool): Generator<CodedPacket> {
    using cursors = new BoundedCache<PacketCursor>(OPEN_SOURCES);
    const copied = (run: CopyRun): Iterable<CodedPacket> => {
      const media = present(this.media.get(run.media));
      const cursor =
        cursors.get(run.media) ??
        cursors.set(
          run.media,
          new PacketCursor(new MappedFile(media.file, descriptors), present(media.picture).packets),
        );
      return copiedPackets(run, media, cursor, this.#inBand);
    };
    let [first, count] = [0, 0];
    for (const piece of this.pieces) {
      for (const { data, pts, key, side } of 'copy' in piece ? copied(piece.copy) : this.#encoded(piece.chunk)) {
        yield { data, pts: first + pts, duration: 1, key, side };
        count++;
      }
      first = count;
    }
  }

  #encoded(chunk: ChunkRef): CodedPacket[] {
    const [packets, syntax] = [readChunk(chunk), syntaxOf(this.codec)];
    if (!syntax || !this.#inBand) return packets;
    const stream = new NalStream(syntax, Buffer.from(outlineOf(chunk).stream.extradata ?? []));
    return packets.map((packet) =>
      packet.key ? { ...packet, data: stream.selfContained(splitAnnexB(packet.data as Buffer)) } : packet,
    );
  }
}
