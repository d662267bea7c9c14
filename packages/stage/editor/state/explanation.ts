import type { Explanation, Id } from '@kinora/steam/editor-api';
import { useEffect, useState } from 'react';
import { ask } from '../bus/connection.js';
import { usePlayheads } from '../viewer/transport.js';
import { useMirror } from './mirror.js';
import { tabState, timelineOf, useTab } from './view.js';

/** The playhead, where it last stood still. Panels do not follow it while it plays, which leaves the time to the picture. */
export function useRestingFrame(): number {
  const tab = useTab();
  return usePlayheads(({ timeline }) => (timeline.speed === 0 ? timeline.frame : tabState.get(tab).playhead));
}

/** What the engine knows about a clip beyond its own fields. */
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
