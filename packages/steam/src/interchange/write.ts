import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { fileError, present, type Notifications } from '@kinora/common';
import type { Input } from '../resolve/input.js';
import { writeWhole, type Destination } from '../support/pending-file.js';
import type { Session } from '../session/session.js';
import { documentOf, formatOfFile } from './formats.js';
import { editListOf } from './main-timeline.js';
import type { LossReporter } from './losses.js';
import { Notes } from './notes.js';

/** Writes the main timeline for another editor. `rebased` is the input's session with paths from the destination. */
export async function exportTimeline(
  input: Input,
  rebased: Session,
  destination: Destination,
  notifications: Notifications,
): Promise<void> {
  const { path } = destination;
  const format = present(formatOfFile(path));
  const notes = new Notes(path);
  const lose: LossReporter = (place, what) => notes.lose(place, what, format.holdsSession && 'kept for Kinora alone');
  const { list, rest } = editListOf(input, !format.flat);
  const title = list.main.name ?? basename(path, extname(path));
  const text = present(await format.write?.({ list, title, lose, path, session: rebased }));
  for (const { place, what } of rest) lose(place, what);
  const file = documentOf(path);
  try {
    if (file !== path && !existsSync(path)) mkdirSync(path);
  } catch (thrown) {
    throw fileError(`cannot write ${path}`, thrown);
  }
  const inputs = [...destination.inputs, documentOf(input.path)];
  await writeWhole({ ...destination, path: file, inputs }, (draft) => writeFileSync(draft, text, { flush: true }));
  for (const warning of notes.warnings()) notifications.message({ severity: 'warning', text: warning });
}
