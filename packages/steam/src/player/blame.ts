import { KinoraError } from '@kinora/common';
import { withoutVersion } from '../effects/catalog.js';
import type { Input } from '../resolve/input.js';
import type { Ref } from '../session/model.js';

const MAX_NAMED = 5;

/** Restates a plug-in's failure in a job as a problem of the clips and effects that use it, as graphs have no IDs. */
export function blameOnEffect({ resolver: { session }, locate }: Input, thrown: unknown): unknown {
  if (!(thrown instanceof KinoraError) || thrown.code !== 'plugin-failed') return thrown;
  const { effect } = thrown.details as { effect: string };
  const isCulprit = (type: string | undefined): boolean => type === effect || type === withoutVersion(effect);
  const users: Ref[] = [
    ...session.effects.all().flatMap(({ id, type }) => (isCulprit(type) ? { table: 'effects' as const, id } : [])),
    ...session.clips
      .all()
      .filter(
        ({ content, transition }) =>
          isCulprit(transition?.type) || ('generator' in content && isCulprit(content.generator)),
      )
      .map(({ id }) => ({ table: 'clips' as const, id })),
  ];
  const lines = users.slice(0, MAX_NAMED).map((user) => `${locate(user)}: ${thrown.message}`);
  return new KinoraError(thrown.class, thrown.code, lines.join('\n') || thrown.message, thrown);
}

export async function runWithBlame<T>(input: Input, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    throw blameOnEffect(input, thrown);
  }
}
