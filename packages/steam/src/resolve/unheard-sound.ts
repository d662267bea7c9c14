// A recording may hold more sound than a clip plays. These warnings say what is left out or guessed, until the clip chooses.
import type { SoundInfo } from '@kinora/vault';
import type { Clip } from '../session/model.js';
import type { ClipSound } from './clip-sounds.js';

/** For each length of a list of `channels`, the place in it that feeds the speaker for bass effects. */
const LFE_PLACES: Readonly<Record<number, number>> = { 3: 2, 6: 3, 7: 3, 8: 3 };

const languageOf = ({ language = 'und' }: SoundInfo): string => language;

/** A stream in another language is meant to be played in place of the main one, and so is not missed. */
function streamWarning({ media, stream, info }: ClipSound): string[] {
  const isCompanion = (sound: SoundInfo): boolean =>
    languageOf(sound) === languageOf(info) || [sound, info].map(languageOf).includes('und');
  const numbers = media.sounds.flatMap((sound, index) =>
    typeof sound === 'object' && isCompanion(sound) ? index + 1 : [],
  );
  if (numbers.length < 2) return [];
  const all = numbers.map((number) => `{ stream: ${number} }`).join(', ');
  return [
    `${media.file.name} has ${media.sounds.length} sound streams, and only the channels of stream ${stream + 1} play; ` +
      `choose or mix them, as with audio: [${all}]`,
  ];
}

function channelWarning({ media, info, channels }: ClipSound): string[] {
  const { name } = media.file;
  const leftOut = (channel: number): string =>
    `channel ${channel + 1} of ${name} is taken for bass effects (LFE), which a downmix leaves out`;
  if (channels) {
    const channel = info.discrete ? (channels[LFE_PLACES[channels.length] ?? -1] ?? undefined) : undefined;
    if (channel === undefined) return [];
    return [`${leftOut(channel)}; to mix microphones, list each, as in audio: [{ channels: [1] }, { channels: [2] }]`];
  }
  if (info.discrete)
    return [
      `${name} has ${info.channels} channels that are for no speakers, so they are mixed in equal parts unless the ` +
        'timeline has as many; choose some, as with audio: { channels: [1, 2] }',
    ];
  // Programs that know no better mark any three or six channels as surround sound. A codec for films means it.
  if (info.lfeChannel === undefined || !/^(pcm_|flac|alac|wavpack)/.test(info.codec)) return [];
  return [
    `${leftOut(info.lfeChannel)}; if it is a microphone, choose it with audio: { channels: [${info.lfeChannel + 1}] }`,
  ];
}

export function unheardSound({ audio }: Clip, sounds: readonly ClipSound[]): string[] {
  const choosesStream = audio && audio.some(({ stream }) => stream !== undefined);
  const warnings = sounds.flatMap((sound) => [
    ...(choosesStream ? [] : streamWarning(sound)),
    ...channelWarning(sound),
  ]);
  return [...new Set(warnings)];
}
