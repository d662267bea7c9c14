// Notes hold presentation state, such as the zoom. The server stores them, so they are back after a restart.
import { create } from 'zustand';
import { onMark, post } from '../bus/connection.js';

const SEND_AFTER_MS = 250;

export const useNotes = create<Readonly<Record<string, object | undefined>>>(() => ({}));
const unsent = new Set<string>();
let timer = 0;
let project = undefined as string | undefined;

function flush(): void {
  for (const name of unsent) post('note', { name, value: JSON.stringify(useNotes.getState()[name]) });
  unsent.clear();
}

export interface Note<T> {
  get(key?: string): T;
  use(key?: string): T;
  set(change: Partial<T>, key?: string): void;
}

/** Defines a kind of note, of which there is one for each key. `kind` and the fields' names are stored on disk. */
export function defineNote<T extends object>(kind: string, defaults: T): Note<T> {
  const withDefaults = new WeakMap<object, T>();
  const nameFor = (key = ''): string => `${kind} ${key}`.slice(0, 200);
  const read = (notes: ReturnType<typeof useNotes.getState>, key?: string): T => {
    const name = nameFor(key);
    const stored = notes[name];
    if (stored && !withDefaults.has(stored)) withDefaults.set(stored, { ...defaults, ...stored });
    return (stored && withDefaults.get(stored)) ?? defaults;
  };
  return {
    get: (key) => read(useNotes.getState(), key),
    use: (key) => useNotes((notes) => read(notes, key)),
    set: (change, key) => {
      const name = nameFor(key);
      useNotes.setState((notes) => ({ [name]: { ...notes[name], ...change } }));
      unsent.add(name);
      clearTimeout(timer);
      timer = window.setTimeout(flush, SEND_AFTER_MS);
    },
  };
}

function parseNote(text: string): object | undefined {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return undefined;
  }
}

onMark('project', ({ project: next }) => {
  // After a lost connection, the page's notes are newer than the server's.
  if (!next || next.path === project) return;
  project = next.path;
  unsent.clear();
  useNotes.setState(
    Object.fromEntries(Object.entries(next.notes).map(([name, text]) => [name, parseNote(text)])),
    true,
  );
});
window.addEventListener('pagehide', flush);
