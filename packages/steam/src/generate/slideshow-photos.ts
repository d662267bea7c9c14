// This finds the photos of a slideshow, and says why each other file in their folders is left out.
import { readdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { invalid, KinoraError, present } from '@kinora/common';
import { displayPath, type MediaLibrary } from '../assets/media-library.js';
import { isPictureName } from '../assets/picture-files.js';

const CAMERA_RAW = /\.(dng|cr[23w]|nef|nrw|arw|raf|orf|rw2|pef|srw)$/i;
const MAX_NAMED = 5;

export interface SkippedFile {
  readonly file: string;
  readonly reason: string;
}

interface Candidate {
  readonly path: string;
  /** Whether the user named the file itself. Such a file is never skipped. */
  readonly isNamed: boolean;
  /** Why the file is skipped without being read. */
  readonly reason?: string | undefined;
}

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

function reasonToSkip(path: string): string | undefined {
  if (isFolder(path)) return 'it is a folder; name it too to take its photos';
  if (CAMERA_RAW.test(path)) return 'camera raw files are not supported';
  return isPictureName(path) ? undefined : "its name is not a photo's";
}

/** Gives the files that a path stands for. Those of a folder come with IMG_9 before IMG_10, and without hidden ones. */
function candidatesIn(given: string, passedOver: ReadonlySet<string>): Candidate[] {
  if (!isFolder(given)) return [{ path: resolve(given), isNamed: true }];
  const names = readdirSync(given).filter((name) => !name.startsWith('.'));
  const paths = names.sort(new Intl.Collator('en', { numeric: true }).compare).map((name) => resolve(given, name));
  return paths.flatMap((path) => {
    const reason = reasonToSkip(path);
    return reason !== undefined && passedOver.has(path) ? [] : { path, isNamed: false, reason };
  });
}

/** `otherFiles` are those that the slideshow uses or writes in another way, and that so are not missed. */
export async function findPhotos(
  given: readonly string[],
  otherFiles: readonly string[],
  library: MediaLibrary,
  signal?: AbortSignal,
): Promise<{ photos: string[]; skipped: SkippedFile[] }> {
  const passedOver = new Set([...otherFiles, ...given.map((path) => resolve(path))]);
  const candidates = given.flatMap((path) => candidatesIn(path, passedOver));
  const toRead = candidates.flatMap(({ path, reason }) => (reason === undefined ? path : []));
  const probed = await library.probe(
    toRead.map((path) => [path]),
    signal,
  );
  const media = new Map(toRead.map((path, index) => [path, present(probed[index])]));
  const photos: string[] = [];
  const skipped: SkippedFile[] = [];
  for (const { path, isNamed, reason } of candidates) {
    const file = displayPath(path);
    const info = media.get(path);
    const failure =
      info instanceof KinoraError ? info : info?.picture ? undefined : invalid('not-media', `${file} has no picture`);
    if (!failure) photos.push(path);
    else if (isNamed) throw failure;
    else skipped.push({ file, reason: reason ?? failure.message.replace(`cannot read ${file}: `, '') });
  }
  if (photos.length > 0) return { photos, skipped };
  const named = skipped.slice(0, MAX_NAMED).map(({ file, reason }) => `; skipped ${file}: ${reason}`);
  const more = skipped.length > MAX_NAMED ? `; and ${skipped.length - MAX_NAMED} more` : '';
  throw invalid('no-picture', `the folder ${given.join(', ')} holds no photos${named.join('')}${more}`);
}
