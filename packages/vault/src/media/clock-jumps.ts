// The clock of a broadcast or a DVD restarts where recordings were joined. Such a file plays on without a pause.
import { firstWhere, present } from '@kinora/common';
import type { StreamScan } from './packet-scan.js';

/** The packets at which a stream's clock jumps. A short step forward is only a gap. */
function jumpsIn({ header: { timeBase }, dts }: StreamScan): number[] {
  const second = timeBase.den / timeBase.num;
  let last = NaN;
  return dts.flatMap((stamp, packet) => {
    const jumps = stamp < last - second / 10 || stamp > last + 10 * second;
    if (!Number.isNaN(stamp)) last = stamp;
    return jumps ? [packet] : [];
  });
}

/** Moves each stretch of `scan` to where the one before it ends. Gives the shift of each. */
function closeJumps({ pts, duration, stamps, count }: StreamScan, jumps: readonly number[]): number[] {
  let end = NaN;
  return [0, ...jumps].map((first, stretch) => {
    const stretchStamps = pts.slice(first, jumps[stretch] ?? count);
    const earliest = stretchStamps.reduce((least, stamp) => (stamp < least ? stamp : least), Infinity);
    const shift = Number.isFinite(end - earliest) ? end - earliest : 0;
    stretchStamps.forEach((stamp, index) => {
      const packet = first + index;
      stamps[packet] = stamp + shift;
      const stop = stamp + shift + present(duration[packet]);
      if (stop > end || Number.isNaN(end)) end = stop;
    });
    return shift;
  });
}

/** Takes the jumps out of the scans' `stamps`. The first stream leads, and the others keep their sync with it. */
export function steadyClock([leader, ...others]: readonly StreamScan[]): void {
  if (!leader) return;
  const jumps = jumpsIn(leader);
  const shifts = closeJumps(leader, jumps);
  const placed = [...leader.position.keys()].filter(
    (packet) => present(leader.position[packet]) >= 0 && Number.isFinite(leader.stamps[packet]),
  );
  const placedPositions = placed.map((packet) => present(leader.position[packet]));
  for (const scan of others) {
    const stretchStarts = new Set([scan.pts.findIndex(Number.isFinite), ...jumpsIn(scan)]);
    let shift = 0;
    let position = 0;
    // At each of its jumps, a stream takes the shift that brings it nearest to the leader at that place in the file.
    scan.pts.forEach((pts, packet) => {
      position = Math.max(position, present(scan.position[packet]));
      if (stretchStarts.has(packet)) {
        // Streams reach a join at slightly different places in the file.
        const next = firstWhere(placed.length, (index) => present(placedPositions[index]) >= position);
        const near = placed[next] ?? placed.at(-1) ?? 0;
        const stretch = firstWhere(jumps.length, (index) => present(jumps[index]) > near);
        const distance = (by: number): number => Math.abs(pts + by - present(leader.stamps[near]));
        const nearby = [stretch, stretch + 1, stretch - 1].flatMap((index) => shifts[index] ?? []);
        shift = present(nearby.sort((a, b) => distance(a) - distance(b))[0]);
      }
      scan.stamps[packet] = pts + shift;
    });
  }
}
