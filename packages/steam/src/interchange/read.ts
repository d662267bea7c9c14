import { dirname } from 'node:path';
import { KinoraError, parseRate, present, type Rate } from '@kinora/common';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import type { Document } from '../support/document.js';
import { cutFile, type CutFile } from '../cut-file/schema.js';
import { validate } from '../support/validation.js';
import { listOf } from '../session/value-schemas.js';
import type { ImportOptions, Input } from '../resolve/input.js';
import type { EditList } from './edit-list.js';
import { documentOf, formatOfFile } from './formats.js';
import { MediaSearch } from './media-search.js';
import { Notes } from './notes.js';
import { readTimelineText } from './text.js';
import { toCut } from './to-cut.js';

interface Services {
  readonly library: MediaLibrary;
  readonly signal: AbortSignal | undefined;
  readonly open: (cut: CutFile, document: Document) => Promise<Input>;
}

function rateFrom({ fps }: ImportOptions): Rate | undefined {
  try {
    return fps === undefined ? undefined : parseRate(fps);
  } catch (thrown) {
    throw KinoraError.from(thrown).at('--fps');
  }
}

/** Opens another editor's timeline. */
export async function importTimeline(
  path: string,
  options: ImportOptions,
  { library, signal, open }: Services,
): Promise<Input> {
  const file = documentOf(path);
  const notes = new Notes(displayPath(file));
  const fps = rateFrom(options);
  const format = present(formatOfFile(path));
  const search = new MediaSearch(dirname(path), listOf(options.mediaDir ?? []), notes, library, signal);
  if (file !== path) search.addBundle(path);
  const text = await (format.unpack ?? readTimelineText)(file, notes, search);
  const openList = async (list: EditList): Promise<Input> => {
    const document = await toCut(list, search, notes);
    // A cut that is made here fits the schema. One that is mixed with a cut from the file may not.
    return open(list.saved ? validate(cutFile, document) : (document.value as CutFile), document);
  };

  const input = await format.read({ text, fps, notes, search, open, openList });
  const { rate } = input.resolver.frames;
  if (fps && !format.lacksRate && fps.num * rate.den !== fps.den * rate.num)
    notes.assume(notes.name, '--fps is for EDLs; this timeline keeps the rate that it states');
  const warnings = [...notes.warnings(), ...(input.imported?.warnings ?? [])];
  return {
    ...input,
    imported: { paths: input.imported?.paths ?? [], warnings },
    notes: [...notes.all, ...(input.notes ?? [])],
  };
}
