import { invalid, present, type Notifications } from '@kinora/common';
import type { Scheduler, StreamOptions } from '@kinora/vault';
import { wiringOf } from '../../effects/catalog.js';
import type { Session } from '../../session/session.js';
import type { RenderSource } from '../render-source.js';

const QUIETEST = -60;
const LOUDEST = -5;
/** This is the tolerance of EBU R128. */
const TOLERANCE = 0.5;

export function parseLoudness(given: string | number): number {
  const target = Number(/^\s*([-−]\d+(?:\.\d+)?)\s*(?:lufs)?\s*$/i.exec(String(given))?.[1]?.replace('−', '-'));
  if (target >= QUIETEST && target <= LOUDEST) return target;
  throw invalid(
    'bad-option',
    `--loudness takes LUFS from ${QUIETEST} to ${LOUDEST}, such as -23 or -14; found "${given}"`,
  );
}

export const hasLoudnessEffect = (session: Session): boolean =>
  session.effects.all().some(({ type }) => wiringOf(type) === 'measuredGain');

/**
 * Measures each sound that is to be normalised. A sound that contains another such sound is measured in a later round.
 */
export async function measureLoudness(
  renderSource: RenderSource,
  scheduler: Scheduler,
  notifications: Notifications,
  options: Pick<StreamOptions, 'signal' | 'priority'>,
): Promise<void> {
  const { mixer } = renderSource;
  for (;;) {
    mixer.unmeasured.clear();
    mixer.graphFor(renderSource.samples());
    const waiting = [...mixer.unmeasured];
    if (waiting.length === 0) return;
    const jobs = waiting.map(([, { graph, span, target }]) => ({
      run: { ...renderSource.runOf(graph, span.end - span.start), graph, start: span.start },
      target,
    }));
    const results = await scheduler.stream('findLoudness', jobs.length, (index) => present(jobs[index]), options);
    waiting.forEach(([key, { target }], index) => {
      const { gain, reached } = present(results[index]);
      mixer.gains.set(key, gain);
      if (reached !== undefined && Math.abs(reached - target) > TOLERANCE) {
        const text = `a sound reaches ${reached.toFixed(1)} LUFS and not ${target}, as its peaks must stay under the ceiling`;
        notifications.message({ severity: 'warning', text });
      }
    });
  }
}
