import { Grid, invalid, minus, plus, present, rate, seconds, ZERO } from '@kinora/common';
import { SoundDecoder } from '../libav/decoder.js';
import type { Demuxer } from '../libav/demuxer.js';
import { sharedFloats, type SoundInfo } from '../stream/media-info.js';
import { channelRoles } from './recorder-notes.js';
import { PacketCursor } from './packet-cursor.js';
import type { Checkpoint, StreamScan } from './packet-scan.js';

/** Timestamps that stray less than this from the count of samples are jitter. Beyond it there is a gap or an overlap. */
const JITTER = seconds(1, 100);

/** How many samples each packet holds. Durations cannot say: containers round them, and stretch them over gaps. */
async function countSamples(
  probed: Demuxer,
  cursor: PacketCursor,
  scan: StreamScan,
  checkpoint: Checkpoint,
): Promise<{ counts: number[]; sampleRate: number; delay: number }> {
  const { header, size } = scan;
  using decoder = new SoundDecoder(cursor.demuxer, header, 1, [0]);
  const counts = size.map(() => 0);
  let sampleRate = 0;
  let delay = scan.delay;
  for (let packet; (packet = cursor.read()) !== undefined;) {
    decoder.send(cursor.demuxer, packet);
    for (let sound; (sound = decoder.receive());) {
      counts[packet] = present(counts[packet]) + present(sound.planes[0]).length;
      if (sampleRate === 0) {
        sampleRate = sound.sampleRate;
        delay = delay || sound.delay;
      }
    }
    // Most codecs fix the count, or derive it from the packet's size. One decoded packet confirms that.

    const regular = !['vorbis', 'opus', 'flac'].includes(header.codec);
    if (regular && sampleRate && counts[packet] === probed.samplesIn(header.index, present(size[packet]))) {
      const bySize = new Map([...new Set(size)].map((bytes) => [bytes, probed.samplesIn(header.index, bytes)]));
      return { counts: size.map((bytes) => present(bySize.get(bytes))), sampleRate, delay };
    }
    await checkpoint();
  }
  return { counts, sampleRate, delay };
}

/** Indexes a sound stream. The times count from the container's own zero. */
export async function indexSound(probed: Demuxer, scan: StreamScan, checkpoint: Checkpoint): Promise<SoundInfo> {
  const { header, stamps } = scan;
  const { file, container } = probed;
  const packets = scan.index();
  using cursor = new PacketCursor(file, packets);
  const { counts, sampleRate, delay } = await countSamples(probed, cursor, scan, checkpoint);
  if (sampleRate === 0) throw invalid('no-sound', `no sound of ${file.ref.name} can be decoded`);

  const grid = new Grid(rate(sampleRate));

  const known = Math.max(0, stamps.findIndex(Number.isFinite));
  const before = counts.slice(0, known).reduce((sum, count) => sum + count, 0);
  const origin = minus(scan.time(stamps[known] || 0), grid.time(before));
  const tolerance = grid.round(JITTER) + grid.round(scan.time(1));
  // Ogg stamps whole pages, and libav's guesses for the packets within are worse than counting.
  const trusted = (packet: number): boolean =>
    container !== 'ogg' || (header.codec !== 'vorbis' && scan.position[packet] !== scan.position[packet - 1]);
  let next = -delay;
  const sampleOfPacket = counts.map((count, packet) => {
    const stamp = present(stamps[packet]);
    const stated = Number.isNaN(stamp) ? next : grid.round(minus(scan.time(stamp), origin)) - delay;
    // A packet never moves back by more than a packet, so that the packets stay in order.
    const earliest = next - (counts[packet - 1] ?? 0);
    // Where the files of a take meet, the stamps are exact, and may cut off an encoder's padding and delay.
    const strays = trusted(packet) && Math.abs(stated - next) > tolerance;
    const start = scan.seams.has(packet) ? stated : strays ? Math.max(stated, earliest) : next;
    next = start + count;
    return start;
  });
  // The packets stay in order at a seam too: those that it cuts off take no time.
  for (let packet = sampleOfPacket.length - 2; scan.seams.size > 0 && packet >= 0; packet--)
    sampleOfPacket[packet] = Math.min(present(sampleOfPacket[packet]), present(sampleOfPacket[packet + 1]));

  // A rounded timestamp and an exact delay may have been meant to cancel out.
  const rough = plus(origin, grid.time(delay));
  const cancelled = delay > 0 && Math.abs(rough) < scan.time(1);
  // No Ogg stream starts before zero, but empty packets mislead libav into saying so.
  const start = cancelled || (container === 'ogg' && rough < 0) ? ZERO : rough;
  const samples = Math.max(0, next - scan.padding);
  const { codec, channels, language } = header;
  const end = plus(start, grid.time(samples));
  return {
    codec,
    language,
    sampleRate,
    channels,
    ...channelRoles(probed, header),
    start,
    end,
    samples,
    packets,
    sampleOfPacket: sharedFloats(sampleOfPacket),
  };
}
