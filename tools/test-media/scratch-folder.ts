import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface ScratchFolder {
  readonly folder: string;
  readonly path: (name: string) => string;
  /** Writes text or bytes as they are, and anything else as JSON. It gives the name back. */
  readonly write: (name: string, content: unknown) => string;
  readonly files: () => string[];
  readonly remove: () => void;
}

/** Makes an empty temporary folder for the files of some tests. */
export function scratchFolder(): ScratchFolder {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kinora-')));
  const path = (name: string): string => join(folder, name);
  return {
    folder,
    path,
    write: (name, content) => {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
      return name;
    },
    files: () => readdirSync(folder).sort(),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
