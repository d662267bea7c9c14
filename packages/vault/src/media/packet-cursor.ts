import { KinoraError, present } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import type { Demuxer, PacketHeader, StreamHeader } from '../libav/demuxer.js';
import { demuxerFor } from '../libav/take-demuxer.js';
import type { PacketIndex } from '../stream/media-info.js';

const RAW_SOUND = new Set(['wav', 'w64', 'aiff']);

/** Reads a stream's packets by their number in its index, however roughly the container seeks. */
export class PacketCursor implements Disposable {
  /** The demuxer holds the packet last read. It is replaced when the only way back is to open the file again. */
  demuxer: Demuxer;
  readonly header: StreamHeader;
  #next = 0;
  /** Whether the demuxer already holds packet `#next`. */
  #held = false;

  constructor(
    private readonly file: MappedFile,
    private readonly index: PacketIndex,
  ) {
    this.demuxer = this.#open();
    this.header = present(this.demuxer.streams.find((stream) => stream.index === index.stream));
  }

  /** The number of the packet that `read` gives next. */
  get next(): number {
    return this.#next;
  }

  /** Puts the next packet into `demuxer`, and gives its number. */
  read(): number | undefined {
    if (this.#next >= this.index.size.length) return undefined;
    if (!this.#held && this.#readFromStream()?.size !== this.index.size[this.#next]) {
      // After a seek, a parser can split damaged data in another way than it did when reading from the start.
      this.#rewindTo(this.#next);
      this.#readFromStream();
    }
    this.#held = false;
    return this.#next++;
  }

  seek(packet: number): void {
    if (packet === this.#next) return;
    // A seek to the start may leave out what only the first reading gives, except in a file of raw samples.
    const raw = RAW_SOUND.has(this.demuxer.container) && this.header.codec.startsWith('pcm_');
    for (let margin = 0; packet - margin >= (raw ? 0 : 1); margin = margin * 4 + 2) {
      if (this.#tryFrom(packet - margin, packet)) return;
    }
    this.#rewindTo(packet);
  }

  #tryFrom(seekTarget: number, wanted: number): boolean {
    const { stream, position, size, pts, dts } = this.index;
    const stamp = [pts[seekTarget], dts[seekTarget]].find(Number.isFinite) ?? NaN;
    if (!this.demuxer.seek(stream, stamp, present(position[seekTarget]))) return false;
    const wantedPosition = present(position[wanted]);
    const wantedPts = present(pts[wanted]);
    // Packets that share a place in the file, or have none, are told apart by their timestamps.
    const placed = wantedPosition >= 0 && position[wanted - 1] !== wantedPosition;
    for (let packet; (packet = this.#readFromStream());) {
      const known = placed ? packet.position === wantedPosition : packet.pts === wantedPts;
      if (known && packet.size === size[wanted] && !(Math.abs(packet.pts - wantedPts) > 0)) {
        this.#next = wanted;
        this.#held = true;
        return true;
      }
      if (wantedPosition >= 0 ? packet.position > wantedPosition : packet.dts > wantedPts) break;
    }
    return false;
  }

  /** Reading from the start always gives the packets that the index lists. */
  #rewindTo(packet: number): void {
    const fresh = this.#open();
    this.demuxer[Symbol.dispose]();
    this.demuxer = fresh;
    for (let skipped = 0; skipped < packet; skipped++) {
      if (this.#readFromStream()) continue;
      throw new KinoraError('external', 'file-changed', `${this.file.ref.name} changed while it was in use`);
    }
    this.#next = packet;
    this.#held = false;
  }

  #open(): Demuxer {
    const demuxer = demuxerFor(this.file, 'decode');
    demuxer.select([this.index.stream]);
    return demuxer;
  }

  #readFromStream(): PacketHeader | undefined {
    let packet;
    do packet = this.demuxer.read();
    while (packet && packet.stream !== this.index.stream);
    return packet;
  }

  [Symbol.dispose](): void {
    this.demuxer[Symbol.dispose]();
  }
}
