// An .otioz is a zip of content.otio and the media that it names. Media must be files to be played, so it is unpacked
// into a folder beside the bundle, where a project that is made of the timeline goes on finding it.
import { createHash } from 'node:crypto';
import { createWriteStream, existsSync, mkdirSync, statfsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { fileError, invalid, KinoraError, systemCode } from '@kinora/common';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { displayPath } from '../../assets/media-library.js';
import { writeWhole } from '../../support/pending-file.js';
import { stepsOf } from '../locations.js';
import type { MediaSearch } from '../media-search.js';
import type { Notes } from '../notes.js';

const TIMELINE = 'content.otio';
const MAX_TIMELINE_MEGABYTES = 128;
const MAX_ENTRIES = 200_000;

interface Member {
  readonly entry: Entry;
  /** The steps of its path, of which none leads out of the folder. */
  readonly steps: readonly string[];
}

function membersOf(zip: ZipFile): Promise<Member[]> {
  const members: Member[] = [];
  return new Promise((resolve, reject) => {
    zip.on('error', reject).on('end', () => resolve(members));
    zip.on('entry', (entry: Entry) => {
      const name = entry.fileNameRaw.toString();
      const steps = stepsOf(name).filter((step) => !/^(?:\.\.?|[a-z]:)$/i.test(step));
      if (!/[\\/]$/.test(name) && steps.length > 0 && steps[0] !== '__MACOSX') members.push({ entry, steps });
      zip.readEntry();
    });
    zip.readEntry();
  });
}

async function* contentsOf(zip: ZipFile, { entry, steps }: Member): AsyncGenerator<Buffer> {
  const stream = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
    zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
  );
  let checksum = 0;
  for await (const bytes of stream) {
    checksum = crc32(bytes, checksum);
    yield bytes;
  }
  if (checksum !== entry.crc32) throw new Error(`${steps.join('/')} is damaged`);
}

/** Unpacks what is not there yet. The folder is named by its contents, so a changed bundle gets a new one. */
async function unpack(
  zip: ZipFile,
  media: readonly Member[],
  path: string,
  signal: AbortSignal | undefined,
): Promise<string> {
  const contents = media.map(({ entry, steps }) => [steps, entry.crc32, entry.uncompressedSize]);
  const digest = createHash('sha256').update(JSON.stringify(contents)).digest('hex').slice(0, 8);
  const folder = join(dirname(path), `${basename(path, extname(path))}-media-${digest}`);
  const missing = media.filter(({ steps }) => !existsSync(join(folder, ...steps)));
  const needed = missing.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0);
  const { bavail, bsize } = statfsSync(dirname(path));
  if (needed > bavail * bsize)
    throw invalid('limit', `cannot unpack ${displayPath(path)}: its media takes ${Math.ceil(needed / 2 ** 20)} MB`);
  for (const member of missing) {
    const file = join(folder, ...member.steps);
    mkdirSync(dirname(file), { recursive: true });
    await writeWhole({ path: file, overwrite: true, inputs: [path] }, (draft) =>
      pipeline(contentsOf(zip, member), createWriteStream(draft, { flush: true }), signal ? { signal } : {}),
    );
  }
  return folder;
}

/** Gives the text of a bundle's timeline, and has `search` look among the bundle's media first. */
export async function openBundle(path: string, notes: Notes, search: MediaSearch): Promise<string> {
  let zip: ZipFile | undefined;
  try {
    const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
    zip = await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, options);
    if (zip.entryCount > MAX_ENTRIES) throw notes.error(notes.name, `it has more than ${MAX_ENTRIES} files`, 'limit');
    const members = await membersOf(zip);
    // A bundle that was unzipped and zipped again has all in one folder.
    const [timeline] = members
      .filter(({ steps }) => steps.at(-1) === TIMELINE)
      .sort((a, b) => a.steps.length - b.steps.length);
    if (!timeline) throw notes.error(notes.name, `this zip file has no ${TIMELINE}`);
    if (timeline.entry.uncompressedSize > MAX_TIMELINE_MEGABYTES * 2 ** 20)
      throw notes.error(notes.name, `its ${TIMELINE} is over the limit of ${MAX_TIMELINE_MEGABYTES} MB`, 'limit');
    const text = new TextDecoder().decode(await buffer(contentsOf(zip, timeline)));
    const media = members.filter((member) => member !== timeline && member.steps.at(-1) !== 'version.txt');
    if (media.length === 0) return text;
    const folder = await unpack(zip, media, path, search.signal);
    search.addBundle(join(folder, ...timeline.steps.slice(0, -1)));
    notes.assume(notes.name, `the media of this bundle is unpacked in ${displayPath(folder)}`);
    return text;
  } catch (thrown) {
    if (thrown instanceof KinoraError || search.signal?.aborted) throw thrown;
    if (systemCode(thrown)?.startsWith('E') && !systemCode(thrown)?.startsWith('ERR_'))
      throw fileError(`cannot ${zip ? 'unpack the media beside' : 'read'} ${notes.name}`, thrown);
    throw notes.error(notes.name, `this is not a whole zip file: ${KinoraError.from(thrown).message}`);
  } finally {
    zip?.close();
  }
}
