import { extname } from 'node:path';
import { invalid } from '@kinora/common';
import { chooseCoding, type EncodingOptions, type FilmContainer, type Footage } from '../film/encoding.js';
import { FilmSlot, type Reuse } from './film-slot.js';
import type { OutputSlot } from './output-slot.js';
import { wavSlot, y4mSlot } from './raw-slots.js';

const FILMS = new Map<string, FilmContainer>([
  ['.mp4', 'mp4'],
  ['.m4v', 'mp4'],
  ['.mov', 'mov'],
  ['.mkv', 'matroska'],
]);
const RAW = new Map([
  ['.y4m', y4mSlot],
  ['.wav', wavSlot],
]);

/** The file's extension picks the format. */
export function chooseSlot(path: string, options: EncodingOptions, footage: Footage, reuse: Reuse): OutputSlot {
  const extension = extname(path).toLowerCase();
  const [muxer, raw] = [FILMS.get(extension), RAW.get(extension)];
  if (muxer) return new FilmSlot(muxer, chooseCoding(options, muxer, footage), reuse);
  if (!raw)
    throw invalid(
      'bad-option',
      `cannot write ${path}: the name must end in ${[...FILMS.keys(), ...RAW.keys()].join(', ')}`,
    );
  if (options.codec !== undefined)
    throw invalid('bad-option', `cannot write ${path} as ${options.codec}: ${extension} is raw`);
  return raw;
}
