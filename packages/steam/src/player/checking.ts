import { invalid, KinoraError, type Notifications } from '@kinora/common';
import type { Fixture } from '../builder/fixture.js';
import type { Input } from '../resolve/input.js';
import type { Problem } from '../session/problem.js';

const MAX_LISTED = 20;

/** Gives one line for each distinct message, so a missing file is listed once, however many clips use it. */
function problemLines({ locate }: Input, problems: readonly Problem[]): string[] {
  const seen = new Set<string>();
  const distinct = problems.filter(({ message }) => !seen.has(message) && seen.add(message));
  const lines = distinct.slice(0, MAX_LISTED).map((problem) => `${locate(problem)}: ${problem.message}`);
  return distinct.length > MAX_LISTED
    ? [...lines, `and ${distinct.length - MAX_LISTED} more; kinora inspect lists all`]
    : lines;
}

/** Refuses a timeline that would give a wrong film or none. With `notifications`, it warns of all other problems. */
export function checkFixture(input: Input, fixture: Fixture, notifications?: Notifications): Fixture {
  const { problems, frames } = fixture;
  const errors = problems.filter((problem) => problem.severity === 'error');
  if (errors[0])
    throw new KinoraError(errors[0].class ?? 'invalid', errors[0].code, problemLines(input, errors).join('\n'));
  for (const text of [...(input.imported?.warnings ?? []), ...problemLines(input, problems)])
    notifications?.message({ severity: 'warning', text });
  if (frames === 0) throw invalid('empty-timeline', `${input.name}: the timeline is empty`);
  return fixture;
}
