// The table of other editors' timeline formats. The code of each is loaded only when it is read or written.
import { dirname, extname, join, resolve } from 'node:path';
import type { Rate } from '@kinora/common';
import { fromSession } from '../cut-file/from-session.js';
import type { CutFile } from '../cut-file/schema.js';
import type { Input } from '../resolve/input.js';
import type { Asset } from '../session/model.js';
import type { Session } from '../session/session.js';
import type { Document } from '../support/document.js';
import type { EditList } from './edit-list.js';
import type { LossReporter } from './losses.js';
import type { MediaSearch } from './media-search.js';
import type { Notes } from './notes.js';

/** What a reader is given. It hands its result to `openList`, or to `open` if the file holds a whole cut file. */
export interface ReadContext {
  readonly text: string;
  readonly fps: Rate | undefined;
  readonly notes: Notes;
  readonly search: MediaSearch;
  readonly open: (cut: CutFile, document: Document) => Promise<Input>;
  readonly openList: (list: EditList) => Promise<Input>;
}

/** What a writer is given. It tells `lose` of all that it leaves out. */
export interface WriteContext {
  readonly list: EditList;
  readonly title: string;
  readonly lose: LossReporter;
  readonly path: string;
  /** The session, with media paths that count from the folder of `path`. */
  readonly session: Session;
}

export interface TimelineFileFormat {
  readonly extensions: readonly string[];
  /** The format is a folder, and this file in it holds the timeline. */
  readonly document?: string;
  /** The format is an archive. This gives the text of its timeline. */
  readonly unpack?: (path: string, notes: Notes, search: MediaSearch) => Promise<string>;
  read(context: ReadContext): Promise<Input>;
  /** Gives the file's text. A format that is only read has no `write`. */
  write?(context: WriteContext): Promise<string>;
  /** The format's files do not state their frame rate, so `--fps` applies. */
  readonly lacksRate?: true;
  /**
   * The format has no nested sequences, so its writer puts their clips in their place. Nor can it state a source's
   * origin.
   */
  readonly flat?: true;
  /** The format's files also hold the whole session, so what other editors cannot see is not lost to Kinora. */
  readonly holdsSession?: true;
}

/** The root element says which program's XML a file is, whatever its name ends in. */
async function readXml({ text, notes, search, openList }: ReadContext): Promise<Input> {
  const root = (await import('./xml.js')).parseTree(text, notes);
  if (root.name === 'xmeml') return openList((await import('./fcp/read.js')).readFcp(root, notes));
  if (root.name === 'mlt' || root.name === 'westley')
    return openList(await (await import('./mlt/read.js')).readMlt(root, notes, search));
  if (root.name === 'fcpxml') return openList((await import('./fcpxml/read.js')).readFcpxml(root, notes));
  const cause = `this is no timeline: expected <xmeml>, <fcpxml> or <mlt>, found <${root.name}>`;
  throw notes.error(root.line, cause, 'unsupported');
}

async function readOtio({ text, notes, search, open, openList }: ReadContext): Promise<Input> {
  return (await import('./otio/open.js')).openOtio(text, notes, search, { open, openList });
}

async function writeFcpxml({ list, title, lose }: WriteContext): Promise<string> {
  return (await import('./fcpxml/write.js')).writeFcpxml(list, title, lose);
}

const FORMATS: readonly TimelineFileFormat[] = [
  {
    extensions: ['.otio'],
    holdsSession: true,
    read: readOtio,
    async write({ list, title, lose, path, session }) {
      const { writeOtio } = await import('./otio/write.js');
      return writeOtio(list, title, lose, { cut: fromSession(session), folder: dirname(resolve(path)) });
    },
  },
  {
    extensions: ['.edl'],
    lacksRate: true,
    flat: true,
    async read({ text, fps, notes, search, openList }) {
      const { readEdl } = await import('./edl/read.js');
      return openList(await readEdl(text, fps, notes, search));
    },
    write: async ({ list, title, lose }) => (await import('./edl/write.js')).writeEdl(list, title, lose),
  },
  {
    extensions: ['.xml'],
    read: readXml,
    write: async ({ list, title, lose }) => (await import('./fcp/write.js')).writeFcp(list, title, lose),
  },
  { extensions: ['.fcpxml'], read: readXml, write: writeFcpxml },
  { extensions: ['.fcpxmld'], document: 'Info.fcpxml', read: readXml, write: writeFcpxml },
  { extensions: ['.otiod'], document: 'content.otio', read: readOtio },
  {
    extensions: ['.otioz'],
    unpack: async (path, notes, search) => (await import('./otio/bundle.js')).openBundle(path, notes, search),
    read: readOtio,
  },
  { extensions: ['.mlt', '.kdenlive'], read: readXml },
];

export function formatOfFile(path: string): TimelineFileFormat | undefined {
  return FORMATS.find(({ extensions }) => extensions.includes(extname(path).toLowerCase()));
}

/** Gives the file that holds a timeline. That is the path itself, unless its format is a folder. */
export function documentOf(path: string): string {
  const document = formatOfFile(path)?.document;
  return document === undefined ? path : join(path, document);
}

export const WRITABLE_EXTENSIONS = FORMATS.flatMap((format) => (format.write ? format.extensions : []));

export const isWritable = (path: string): boolean => formatOfFile(path)?.write !== undefined;

export const isInterchangeFile = (path: string): boolean => formatOfFile(path) !== undefined;

/** Says whether an asset's `src` is only a name, which stands in for a path that its timeline did not give. */
export function isUnlinked({ src, metadata }: Asset): boolean {
  return (metadata?.interchange as { unlinked?: unknown } | null | undefined)?.unlinked === src[0];
}
