import { writeFileSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import type { Notifications } from '@kinora/common';
import { fromSession } from '../cut-file/from-session.js';
import type { Input } from '../resolve/input.js';
import { writeWhole, type Destination } from '../support/pending-file.js';
import type { Session } from '../session/session.js';
import { extensionOf } from './formats.js';
import { editListOf } from './from-session.js';
import type { Lose } from './losses.js';
import { Notes } from './notes.js';

/** Writes the main timeline for another editor. `rebased` is the input's session with paths from the destination. */
export async function exportTimeline(
  input: Input,
  rebased: Session,
  destination: Destination,
  notifications: Notifications,
): Promise<void> {
  const { path } = destination;
  const [extension, notes] = [extensionOf(path), new Notes(path)];
  const lose: Lose = (place, what) =>
    notes.lose(place, what, extension === '.otio' ? 'kept for Kinora alone' : undefined);
  const { list, rest } = editListOf(input, extension !== '.edl');
  const title = list.main.name ?? basename(path, extname(path));
  let text: string;
  if (extension === '.edl') text = (await import('./edl/write.js')).writeEdl(list, title, lose);
  else if (extension === '.xml') text = (await import('./fcp/write.js')).writeFcp(list, title, lose);
  else
    text = (await import('./otio/write.js')).writeOtio(list, title, lose, {
      cut: fromSession(rebased),
      folder: dirname(resolve(path)),
    });
  for (const { place, what } of rest) lose(place, what);
  await writeWhole(destination, (draft) => writeFileSync(draft, text, { flush: true }));
  for (const warning of notes.warnings()) notifications.message({ severity: 'warning', text: warning });
}
