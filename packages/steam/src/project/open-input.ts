import { basename, dirname, extname, resolve } from 'node:path';
import { invalid, KinoraError, present } from '@kinora/common';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import { MediaPaths } from '../assets/media-paths.js';
import { inputFrom, type ImportOptions, type Input } from '../resolve/input.js';
import { Resolver } from '../resolve/resolver.js';
import type { Document } from '../support/document.js';
import { isCutFile, readCutFile } from '../cut-file/read.js';
import type { CutFile } from '../cut-file/schema.js';
import { sourcesIn } from '../cut-file/sources.js';
import { toSession } from '../cut-file/to-session.js';
import { isInterchangeFile } from '../interchange/formats.js';
import type { CueSource } from '../session/cue.js';

export function isProjectFile(path: string): boolean {
  return extname(path).toLowerCase() === '.kinora';
}

async function readCut(path: string, name: string): Promise<{ cut: CutFile; document: Document }> {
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
    const open = (cut: CutFile, document: Document): Promise<Input> => inputOfCut(path, cut, document, library, signal);
    return importTimeline(path, options, { library, signal, open });
  }
  const opened = await openProjectOrCut(path, library, signal);
  if (options.fps === undefined && options.mediaDir === undefined) return opened;
  const message = "--fps and --media-dir are for other editors' timelines, and do nothing here";
  const { paths = [], warnings = [] } = opened.imported ?? {};
  const notes = [{ code: 'assumed', place: opened.name, message } as const];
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

  const { cut, document } = await readCut(path, displayPath(path));
  return inputOfCut(path, cut, document, library, signal);
}

async function inputOfCut(
  path: string,
  cut: CutFile,
  document: Document,
  library: MediaLibrary,
  signal?: AbortSignal,
): Promise<Input> {
  const name = displayPath(path);
  const paths = new MediaPaths(dirname(path));
  const media = await library.lookUp(sourcesIn(cut), paths, undefined, signal);
  const [only] = media.values();
  if (!isCutFile(path) && !isInterchangeFile(path) && only instanceof KinoraError) throw only;
  const catalog = await library.catalogFor(() => cut);
  const imported = { paths: [] as string[], warnings: [] as string[] };
  const subtitled = [cut, ...Object.values(cut.sequences ?? {})].some(({ subtitles }) =>
    subtitles?.some(({ src }) => src),
  );
  const reader = subtitled ? await import('../subtitles/read.js') : undefined;
  const cues: CueSource = (src, options) => {
    const file = paths.resolve(src);
    const list = present(reader).readSubtitleFile(file, displayPath(file), options);
    imported.paths.push(file);
    imported.warnings.push(...list.warnings);
    return list;
  };
  const { session, locate } = toSession(cut, document, { media, catalog, cues });
  const resolver = new Resolver(session, media, undefined, { catalog });
  const fault = resolver.fault();
  if (fault) throw invalid(fault.code, `${locate(fault)}: ${fault.message}`);
  return { path, name, paths, resolver, locate, imported };
}
