// The plan says which frames an export would copy, reuse and encode.
import type { OutputPart } from '@kinora/steam/editor-api';
import { useEffect } from 'react';
import { create } from 'zustand';
import { ask } from '../bus/connection.js';
import { delivery, filmOptions, useOffer } from '../state/delivery.js';
import { useMirror } from '../state/mirror.js';
import { refOf, useTab } from '../state/view.js';
import { usePlayheads } from '../viewer/transport.js';

const PLAN_AFTER_MS = 600;
/** Planning holds up the engine's main thread, so a longer film is planned only when its user asks. */
export const MAX_FRAMES_UNASKED = 20_000;
const NONE: readonly OutputPart[] = [];

export const usePlan = create(() => ({ parts: NONE }));
let version = 0;

export async function updatePlan(): Promise<void> {
  const startedVersion = ++version;
  // A film that cannot be exported has no plan, and Problems says why.
  const offer = await ask('offer', filmOptions()).catch(() => null);
  if (startedVersion !== version) return;
  useOffer.setState({ offer });
  const parts = await ask('plan', { ...filmOptions(), range: undefined }).catch(() => NONE);
  if (startedVersion === version) usePlan.setState({ parts });
}

/** Updates the plan whenever the session, the export's settings or the cache change. */
export function usePlanning(): void {
  const tab = useTab();
  const settings = delivery.use();
  const state = useMirror(({ seq, loadCount, jobs, presets }) =>
    [seq, loadCount, presets.length, jobs.map((job) => job.state)].join(),
  );
  const facts = useMirror((all) => all.facts);
  const idle = usePlayheads(
    ({ timeline, source }) => timeline.speed === 0 && source.speed === 0 && timeline.frames <= MAX_FRAMES_UNASKED,
  );
  useEffect(() => {
    version++;
    usePlan.setState({ parts: NONE });
  }, [tab, settings, state, facts]);
  useEffect(() => {
    const due = idle && refOf(tab).table === 'timelines' && usePlan.getState().parts === NONE;
    const timer = due ? setTimeout(() => void updatePlan(), PLAN_AFTER_MS) : undefined;
    return () => clearTimeout(timer);
  }, [tab, settings, state, facts, idle]);
}
