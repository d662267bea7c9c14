import { fieldOf } from '@kinora/common';
import { isFontFile } from '@kinora/vault';
import { listOf } from '../session/value-schemas.js';

/** Lists the media, tables and fonts that a cut file or a command names anywhere. A subtitle file is none of those. */
export function sourcesIn(data: unknown, into: (readonly string[])[] = []): (readonly string[])[] {
  if (typeof data !== 'object' || data === null) return into;
  if (Array.isArray(data)) {
    for (const item of data) sourcesIn(item, into);
    return into;
  }
  for (const field in data) {
    const value = fieldOf(data, field);
    if (field === 'metadata') continue;
    if (field === 'src' && value && listOf(value).every((part) => typeof part === 'string'))
      into.push(listOf(value as string));
    else if (field === 'font' && typeof value === 'string' && isFontFile(value)) into.push([value]);
    else if (field !== 'subtitles') sourcesIn(value, into);
    else
      for (const subtitles of typeof value === 'object' && value ? listOf<object>(value) : [])
        sourcesIn({ ...subtitles, src: undefined }, into);
  }
  return into;
}
