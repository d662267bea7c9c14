import type { Input } from '../resolve/input.js';
import { Builder } from './builder.js';
import type { Fixture, View } from './fixture.js';

/** A session, and a way to its fixtures. */
export interface Playable {
  readonly input: Input;
  fixture(view?: View): Fixture;
}

/** Makes a session playable that is only read, and so needs no builder that follows edits. */
export function asPlayable(input: Input): Playable {
  return { input, fixture: (view) => new Builder(view).build(input.resolver) };
}
