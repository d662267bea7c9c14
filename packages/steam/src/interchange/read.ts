import { dirname } from 'node:path';
import { KinoraError, parseRate, type Rate } from '@kinora/common';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import type { Document } from '../support/document.js';
import { cutFile, type CutFile } from '../cut-file/schema.js';
import { validate } from '../support/validation.js';
import { listOf } from '../session/value-schemas.js';
import type { ImportOptions, Input } from '../resolve/input.js';
import type { EditList } from './edit-list.js';
import { extensionOf } from './formats.js';
import { MediaSearch } from './media-search.js';
import { Notes } from './notes.js';
import { readTimelineText } from './text.js';
import { toCut } from './to-cut.js';

interface Services {
  readonly library: MediaLibrary;
  readonly signal: AbortSignal | undefined;
  readonly open: (cut: CutFile, document: Document) => Promise<Input>;
}

async function readXml(text: string, notes: Notes, search: MediaSearch): Promise<EditList> {
  const root = (await import('./xml.js')).parseTree(text, notes);
  if (root.name === 'xmeml') return (await import('./fcp/read.js')).readFcp(root, notes);
  if (root.name === 'mlt' || root.name === 'westley')
    return (await import('./mlt/read.js')).readMlt(root, notes, search);
  const cause =
    root.name === 'fcpxml'
      ? 'this is Final Cut Pro X XML; export Final Cut Pro 7 XML, OpenTimelineIO or an EDL'
      : `this is no timeline: expected <xmeml> or <mlt>, found <${root.name}>`;
  throw notes.error(root.line, cause, 'unsupported');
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
  const notes = new Notes(displayPath(path));
  const [fps, extension] = [rateFrom(options), extensionOf(path)];
  const search = new MediaSearch(dirname(path), listOf(options.mediaDir ?? []), notes, library, signal);
  const text = await readTimelineText(path, notes);
  const openList = async (list: EditList): Promise<Input> => {
    const document = await toCut(list, search, notes);
    // What is made here is within the schema. That cannot be said of it once it is mixed with a cut from the file.
    return open(list.own ? validate(cutFile, document) : (document.value as CutFile), document);
  };

  let input: Input;
  if (extension === '.otio')
    input = await (await import('./otio/open.js')).openOtio(text, notes, search, { open, openList });
  else if (extension === '.edl')
    input = await openList(await (await import('./edl/read.js')).readEdl(text, fps, notes, search));
  else input = await openList(await readXml(text, notes, search));
  if (
    fps &&
    extension !== '.edl' &&
    fps.num * input.resolver.frames.rate.den !== fps.den * input.resolver.frames.rate.num
  )
    notes.assume(notes.name, '--fps is for EDLs; this timeline keeps the rate that it states');
  const warnings = [...notes.warnings(), ...(input.imported?.warnings ?? [])];
  return { ...input, imported: { paths: input.imported?.paths ?? [], warnings }, notes: notes.all };
}
