import type { SoundCodecName } from './sound-codecs.js';
import type { VideoCodecName } from './video-codecs.js';

/** An output format as users see it. It is plain data, which the editor's page gets too. */
export interface Preset {
  /** The page offers options by this. It is `film`, `sound`, or the name of a format that has only pictures. */
  readonly kind: string;
  readonly name: string;
  readonly video?: VideoCodecName | 'source';
  readonly sound?: SoundCodecName;
  readonly extensions: readonly string[];
  readonly description: string;
  /** Other names for the format, in lower case and without punctuation. */
  readonly aliases?: readonly string[];
}

/** The preset of a film whose codecs are fixed. */
export interface FilmPreset extends Preset {
  readonly video: VideoCodecName;
  readonly sound: SoundCodecName;
}
