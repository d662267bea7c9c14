import type { Id } from '@kinora/steam/editor-api';
import { useEffect, useState } from 'react';
import { ask } from '../bus/connection.js';
import { useMirror } from '../state/mirror.js';

/** Gives the assets that the engine's search finds, or undefined if there is neither a text nor a bin to search by. */
export function useMatches(text: string, bin: Id): ReadonlySet<Id> | undefined {
  const [found, setFound] = useState<ReadonlySet<Id>>();
  const assets = useMirror(({ tables }) => tables.assets);
  const isFiltered = text.trim() !== '' || bin !== '';
  useEffect(() => {
    if (!isFiltered) return;
    ask('act', { command: { cmd: 'asset.search', text, bin: bin || undefined } }).then(
      (done) => setFound(new Set(done.assets?.map(({ id }) => id))),
      () => undefined,
    );
  }, [text, bin, assets]);
  return isFiltered ? found : undefined;
}
