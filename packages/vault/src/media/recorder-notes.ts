// This reads what a camera or a sound recorder says about its recording.
import type { Demuxer, StreamHeader } from '../libav/demuxer.js';
import type { SoundInfo } from '../stream/media-info.js';

/** In a mask of speakers, this is the bit of the one for bass effects. The three front speakers come before it. */
const LFE_BIT = 3;

/** Field recorders list their tracks in a broadcast WAV file's description, in lines such as `sTRK3=Boom`. */
function trackNames(description = ''): string[] {
  return Array.from(description.matchAll(/^[a-z]TRK\d+=(.*)$/gm), ([, name = '']) => name.trim());
}

/** Says what each channel of a stream is for. */
export function channelRoles(
  demuxer: Demuxer,
  { channels, speakers }: StreamHeader,
): Pick<SoundInfo, 'discrete' | 'lfeChannel' | 'channelNames'> {
  const names = demuxer.container === 'wav' ? trackNames(demuxer.tag('comment')) : [];
  // A recorder that lists its tracks has microphones on them, whatever speakers its file names.
  const discrete = channels > 2 && (speakers === 0 || names.length > 0);
  const hasSpeaker = (bit: number): boolean => (speakers & (1 << bit)) !== 0;
  const hasLfe = channels > 2 && !discrete && hasSpeaker(LFE_BIT);
  return {
    discrete,
    lfeChannel: hasLfe ? [0, 1, 2].filter(hasSpeaker).length : undefined,
    channelNames: names.length === channels ? names : [],
  };
}

/** Gives `MediaInfo`'s `recordedAt`. */
export function recordingTime(demuxer: Demuxer): number | undefined {
  const time =
    demuxer.container === 'wav'
      ? Number(demuxer.tag('time_reference')) / (demuxer.streams[0]?.sampleRate ?? NaN)
      : Date.parse(demuxer.tag('creation_time') ?? demuxer.tag('modification_date') ?? '') / 1000;
  return Number.isFinite(time) ? time : undefined;
}

/**
 * Chooses the sound that plays unless a clip names another. That is the file's default if it can be decoded, and else
 * another stream, in the same language if there is one.
 */
export function chooseMainSound(
  headers: readonly StreamHeader[],
  sounds: readonly (SoundInfo | string)[],
): { mainSound: number; warnings: string[] } {
  const usual = Math.max(
    Math.min(0, sounds.length - 1),
    headers.findIndex(({ isDefault }) => isDefault),
  );
  const failure = sounds[usual];
  const playable = sounds.flatMap((sound, index) => (typeof sound === 'string' ? [] : index));
  const other = playable.find((index) => headers[index]?.language === headers[usual]?.language) ?? playable[0];
  if (typeof failure !== 'string' || other === undefined) return { mainSound: usual, warnings: [] };
  return { mainSound: other, warnings: [`${failure}, so its sound stream ${other + 1} plays in place of that`] };
}
