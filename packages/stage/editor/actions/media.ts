// These actions open projects, and import and export files.
import { KinoraError } from '@kinora/common';
import type { Id } from '@kinora/steam/editor-api';
import { act, reportFailure, step } from '../bus/acts.js';
import { ask, urlFor } from '../bus/connection.js';
import { fileName, nameOf } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { defineNote } from '../state/notes.js';
import { preferences, sequenceOf } from '../state/view.js';
import { askToConfirm } from '../widgets/dialogs.js';
import { askFiles } from '../widgets/file-dialog.js';
import { toast } from '../widgets/toasts.js';
import type { Action } from './action.js';
import { offerToJoin } from './joining.js';

const TIMELINES = /\.(kinora|json|ya?ml|otio|edl|xml|mlt|kdenlive)$/i;
const SUBTITLES = /\.(srt|vtt|ass|ssa)$/i;
const MAYBE_MEDIA = /^(?!.*\.(kinora|json|ya?ml|otio|edl|mlt|kdenlive|txt|md|pdf|zip|js)$)/i;

/** The assets panel shows this bin, and imports go to it. `shelf` is the key under which it is stored on disk. */
export const shownBin = defineNote('shelf', { bin: '' });

async function addSubtitles(src: string): Promise<void> {
  const subtitles = { src, name: fileName(src), burn: true };
  await act(step(`Import ${fileName(src)}`, { cmd: 'subtitles.add', sequence: sequenceOf(), subtitles }));
}

/** Imports each file in its own step, so that an unreadable file keeps no other out. Gives the assets' IDs. */
async function importFiles(paths: readonly string[]): Promise<Id[]> {
  const { bin } = shownBin.get();
  const assets: Id[] = [];
  const recordings: (readonly string[])[] = [];
  for (const src of paths) {
    if (SUBTITLES.test(src)) await addSubtitles(src);
    else {
      const command = { cmd: 'asset.import', src, bin: mirror().tables.bins.has(bin) ? bin : undefined } as const;
      // `act` would hold all input, and editing should go on through a long import.
      const result = await reportFailure(ask('act', { command: step(`Import ${fileName(src)}`, command) }));
      const id = result?.ids?.[0];
      if (id) assets.push(id);
      if (result?.parts) recordings.push(result.parts);
    }
  }
  preferences.set({ library: 'assets' });
  return offerToJoin(recordings, assets);
}

async function upload(file: File): Promise<string> {
  const response = await fetch(urlFor('upload', { name: file.name }), { method: 'POST', body: file });
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

export async function importDropped(files: readonly File[]): Promise<Id[]> {
  const paths: string[] = [];
  toast(
    'info',
    `Copying ${files.length === 1 ? (files[0]?.name ?? '') : `${files.length} files`} to the project's media folder`,
  );
  for (const file of files) {
    const path = await reportFailure(upload(file));
    if (path !== undefined) paths.push(path);
  }
  return importFiles(paths);
}

export async function relink(id: Id): Promise<void> {
  const name = nameOf('assets', id);
  const [src] = await askFiles({ title: `Relink ${name}`, verb: 'Relink' });
  if (src === undefined || !(await act(step(`Relink ${name}`, { cmd: 'asset.relink', id, src })))) return;
  // Files that went missing together have mostly moved together.
  const entries = (await reportFailure(ask('browse', { folder: src.slice(0, -fileName(src).length) })))?.entries ?? [];
  const others = [...mirror().tables.assets.values()].flatMap((asset) => {
    const found = asset.src.flatMap((part) => entries.find((entry) => entry.name === fileName(part))?.path ?? []);
    const wasMoved = mirror().facts.get(asset.id)?.offline && found.length === asset.src.length;
    return wasMoved ? [{ cmd: 'asset.relink', id: asset.id, src: found } as const] : [];
  });
  const question = `That folder has ${others.length} more of the missing files, by their names.`;
  if (others.length > 0 && (await askToConfirm('Relink the others too?', question, 'Relink')))
    await act(step(`Relink ${others.length} more`, ...others));
}

/** Runs `write`. If its file exists and the user agrees, runs it again to replace the file. */
export async function writeOrAskToReplace(write: (overwrite: boolean) => Promise<unknown>): Promise<boolean> {
  const attempt = write(false).then(
    () => true,
    async (thrown: unknown) => {
      if (!(thrown instanceof KinoraError) || thrown.code !== 'output-exists') throw thrown;
      return (await askToConfirm('Replace the file?', `${thrown.message}.`, 'Replace')) && write(true).then(() => true);
    },
  );
  return (await reportFailure(attempt)) ?? false;
}

export const openProject = (path: string, fresh = false): Promise<unknown> =>
  reportFailure(ask('open', { path, fresh }));

export const MEDIA = {
  create: {
    title: 'New project…',
    run: async () => {
      const [path] = await askFiles({
        title: 'New project',
        verb: 'Create',
        name: 'Untitled.kinora',
        only: /\.kinora$/i,
      });
      if (path) await openProject(path.replace(/(\.kinora)?$/i, '.kinora'), true);
    },
  },
  open: {
    title: 'Open…',
    keys: ['Mod+O'],
    opensDialog: true,
    run: async () => {
      const hint = "A cut file or another editor's timeline becomes a project beside it.";
      const [path] = await askFiles({ title: 'Open a project or a timeline', verb: 'Open', only: TIMELINES, hint });
      if (path) await openProject(path);
    },
  },
  close: { title: 'Close project', run: () => reportFailure(ask('close', {})) },
  save: { title: 'Save', keys: ['Mod+S'], run: () => toast('info', 'Each edit is saved as you make it.') },
  import: {
    title: 'Import media…',
    keys: ['Mod+I'],
    opensDialog: true,
    run: async () =>
      importFiles(await askFiles({ title: 'Import media', verb: 'Import', many: true, only: MAYBE_MEDIA })),
  },
  subtitles: {
    title: 'Import subtitles…',
    run: async () => {
      const [path] = await askFiles({ title: 'Import subtitles', verb: 'Import', only: /\.(srt|vtt|ass|ssa|xml)$/i });
      if (path) await addSubtitles(path);
    },
  },
  film: { title: 'Export film…', keys: ['Mod+E', 'Mod+M'], run: () => preferences.set({ details: 'export' }) },
  timeline: {
    title: 'Export timeline…',
    run: async () => {
      const hint = 'The ending picks the format: .otio, .edl, .xml, .fcpxml, .yaml, .json or .kinora.';
      const name = `${mirror().project?.name ?? ''}.otio`;
      const [output] = await askFiles({ title: 'Export the timeline', verb: 'Export', name, only: TIMELINES, hint });
      if (output && (await writeOrAskToReplace((overwrite) => ask('convert', { output, overwrite }))))
        toast('info', `Wrote ${output}`);
    },
  },
} satisfies Record<string, Action>;
