import { Grid, parseTime, type TimeText } from '@kinora/common';
import { suggestion } from '../cut-file/validation.js';
import type { Effect } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { DEFAULT_FPS } from '../session/timeline-format.js';
import { EFFECTS } from './built-in.js';
import type { Processor } from './definition.js';

/** Stored times are in seconds, so any grid reads them. */
export const storedTime = (value: unknown): ReturnType<typeof parseTime> =>
  parseTime(value as TimeText, new Grid(DEFAULT_FPS));

export function processorOf({ type, parameters }: Effect): Processor {
  const definition = EFFECTS.get(type);
  const values = Object.entries(parameters).map(([name, value]): [string, number] => [
    name,
    definition?.times?.includes(name) ? storedTime(value) : (value as number),
  ]);
  return definition?.make(Object.fromEntries(values)) ?? {};
}

/** An unknown effect keeps its settings, but a film without it would be wrong. */
export function effectProblems(effects: readonly Effect[]): Problem[] {
  return effects
    .filter(({ type }) => !EFFECTS.has(type))
    .map(({ id, type }) => ({
      severity: 'error',
      code: 'unknown-effect',
      table: 'effects',
      id,
      field: 'type',
      message: `there is no effect "${type}"${suggestion(type, EFFECTS.keys())}`,
    }));
}
