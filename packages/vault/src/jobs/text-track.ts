// This writes subtitles as a stream of a film.
import { cuePlacing, type Muxer, type TextLabel } from '../libav/muxer.js';

/** A packet's times are whole milliseconds. */
export interface TextPacket {
  readonly start: number;
  readonly end: number;
  readonly data: Uint8Array;
  /** WebVTT's cue settings. */
  readonly settings?: string | undefined;
}

export interface TextTrack extends TextLabel {
  /** The packets are in order of their starts. */
  readonly packets: readonly TextPacket[];
}

/** Adds the streams, and gives a function that writes all their packets that start before a time, in seconds. */
export function addTextTracks(muxer: Muxer, tracks: readonly TextTrack[]): (seconds: number) => void {
  const waiting = tracks
    .flatMap((track) => {
      const write = muxer.addText(track);
      return track.packets.map((packet) => ({ ...packet, write }));
    })
    .sort((a, b) => a.start - b.start)
    .reverse();
  return (seconds) => {
    for (let next; (next = waiting.at(-1)) && next.start <= 1000 * seconds; waiting.pop())
      next.write(
        {
          data: next.data,
          pts: next.start,
          duration: next.end - next.start,
          key: true,
          side: next.settings ? cuePlacing(next.settings) : undefined,
        },
        next.start,
      );
  };
}
