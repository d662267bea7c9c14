// Cameras and recorders split a long take into chapters, each a whole file. Read as one stream, they have no seam: the
// sound of one chapter runs on into the next, and a decoder keeps the overlap that it needs there.
import { invalid, present, sameData } from '@kinora/common';
import type { MappedFile } from '../file-mapping/mapped-file.js';
import { Demuxer, type PacketHeader, type Purpose, type StreamHeader } from './demuxer.js';
import { check } from './status.js';

/** This is how MP4, MOV, WAV and MXF files start. Their headers say how long each stream is. */
// eslint-disable-next-line no-control-regex -- MXF starts with bytes that are no letters
const WHOLE_FILE = /^(.{4}ftyp|(RIFF|RF64|BW64).{4}WAVE|\x06\x0e\x2b\x34\x02\x05\x01\x01\x0d\x01\x02\x01\x01\x02)/s;

/** A chapter's sound and picture end a few packets apart at most. Sound that is further off goes with the picture. */
const MAX_LEAD_SECONDS = 0.1;

interface Chapter {
  /** The first chapter has none, as the take's own demuxer reads it. */
  readonly demuxer: Demuxer | undefined;
  readonly streams: readonly StreamHeader[];
  /** What to add to the timestamps of each stream, by its index. */
  readonly shifts: ReadonlyMap<number, number>;
}

/** Gives the place of each part's first byte. */
function startsOf({ ref }: MappedFile): number[] {
  let start = 0;
  return ref.parts.map(({ size }) => (start += size) - size);
}

/** Whether the parts of a file are chapters, and not pieces of one file that was cut anywhere. */
function isTake(file: MappedFile): boolean {
  const isWhole = (start: number): boolean => WHOLE_FILE.test(file.view(start, 16).toString('latin1'));
  return file.ref.parts.length > 1 && startsOf(file).every(isWhole);
}

export function demuxerFor(file: MappedFile, purpose: Purpose): Demuxer {
  return isTake(file) ? new TakeDemuxer(file, purpose) : new Demuxer(file, purpose);
}

/** Gives the shifts that lay a chapter's streams at the ends of those before. */
function shiftsAfter(previous: Chapter): Map<number, number> {
  const unitOf = ({ timeBase }: StreamHeader): number => timeBase.num / timeBase.den;
  const endOf = ({ index, duration }: StreamHeader): number => (previous.shifts.get(index) ?? 0) + duration;
  const leader = previous.streams.find(({ kind }) => kind === 'picture') ?? present(previous.streams[0]);
  const leaderEnd = endOf(leader) * unitOf(leader);
  return new Map(
    previous.streams.map((header) => {
      const runsOn = Math.abs(endOf(header) * unitOf(header) - leaderEnd) <= MAX_LEAD_SECONDS;
      return [header.index, runsOn ? endOf(header) : Math.round(leaderEnd / unitOf(header))];
    }),
  );
}

/** Gives all that must be alike in two chapters for one decoder to read both. */
function codingOf(demuxer: Demuxer): unknown {
  return demuxer.streams.map(({ index, codec, timeBase, orientation, sampleRate, channels }) => {
    const { width, height } = demuxer.stream(index).codecpar;
    const setup = demuxer.extradata(index).toString('base64');
    return [index, codec, timeBase, orientation, sampleRate, channels, width, height, setup];
  });
}

/** Reads the chapters of a take as one file. Each is opened when it is first needed. */
export class TakeDemuxer extends Demuxer {
  readonly #starts: readonly number[];
  readonly #chapters: Chapter[];
  #current = 0;
  /** The chapters that have been read from, and so no longer stand at their start. */
  readonly #used = new Set<number>();
  #selected: readonly number[] | undefined;

  constructor(
    override readonly file: MappedFile,
    private readonly purpose: Purpose,
  ) {
    super(file.part(0), purpose);
    this.#starts = startsOf(file);
    this.#chapters = [{ demuxer: undefined, streams: this.streams, shifts: new Map() }];
  }

  /** Refuses files that one decoder cannot read in a row. It needs the purpose `probe`, which learns enough for that. */
  checkChapters(): void {
    this.#starts.forEach((_, index) => {
      const { demuxer, streams } = this.#chapter(index);
      const isTimed = streams.every(({ duration }) => duration > 0);
      if (isTimed && (!demuxer || sameData(codingOf(demuxer), codingOf(this)))) return;
      const { name } = present(this.file.ref.parts[index]);
      const cause = isTimed ? `is not coded as ${present(this.file.ref.parts[0]).name} is` : 'states no length';
      throw invalid('not-parts', `${name} ${cause}, so the files cannot be joined as one take; give each a clip`);
    });
  }

  #open(index: number): Demuxer {
    const demuxer = new Demuxer(this.file.part(index), this.purpose);
    if (this.#selected) demuxer.select(this.#selected);
    return demuxer;
  }

  #chapter(index: number): Chapter {
    while (this.#chapters.length <= index) {
      const shifts = shiftsAfter(present(this.#chapters.at(-1)));
      const demuxer = this.#open(this.#chapters.length);
      this.#chapters.push({ demuxer, streams: demuxer.streams, shifts });
    }
    return present(this.#chapters[index]);
  }

  /** Goes on to the start of the next chapter. Only opening it anew surely gives its very first packets. */
  #advance(): void {
    const index = ++this.#current;
    if (!this.#used.delete(index)) return;
    const chapter = this.#chapter(index);
    this.#chapters[index] = { ...chapter, demuxer: this.#open(index) };
    chapter.demuxer?.[Symbol.dispose]();
  }

  override select(indexes: readonly number[]): void {
    this.#selected = indexes;
    super.select(indexes);
    for (const { demuxer } of this.#chapters) demuxer?.select(indexes);
  }

  override read(): PacketHeader | undefined {
    for (;;) {
      const { demuxer, shifts } = this.#chapter(this.#current);
      this.#used.add(this.#current);
      const packet = demuxer ? demuxer.read() : super.read();
      if (packet && demuxer) return this.#adopt(packet, demuxer, shifts.get(packet.stream) ?? 0);
      if (packet || this.#current === this.#starts.length - 1) return packet;
      this.#advance();
    }
  }

  #adopt(header: PacketHeader, from: Demuxer, shift: number): PacketHeader {
    this.packet.unref();
    check(this.packet.ref(from.packet), 'cannot read a packet');
    const position = header.position < 0 ? -1 : header.position + present(this.#starts[this.#current]);
    // An encoder's delay lies before the chapter's start. It is decoded, but takes no time.
    const isSound = this.streams.some(({ index, kind }) => index === header.stream && kind === 'sound');
    const atSeam = isSound && header.pts <= 0;
    const pts = (atSeam && header.hidden ? 0 : header.pts) + shift;
    return { ...header, pts, dts: header.dts + shift, position, atSeam };
  }

  override seek(stream: number, timestamp: number, position: number): boolean {
    this.#current = Math.max(
      0,
      this.#starts.findLastIndex((start) => start <= position),
    );
    const { demuxer, shifts } = this.#chapter(this.#current);
    this.#used.add(this.#current);
    if (!demuxer) return super.seek(stream, timestamp, position);
    return demuxer.seek(stream, timestamp - (shifts.get(stream) ?? 0), position - present(this.#starts[this.#current]));
  }

  override [Symbol.dispose](): void {
    // A first chapter that cannot be opened is disposed of before this class has its fields.
    if (#chapters in this) for (const { demuxer } of this.#chapters) demuxer?.[Symbol.dispose]();
    super[Symbol.dispose]();
  }
}
