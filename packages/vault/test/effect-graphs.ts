import { BUILT_IN } from '../src/effects/built-in.js';
import { versionedId } from '../src/effects/definition.js';

/** Gives a step of a built-in effect. Colours must be given, from 0 to 1, and all other values have their defaults. */
function stepOf({ type, progress, ...values }) {
  const definition = BUILT_IN.find(({ id }) => id === type);
  const defaults = Object.entries(definition.parameters).map(([name, parameter]) => [name, parameter.default]);
  return {
    effect: versionedId(definition),
    values: JSON.stringify({ ...Object.fromEntries(defaults), ...values }),
    progress,
  };
}

/** Gives a graph that applies effects to `input`, in its type. `other` is a transition's new picture. */
export function effectOn(input, effects, other) {
  return { kind: 'effect', type: input.type, steps: effects.map(stepOf), input, ...(other && { other }) };
}
