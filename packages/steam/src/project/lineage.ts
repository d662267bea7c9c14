import { inverted } from '@kinora/common';
import { applyChanges, type Session, type SessionChange } from '../session/session.js';
import type { History, Step } from './history.js';

/** One copy of a project. */
export interface ProjectCopy {
  readonly session: Session;
  readonly history: History;
  changesOf(step: Step): readonly SessionChange[];
}

/** Gives the session as it was after step `seq`. */
export function sessionAt(copy: ProjectCopy, seq: number): Session {
  return applyChanges(copy.session, inverted(copy.history.steps.slice(seq).flatMap((step) => copy.changesOf(step))));
}

/** Finds the last step of `other` that `copy` has taken in, as its own or by a merge, and the step of `copy` that did so. */
function lastTakenIn(copy: ProjectCopy, other: ProjectCopy): { taken: number; by: number } {
  const known = new Map(copy.history.steps.map(({ uid, seq }) => [uid, seq]));
  for (const { source, seq } of copy.history.inEffect()) if (source !== undefined) known.set(source, seq);
  const step = other.history.steps.findLast(({ uid }) => known.has(uid));
  return { taken: step?.seq ?? 0, by: (step && known.get(step.uid)) ?? 0 };
}

/** Gives the latest state that two copies of a project have in common. */
export function commonBase(ours: ProjectCopy, theirs: ProjectCopy): Session {
  const fromTheirs = lastTakenIn(ours, theirs);
  const fromOurs = lastTakenIn(theirs, ours);
  // If they merged us after we last merged them, their view of us is the later one.
  return fromOurs.taken >= fromTheirs.by ? sessionAt(ours, fromOurs.taken) : sessionAt(theirs, fromTheirs.taken);
}
