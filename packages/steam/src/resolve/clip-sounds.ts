import { KinoraError, ZERO, type Time } from '@kinora/common';
import { MAX_MIXED_CHANNELS, type ChannelPicks, type MediaInfo, type SoundInfo } from '@kinora/vault';
import type { Media } from '../session/media-map.js';
import type { Clip, Id, SoundPart } from '../session/model.js';

const MAIN_SOUND: readonly SoundPart[] = [{}];

/** One stream that a clip plays. */
export interface ClipSound {
  readonly media: MediaInfo;
  readonly stream: number;
  readonly info: SoundInfo;
  readonly channels: ChannelPicks | undefined;
  readonly delay: Time;
}

const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;

/** Gives the stream that a part plays, or else the reason why it cannot be played. */
function soundOf(media: MediaInfo, part: SoundPart): ClipSound | string {
  const stream = part.stream === undefined ? media.mainSound : part.stream - 1;
  const { name } = media.file;
  const info = media.sounds[stream] ?? `${name} has ${counted(media.sounds.length, 'sound stream')}`;
  if (typeof info === 'string') return info;
  const has = `${name} has ${counted(info.channels, 'channel')}`;
  if (part.channels?.some((channel) => (channel ?? 0) > info.channels)) return has;
  if (!part.channels && !info.discrete && info.channels > MAX_MIXED_CHANNELS)
    return `${has}; choose some, as with audio: { channels: [1, 2] }`;
  const channels = part.channels?.map((channel) => channel && channel - 1);
  return { media, stream, info, channels, delay: part.delay ?? ZERO };
}

/** Gives what each of a clip's sound parts plays. A string or an error stands for a part that cannot be played. */
export function clipSounds(
  { audio, content }: Clip,
  clipMedia: Media | undefined,
  mediaOf: (asset: Id) => Media | undefined,
): (ClipSound | KinoraError | string)[] {
  if (audio === false) return [];
  if (audio && 'sequence' in content) return ['a nested sequence has only the sound of its clips'];
  return (audio ?? MAIN_SOUND).flatMap((part): ClipSound | KinoraError | string | [] => {
    const media = part.asset === undefined ? clipMedia : mediaOf(part.asset);
    // The clip itself already tells of its own file.
    if (media instanceof KinoraError) return media === clipMedia ? [] : media;
    if (!media)
      return audio && !('asset' in content) && part.asset === undefined
        ? `${'color' in content ? 'a colour' : 'this clip'} has no sound; give a src`
        : [];
    return audio || media.sounds.length > 0 ? soundOf(media, part) : [];
  });
}
