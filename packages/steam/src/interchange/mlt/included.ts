// A producer can play another MLT file, as Kdenlive's playlist clips and Shotcut's "MLT XML as a clip" do.
import { resolve } from 'node:path';
import { KinoraError } from '@kinora/common';
import { displayPath } from '../../assets/media-library.js';
import { MAX_NESTING } from '../../session/limits.js';
import type { Composition } from '../edit-list.js';
import { Notes } from '../notes.js';
import { readTimelineText } from '../text.js';
import { parseTree, type XmlElement } from '../xml.js';
import type { Services } from './services.js';

export interface IncludedFile {
  /** This is missing if the file cannot be played. The notes then say why. */
  readonly composition?: Composition;
  /** These are passed on only if the film plays the file, and not for one that lies in a bin. */
  readonly notes: Notes;
}

type FileReader = (root: XmlElement, notes: Notes, path: string) => Promise<Composition>;

/** This reads the files that one project includes, each of them once. */
export class IncludedFiles {
  readonly #read = new Map<string, IncludedFile>();
  readonly #open = new Set<string>();

  /** `stated` is the path as the producer gives it. */
  async read(producer: XmlElement, stated: string, services: Services, reader: FileReader): Promise<IncludedFile> {
    const failure = (cause: string): IncludedFile => {
      const notes = new Notes(services.notes.name);
      notes.lose(notes.place(producer.line), `the project ${stated}, so the clip is clear: ${cause}`);
      return { notes };
    };
    const src = services.findFile([stated]);
    if (src === undefined) return failure('it is not found');
    const path = resolve(services.projectFolder, src);
    const known = this.#read.get(path);
    if (known) return known;
    if (this.#open.has(path)) return failure('it includes itself');
    if (this.#open.size >= MAX_NESTING) return failure(`it is nested more than ${MAX_NESTING} deep`);
    this.#open.add(path);
    const notes = new Notes(displayPath(path));
    let file: IncludedFile;
    try {
      const root = parseTree(await readTimelineText(path, notes), notes);
      file = { composition: await reader(root, notes, path), notes };
    } catch (thrown) {
      const error = KinoraError.from(thrown);
      if (error.class !== 'invalid') throw error;
      file = failure(error.message);
    }
    this.#open.delete(path);
    this.#read.set(path, file);
    return file;
  }
}
