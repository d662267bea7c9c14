import type { Id } from '@kinora/steam/editor-api';
import { useEffect, useState } from 'react';
import { ask } from '../bus/connection.js';
import { useMirror } from '../state/mirror.js';

/** The assets that the engine's search finds. Undefined when all are wanted. */
export function useMatches(text: string, bin: Id): ReadonlySet<Id> | undefined {
  const [found, setFound] = useState<ReadonlySet<Id>>();
  const assets = useMirror(({ tables }) => tables.assets);
  const narrowed = text.trim() !== '' || bin !== '';
  useEffect(() => {
    if (!narrowed) return;
    ask('act', { command: { cmd: 'asset.search', text, bin: bin || undefined } }).then(
      (done) => setFound(new Set(done.assets?.map(({ id }) => id))),
      () => undefined,
    );
  }, [text, bin, assets]);
  return narrowed ? found : undefined;
}
