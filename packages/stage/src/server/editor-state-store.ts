import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileError, type Notifications } from '@kinora/common';
import * as z from 'zod/mini';

const MAX_RECENT = 12;
const MAX_NOTES = 200;
const MAX_LAUNCHES = 8;
const DAY_MS = 86_400_000;

const PATHS = z.array(z.string());
const NOTES = z.record(z.string(), z.string());
const LAUNCHES = z.array(z.object({ token: z.string(), time: z.number() }));

/** This store keeps the editor's state between launches. None of it is an edit, so a damaged file counts as empty. */
export class EditorStateStore {
  #warned = false;

  constructor(
    private readonly folder: string,
    private readonly notifications: Notifications,
  ) {}

  get recent(): string[] {
    return (this.#read('recent', PATHS) ?? []).filter((path) => existsSync(path));
  }

  addRecent(project: string): void {
    this.#write('recent', [...new Set([project, ...this.recent])].slice(0, MAX_RECENT));
  }

  notesOf(project: string): Record<string, string> {
    return this.#read(notesFileName(project), NOTES) ?? {};
  }

  saveNote(project: string, name: string, value: string): void {
    const others = Object.entries(this.notesOf(project)).filter(([other]) => other !== name);
    this.#write(notesFileName(project), Object.fromEntries([...others, [name, value] as const].slice(-MAX_NOTES)));
  }

  /** Records that a token is in use on a port, and gives the other tokens that were used there within the last day. */
  recordLaunch(port: number, token: string): string[] {
    const name = `port-${port}`;
    const earlier = (this.#read(name, LAUNCHES) ?? []).filter(
      (launch) => launch.token !== token && Date.now() - launch.time < DAY_MS,
    );
    this.#write(name, [...earlier, { token, time: Date.now() }].slice(-MAX_LAUNCHES));
    return earlier.map((launch) => launch.token);
  }

  #read<T>(name: string, schema: z.ZodMiniType<T>): T | undefined {
    try {
      return schema.safeParse(JSON.parse(readFileSync(join(this.folder, `${name}.json`), 'utf8'))).data;
    } catch {
      return undefined;
    }
  }

  #write(name: string, value: unknown): void {
    const draft = join(this.folder, `${name}.${process.pid}`);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(draft, JSON.stringify(value), { mode: 0o600 });
      renameSync(draft, join(this.folder, `${name}.json`));
    } catch (thrown) {
      const { message } = fileError(`cannot keep the editor's layout in ${this.folder}`, thrown);
      if (!this.#warned) this.notifications.message({ severity: 'warning', text: message });
      this.#warned = true;
    }
  }
}

function notesFileName(project: string): string {
  return `notes-${createHash('sha256').update(project).digest('hex').slice(0, 24)}`;
}
