// These functions turn a clip's `audio` into what the inspector shows, and back: for each file, a stream or some channels.
import { TICKS_PER_SECOND } from '@kinora/common';
import type { Clip, Id, SoundPart, StreamFacts } from '@kinora/steam/editor-api';

/** Where a channel is heard. */
export type Side = 'off' | 'both' | 'left' | 'right';

/** A file from which a clip takes sound. */
export interface SoundFile {
  /** This is left out for the clip's own file. */
  readonly asset: Id | undefined;
  readonly delay: SoundPart['delay'];
  readonly parts: readonly SoundPart[];
}

export interface Channel {
  readonly stream: number;
  readonly channel: number;
  readonly label: string;
  readonly side: Side;
}

export function soundFilesOf({ audio }: Clip): SoundFile[] {
  const files = new Map<string, SoundFile>();
  for (const part of audio === false ? [] : (audio ?? [{}])) {
    const { asset, delay } = part;
    const key = JSON.stringify([asset, delay]);
    files.set(key, { asset, delay, parts: [...(files.get(key)?.parts ?? []), part] });
  }
  return [...files.values()];
}

const playsStream = (part: SoundPart, { stream, isMain }: StreamFacts): boolean =>
  part.stream === undefined ? isMain : part.stream === stream;

/** Gives the stream that a file plays whole, or undefined if it plays chosen channels. */
export function wholeStreamOf({ parts }: SoundFile, streams: readonly StreamFacts[]): number | undefined {
  const [part, more] = parts;
  return part && !more && !part.channels ? streams.find((stream) => playsStream(part, stream))?.stream : undefined;
}

/** Only a pair of channels has sides. */
function sideOf(channel: number, stream: StreamFacts, parts: readonly SoundPart[]): Side {
  const all = Array.from({ length: stream.channels }, (_, index) => index + 1);
  const lists = parts.filter((part) => playsStream(part, stream)).map(({ channels = all }) => channels);
  const isOn = (place: number): boolean =>
    lists.some((list) => (list.length === 2 ? list[place] === channel : list.includes(channel)));
  return isOn(0) ? (isOn(1) ? 'both' : 'left') : isOn(1) ? 'right' : 'off';
}

/** Lists each channel of each stream, with where it is heard now. */
export function channelsOf({ parts }: SoundFile, streams: readonly StreamFacts[]): Channel[] {
  return streams.flatMap((facts) =>
    Array.from({ length: facts.channels }, (_, index) => {
      const { stream, channels, channelNames } = facts;
      const channel = index + 1;
      const name = channelNames[index];
      const place =
        streams.length === 1 ? `Channel ${channel}` : `Stream ${stream}${channels > 1 ? `.${channel}` : ''}`;
      return { stream, channel, label: name ? `${channel} ${name}` : place, side: sideOf(channel, facts, parts) };
    }),
  );
}

/** Gives the parts that play channels on their sides. If all are off, that is one silent part. */
export function partsFor(channels: readonly Channel[]): SoundPart[] {
  const parts = channels.flatMap(({ stream, channel, side }) =>
    side === 'off'
      ? []
      : { stream, channels: { both: [channel], left: [channel, null], right: [null, channel] }[side] },
  );
  return parts.length > 0 ? parts : [{ stream: channels[0]?.stream, channels: [null] }];
}

/** Gives a clip's `audio` as a command takes it. */
export function audioText(files: readonly SoundFile[]): unknown {
  const parts = files.flatMap(({ asset, delay, parts: chosen }) =>
    chosen.map(({ stream, channels }) => ({ asset, stream, channels, delay: delay && delay / TICKS_PER_SECOND })),
  );
  const isUsual = parts.length === 1 && parts.flatMap(Object.values).every((value) => value === undefined);
  return isUsual ? true : parts;
}
