import { present } from '@kinora/common';
import { syntaxOf } from '../bitstream/codecs.js';
import { buildHeader } from '../bitstream/film-header.js';
import { NalStream } from '../bitstream/nal-stream.js';
import { PacketRewriter, type PacketRules } from '../bitstream/packet-rewriter.js';
import { retagProres } from '../bitstream/prores.js';
import type { Syntax } from '../bitstream/syntax.js';
import type { StreamTags } from '../bitstream/vui.js';
import { readChunkSummary, readChunk, type ChunkRef } from '../chunks/chunk-file.js';
import { copiedPackets } from '../copy/copied-packets.js';
import type { CopyRun, SetGroup } from '../copy/copy-runs.js';
import type { DescriptorPool } from '../file-mapping/descriptor-pool.js';
import { MappedFile } from '../file-mapping/mapped-file.js';
import type { CodedPacket } from '../libav/encoder.js';
import type { MediaTable } from '../stream/media-info.js';
import { PacketCursor } from '../media/packet-cursor.js';
import { BoundedCache } from '../support/bounded-cache.js';

const OPEN_SOURCES = 8;

export type PicturePiece = { readonly chunk: ChunkRef } | { readonly copy: CopyRun };

interface PieceOutline {
  readonly frames: number;
  readonly delay: number;
  readonly groups: readonly SetGroup[];
  /** The encoder's header, for a chunk. */
  readonly extradata?: Buffer;
}

function outlineOfPiece(piece: PicturePiece, syntax: Syntax | undefined): PieceOutline {
  if ('copy' in piece) {
    const { frames, delay, groups } = piece.copy;
    return { frames: frames.end - frames.start, delay, groups };
  }
  const { stream, packets: frames, reordering: delay } = readChunkSummary(piece.chunk);
  const extradata = Buffer.from(stream.extradata ?? []);
  const chains = syntax ? new NalStream(syntax, extradata).chains.map(({ text }) => text) : [];
  return { frames, delay, extradata, groups: [{ chains, frames }] };
}

/** Encoded chunks and copied runs, joined into one stream. H.264 and HEVC get one header with all parameter sets. */
export class PictureTrack {
  readonly frames: number;
  /** The most that decoding runs ahead of display in any piece. */
  readonly delay: number;
  readonly extradata: Buffer | undefined;
  /** The sample entry, for a codec that has a choice of them. */
  readonly tag: string | undefined;
  readonly #syntax: Syntax | undefined;
  readonly #rules: PacketRules | undefined;

  /** Every sequence set of the film will state `tags`. Dolby Vision's units are removed unless `keepsDolbyVision`. */
  constructor(
    private readonly codec: string,
    private readonly pieces: readonly PicturePiece[],
    private readonly media: MediaTable,
    private readonly tags: StreamTags,
    keepsDolbyVision: boolean,
  ) {
    const syntax = syntaxOf(codec);
    const outlines = pieces.map((piece) => outlineOfPiece(piece, syntax));
    this.frames = outlines.reduce((sum, { frames }) => sum + frames, 0);
    this.delay = outlines.reduce((most, { delay }) => Math.max(most, delay), 0);
    if (!syntax) {
      const extradata = outlines[0]?.extradata;
      this.extradata = extradata?.length ? extradata : undefined;
      return;
    }
    const framesOfChain = new Map<string, number>();
    for (const { chains, frames } of outlines.flatMap(({ groups }) => groups)) {
      for (const chain of chains) framesOfChain.set(chain, frames + (framesOfChain.get(chain) ?? 0));
    }
    const header = buildHeader(syntax, framesOfChain, tags);
    this.extradata = header.record;
    this.tag = syntax.tag;
    this.#syntax = syntax;
    this.#rules = { header, keepsDolbyVision };
  }

  /** Gives the film's packets in the order of decoding, timed in frames. */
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
      return copiedPackets(run, media, cursor, this.#rules);
    };
    let firstFrame = 0;
    let count = 0;
    for (const [index, piece] of this.pieces.entries()) {
      for (const { data, pts, key, side } of 'copy' in piece ? copied(piece.copy) : this.#encoded(piece.chunk, index)) {
        if (this.codec === 'prores') retagProres(data, this.tags);
        yield { data, pts: firstFrame + pts, duration: 1, key, side };
        count++;
      }
      firstFrame = count;
    }
  }

  *#encoded(chunk: ChunkRef, index: number): Generator<CodedPacket> {
    const packets = readChunk(chunk);
    if (!this.#syntax) return yield* packets;
    const stream = new NalStream(this.#syntax, Buffer.from(readChunkSummary(chunk).stream.extradata ?? []));
    const rewriter = new PacketRewriter(stream, present(this.#rules));
    const runOf = (piece?: PicturePiece): CopyRun | undefined => (piece && 'copy' in piece ? piece.copy : undefined);
    const neighbourIds = [runOf(this.pieces[index - 1])?.lastId, runOf(this.pieces[index + 1])?.firstId];
    // A chunk ends with an IDR picture if it is a lone frame, as where a phone holds its first one.
    for (const packet of packets) {
      const data = rewriter.rewrite(packet.data as Buffer, packet === packets.at(-1) ? neighbourIds : undefined);
      yield { ...packet, data };
    }
  }
}
