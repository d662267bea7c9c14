import type { ErrorData } from '@kinora/common';
import type { Id, Table } from './model.js';

/** Something about an object that makes no sense. An error stops a render; a warning does not. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly table: Table;
  readonly id: Id;
  /** The field at fault, by its name in the cut file. */
  readonly field?: string;
  readonly message: string;
  /** Set when the user's input is not to blame. */
  readonly class?: ErrorData['class'];
}

/** Says where an object was written down, such as `cut.json:12:5: tracks[0].clips[2].in`. */
export type Locator = (problem: Pick<Problem, 'table' | 'id' | 'field'>) => string;
