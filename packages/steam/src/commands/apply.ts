import { invalid, KinoraError } from '@kinora/common';
import type { MediaMap } from '../session/media-map.js';
import type { MediaPaths } from '../assets/media-paths.js';
import type { Resolver } from '../resolve/resolver.js';
import type { Fault } from '../session/integrity.js';
import { describeRef } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { SessionChange } from '../session/session.js';
import { firstVideo, isSettled, mainTimeline, withSettledFormat } from '../session/timeline-format.js';
import type { ParsedEdit } from './catalog.js';
import type { CommandReply } from './definition.js';
import { Draft } from './draft.js';

export interface EditOutcome {
  readonly resolver: Resolver;
  readonly changes: readonly SessionChange[];
  readonly replies: readonly CommandReply[];
}

/** A reference that broke because its target was removed is better told from the target's side. */
function refusalFor(fault: Fault, changes: readonly SessionChange[]): KinoraError {
  const removed = changes.find(
    ({ op, table, id }) => op === 'delete' && fault.involved.some((ref) => ref.table === table && ref.id === id),
  );
  if (removed) return invalid('in-use', `${describeRef(removed)} is in use by ${describeRef(fault)}`);
  return invalid(fault.code, `${describeRef(fault)}: ${fault.message}`);
}

/** Finds an error that the edit brought about. A file that is offline is not the edit's doing. */
function newError(before: Resolver, after: Resolver): Problem | undefined {
  const errorsOf = (resolver: Resolver): Problem[] =>
    resolver.session.sequences
      .group()
      .flatMap(({ id }) => resolver.problems(id).filter((problem) => problem.severity === 'error' && !problem.class));
  const errors = errorsOf(after);
  if (errors.length === 0) return undefined;
  const known = new Set(
    before.session.sequences
      .group()
      .flatMap(({ id }) => before.problems(id))
      .map(({ id, code }) => `${code} ${id}`),
  );
  return errors.find(({ id, code }) => !known.has(`${code} ${id}`));
}

/** Runs edits as one, with no effect on anything. It throws if one is refused, or if together they leave nonsense. */
export function applyEdits(
  base: Resolver,
  edits: readonly ParsedEdit[],
  media: MediaMap,
  paths: MediaPaths,
  catalog = base.catalog,
): EditOutcome {
  const draft = new Draft(base, media, paths, catalog);
  const replies = edits.map(({ definition, args, document }) => {
    draft.begin(document);
    const reply = definition.run(draft, args);
    return { ...reply, ...(draft.warnings.length > 0 && { warnings: draft.warnings.splice(0) }) };
  });
  // A video may have come by another way than as one new clip: within a track, or by a relink.
  const video = isSettled(mainTimeline(draft.session)) ? undefined : firstVideo(draft.session, media);
  if (video) draft.put('timelines', [withSettledFormat(mainTimeline(draft.session), video)]);

  const changes = draft.changes();
  const { resolver } = draft;
  const fault = resolver.fault(changes);
  if (fault) throw refusalFor(fault, changes);
  const error = newError(base, resolver);
  if (error) throw invalid(error.code, `${describeRef(error)}: ${error.message}`);
  return { resolver, changes, replies };
}
