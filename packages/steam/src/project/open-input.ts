import { basename, dirname, extname, resolve } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import { MediaPaths } from '../assets/media-paths.js';
import { inputFrom, type ImportOptions, type Input } from '../resolve/input.js';
import { Resolver } from '../resolve/resolver.js';
import type { Document } from '../support/document.js';
import { isCutFile, readCutFile, type ReadCut } from '../cut-file/read.js';
import type { CutFile } from '../cut-file/schema.js';
import { sourcesIn } from '../cut-file/sources.js';
import { toSession } from '../cut-file/to-session.js';
import { isInterchangeFile } from '../interchange/formats.js';
import type { CueSource } from '../session/cue.js';
import type { Locator, Note } from '../session/problem.js';
import { Mistakes } from '../support/mistakes.js';
import { idleEffectNotes } from '../views/idle-effects.js';
import { refuseMistakes } from './cut-mistakes.js';

export function isProjectFile(path: string): boolean {
  return extname(path).toLowerCase() === '.kinora';
}

async function readCut(path: string, name: string): Promise<ReadCut> {
  if (isCutFile(path)) return readCutFile(path, name);
  const cut = { tracks: [{ clips: [{ src: basename(path) }] }] };
  return { cut, document: { value: cut, placeOf: () => name } };
}

/** Reads a cut file, a project, another editor's timeline or a media file, and changes nothing. */
export async function openInput(
  input: string,
  library: MediaLibrary,
  signal?: AbortSignal,
  options: ImportOptions = {},
): Promise<Input> {
  const path = resolve(input);
  if (isInterchangeFile(path)) {
    const { importTimeline } = await import('../interchange/read.js');
    const open = (cut: CutFile, document: Document): Promise<Input> =>
      inputOfCut(path, { cut, document }, library, signal);
    return importTimeline(path, options, { library, signal, open });
  }
  const opened = await openProjectOrCut(path, library, signal);
  if (options.fps === undefined && options.mediaDir === undefined) return opened;
  const message = "--fps and --media-dir are for other editors' timelines, and do nothing here";
  const { paths = [], warnings = [] } = opened.imported ?? {};
  const notes = [...(opened.notes ?? []), { code: 'assumed', place: opened.name, message } as const];
  return { ...opened, imported: { paths, warnings: [...warnings, `${opened.name}: ${message}`] }, notes };
}

async function openProjectOrCut(path: string, library: MediaLibrary, signal?: AbortSignal): Promise<Input> {
  if (isProjectFile(path)) {
    const { session, paths, warning } = (await import('./recovery.js')).readProject(path);
    const input = await inputFrom(path, session, paths, library, signal);
    if (warning === undefined) return input;
    const notes = [{ code: 'not-carried', place: input.name, message: warning } as const];
    return { ...input, imported: { paths: [], warnings: [warning] }, notes };
  }

  return inputOfCut(path, await readCut(path, displayPath(path)), library, signal);
}

/** Makes a note of a subtitle file's warning, which starts with the file's name and a line. */
function subtitleNote(name: string, warning: string): Note {
  const end = warning.indexOf(': ', name.length);
  return { code: 'subtitles', place: warning.slice(0, end), message: warning.slice(end + 2) };
}

const MAX_WARNINGS = 20;

function warningsOf(notes: readonly Note[]): string[] {
  const more = notes.length > MAX_WARNINGS ? [`and ${notes.length - MAX_WARNINGS} more; kinora inspect lists all`] : [];
  return [...notes.slice(0, MAX_WARNINGS).map(({ place, message }) => `${place}: ${message}`), ...more];
}

async function inputOfCut(
  path: string,
  { cut, document, mistakes = new Mistakes() }: ReadCut,
  library: MediaLibrary,
  signal?: AbortSignal,
): Promise<Input> {
  const name = displayPath(path);
  const paths = new MediaPaths(dirname(path));
  const media = await library.lookUp(sourcesIn(cut), paths, undefined, signal);
  const [only] = media.values();
  if (!isCutFile(path) && !isInterchangeFile(path) && only instanceof KinoraError) throw only;
  const catalog = await library.catalogFor(() => cut);
  const subtitleFiles: string[] = [];
  const subtitleNotes: Note[] = [];
  const subtitled = [cut, ...Object.values(cut.sequences ?? {})].some(({ subtitles }) =>
    subtitles?.some(({ src }) => src),
  );
  const reader = subtitled ? await import('../subtitles/read.js') : undefined;
  const cues: CueSource = (src, options) => {
    const file = paths.resolve(src);
    const list = present(reader).readSubtitleFile(file, displayPath(file), options);
    subtitleFiles.push(file);
    subtitleNotes.push(...list.warnings.map((warning) => subtitleNote(displayPath(file), warning)));
    return list;
  };
  const { session, pathOf } = toSession(cut, document, { media, catalog, cues, mistakes });
  const resolver = new Resolver(session, media, undefined, { catalog });
  refuseMistakes(resolver, document, mistakes, pathOf);
  const locate: Locator = (subject) => document.placeOf(pathOf(subject));
  const notes = [...subtitleNotes, ...(isCutFile(path) ? idleEffectNotes(resolver, locate) : [])];
  const imported = { paths: subtitleFiles, warnings: warningsOf(notes) };
  return { path, name, paths, resolver, locate, imported, ...(notes.length > 0 && { notes }) };
}
