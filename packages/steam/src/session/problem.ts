import type { ErrorData } from '@kinora/common';
import type { Ref } from './model.js';

/** A problem is something about an object that makes no sense. An error stops a render; a warning does not. */
export interface Problem extends Ref {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  /** The field at fault has its name from the cut file. */
  readonly field?: string;
  readonly message: string;
  /** A problem has a class only when the user's input is not to blame. */
  readonly class?: ErrorData['class'];
}

/** Says where an object is to be found, such as `cut.json:12:5: tracks[0].clips[2].in`. */
export type Locator = (problem: Ref & { readonly field?: string }) => string;

/** A note says what was assumed, changed or left out in reading or writing a file, or what in it does nothing. */
export interface Note {
  readonly code: 'assumed' | 'not-carried' | 'subtitles' | 'idle-effect';
  readonly place: string;
  readonly message: string;
}
