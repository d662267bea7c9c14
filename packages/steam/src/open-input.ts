import { basename, dirname, extname, resolve } from 'node:path';
import { invalid, KinoraError, present } from '@kinora/common';
import { displayPath, resolveSrc, type Media, type MediaLibrary } from './assets/media-library.js';
import type { Document } from './cut-file/document.js';
import { isCutFile, readCutFile } from './cut-file/read.js';
import type { CutFile } from './cut-file/schema.js';
import { clipsOf, partsOf, toSession } from './cut-file/to-session.js';
import type { Id, Session } from './session/model.js';
import type { Locator } from './session/problem.js';

/** A session with its media looked up, whatever kind of file it came from. */
export interface Input {
  readonly name: string;
  readonly session: Session;
  readonly media: ReadonlyMap<Id, Media>;
  readonly locate: Locator;
  /** Every file that it was read from or refers to. None may be overwritten. */
  readonly files: readonly string[];
}

async function readCut(path: string, name: string): Promise<{ cut: CutFile; document: Document }> {
  if (isCutFile(path)) return readCutFile(path, name);
  if (['.kinora', '.otio', '.edl', '.xml'].includes(extname(path).toLowerCase())) {
    throw invalid('unsupported', `cannot read ${name}: this version of Kinora reads cut files and media files only`);
  }
  const cut = { tracks: [{ clips: [{ src: basename(path) }] }] };
  return { cut, document: { value: cut, placeOf: () => name } };
}

export async function openInput(input: string, library: MediaLibrary, signal?: AbortSignal): Promise<Input> {
  const path = resolve(input);
  const name = displayPath(path);
  const { cut, document } = await readCut(path, name);

  const clips = clipsOf(cut.tracks).flatMap(({ src, video }) => (src ? { parts: partsOf(src), video } : []));
  const sources = new Map(clips.map(({ parts }) => [parts.join('\n'), parts]));
  const paths = [...sources.values()].map((parts) => parts.map((part) => resolveSrc(dirname(path), part)));
  const probed = await library.probe(paths, signal);
  if (!isCutFile(path) && probed[0] instanceof KinoraError) throw probed[0];
  const media = new Map([...sources.keys()].map((id, index) => [id, present(probed[index])]));

  const pictures = clips.map(({ parts, video }) => {
    const info = media.get(parts.join('\n'));
    return video === false || info instanceof KinoraError ? undefined : info?.picture;
  });
  const video = pictures.find((picture) => picture && !picture.still);
  return { name, media, files: [path, ...paths.flat()], ...toSession(cut, document, video) };
}
