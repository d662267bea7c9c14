import type { Resolver } from '../resolve/resolver.js';
import { brokenReferences } from '../session/integrity.js';
import type { Ref } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Document, Path } from '../support/document.js';
import type { Mistakes } from '../support/mistakes.js';

/** Lists the errors that would stop a render, as far as they do not hang on where clips lie. */
function renderErrors({ session, sourceOf, effects }: Resolver): Problem[] {
  const clips = session.clips.all().filter(({ content, mute }) => !mute && !('sequence' in content));
  return [
    ...clips.flatMap((clip) => sourceOf(clip).problems),
    ...session.effects.all().flatMap((effect) => effects.of(effect).problems),
  ].filter(({ severity }) => severity === 'error');
}

/**
 * Refuses a cut that was read with mistakes, or whose session is not valid. As it is refused anyway, its missing files
 * and unknown effects are named too, which would otherwise take another run to learn of.
 */
export function refuseMistakes(
  resolver: Resolver,
  document: Document,
  mistakes: Mistakes,
  pathOf: (subject: Ref & { readonly field?: string }) => Path,
): void {
  const fault = resolver.fault();
  if (!fault && mistakes.isEmpty) return;
  const references = [...brokenReferences(resolver.session)];
  const said = new Set<string>();
  const errors = renderErrors(resolver).filter(({ message }) => !said.has(message) && said.add(message));
  for (const found of [...(fault && references.length === 0 ? [fault] : references), ...errors])
    mistakes.addUnlessConsequence(document, { path: pathOf(found), code: found.code, message: found.message });
  throw mistakes.error();
}
