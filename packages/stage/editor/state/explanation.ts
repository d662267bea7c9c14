import type { Explanation, Id } from '@kinora/steam/editor-api';
import { useEffect, useState } from 'react';
import { ask } from '../bus/connection.js';
import { usePlayheads } from '../viewer/transport.js';
import { useMirror } from './mirror.js';
import { tabState, timelineOf, useTab } from './view.js';

/**
 * Gives the frame where the playhead last stood still. Panels ignore playback, to leave the processor to the viewer.
 */
export function useRestingFrame(): number {
  const tab = useTab();
  return usePlayheads(({ timeline }) => (timeline.speed === 0 ? timeline.frame : tabState.get(tab).playhead));
}

/** Asks the engine what it knows about a clip beyond the clip's fields, such as inherited values. */
export function useExplanation(id: Id | undefined): Explanation | undefined {
  const [explanation, setExplanation] = useState<Explanation | null>();
  const frame = useRestingFrame();
  const timeline = timelineOf();
  const seq = useMirror((state) => state.seq);
  useEffect(() => {
    if (id !== undefined) ask('explain', { id, frame, timeline }).then(setExplanation, () => undefined);
  }, [id, frame, timeline, seq]);
  return explanation && explanation.id === id ? explanation : undefined;
}
