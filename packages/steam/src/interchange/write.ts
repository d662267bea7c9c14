import { writeFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { present, type Notifications } from '@kinora/common';
import type { Input } from '../resolve/input.js';
import { writeWhole, type Destination } from '../support/pending-file.js';
import type { Session } from '../session/session.js';
import { formatOfFile } from './formats.js';
import { editListOf } from './from-session.js';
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
  await writeWhole(destination, (draft) => writeFileSync(draft, text, { flush: true }));
  for (const warning of notes.warnings()) notifications.message({ severity: 'warning', text: warning });
}
