// All that is known of other editors' timelines before one is read or written. The rest is loaded only then.
import { extname } from 'node:path';
import type { Asset } from '../session/model.js';

export const extensionOf = (path: string): string => extname(path).toLowerCase();

export const isWritable = (path: string): boolean => ['.otio', '.edl', '.xml'].includes(extensionOf(path));

export const isInterchangeFile = (path: string): boolean =>
  isWritable(path) || ['.mlt', '.kdenlive', '.fcpxml'].includes(extensionOf(path));

/** Whether its `src` is only a name, which stands in for a path that its timeline did not give. */
export function isUnlinked({ src, metadata }: Asset): boolean {
  return (metadata?.interchange as { unlinked?: unknown } | null | undefined)?.unlinked === src[0];
}
