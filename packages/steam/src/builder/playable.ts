import type { Input } from '../resolve/input.js';
import { Builder } from './builder.js';
import type { Fixture, View } from './fixture.js';

/** A session, and a way to its fixtures. */
export interface Playable {
  readonly input: Input;
  fixture(view?: View): Fixture;
}

/** For a session that is only read. */
export function asPlayable(input: Input): Playable {
  return { input, fixture: (view) => new Builder(view).build(input.resolver) };
}
