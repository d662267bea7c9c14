// Which container a file's name stands for, and how that is written.
import { extname } from 'node:path';
import { isIso, type ContainerSettings, type SoundType } from '@kinora/vault';

/** libav's muxers, for the extensions that are not a muxer's name. */
const MUXERS: Readonly<Record<string, string>> = { m4v: 'mp4', m4a: 'ipod', mkv: 'matroska' };

export function muxerFor(path: string): string {
  const extension = extname(path).slice(1).toLowerCase();
  return MUXERS[extension] ?? extension;
}

export function containerFor(path: string, { sampleRate }: SoundType): ContainerSettings {
  const muxer = muxerFor(path);
  // RF64 takes over where a WAV file would pass 4 GB.
  if (muxer === 'wav') return { muxer, options: { rf64: 'auto' } };
  // Edit lists count in the movie's time scale, and the default of milliseconds would round the sound's length.
  return { muxer, options: isIso({ muxer }) ? { movflags: '+write_colr', movie_timescale: sampleRate } : {} };
}
