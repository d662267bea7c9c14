// Presentation state. It goes down the bus as notes, so that it is back after a restart.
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

/** One kind of note, of which there is one for each key. */
export function noteOf<T extends object>(kind: string, usual: T): Note<T> {
  const filled = new WeakMap<object, T>();
  const nameFor = (key = ''): string => `${kind} ${key}`.slice(0, 200);
  const read = (notes: ReturnType<typeof useNotes.getState>, key?: string): T => {
    const own = notes[nameFor(key)];
    if (own && !filled.has(own)) filled.set(own, { ...usual, ...own });
    return (own && filled.get(own)) ?? usual;
  };
  return {
    get: (key) => read(useNotes.getState(), key),
    use: (key) => useNotes((notes) => read(notes, key)),
    set: (change, key) => {
      useNotes.setState((notes) => ({ [nameFor(key)]: { ...notes[nameFor(key)], ...change } }));
      unsent.add(nameFor(key));
      clearTimeout(timer);
      timer = window.setTimeout(flush, SEND_AFTER_MS);
    },
  };
}

function parsed(text: string): object | undefined {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return undefined;
  }
}

onMark('project', ({ project: next }) => {
  // After a lost connection, the page's own are the newer ones.
  if (!next || next.path === project) return;
  project = next.path;
  unsent.clear();
  useNotes.setState(Object.fromEntries(Object.entries(next.notes).map(([name, text]) => [name, parsed(text)])), true);
});
window.addEventListener('pagehide', flush);
