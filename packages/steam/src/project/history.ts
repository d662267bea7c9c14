import { invalid, present, type KinoraError } from '@kinora/common';
import type { Fault } from '../session/integrity.js';
import { describeRef, type Ref } from '../session/model.js';
import type { SessionChange } from '../session/session.js';

/** A step is one row of the journal. The journal only grows: taking a step back is a step too. */
export interface Step {
  readonly seq: number;
  /** The `uid` is the same in every copy of the project that has this step. */
  readonly uid: string;
  readonly time: string;
  /** `revert` takes back one earlier step, and can itself be undone like an edit. */
  readonly kind: 'edit' | 'undo' | 'redo' | 'revert' | 'merge';
  readonly title: string;
  /** An `undo`, a `redo` or a `revert` names its step by this number. */
  readonly target?: number;
  /** A `merge` names the other copy's last step by this `uid`. */
  readonly source?: string;
}

/** The history works out from the journal what can be undone and redone. */
export class History {
  readonly steps: Step[] = [];
  readonly #done: Step[] = [];
  #undone: Step[] = [];

  constructor(steps: readonly Step[]) {
    for (const step of steps) this.record(step);
  }

  get seq(): number {
    return this.steps.length;
  }

  get nextUndo(): Step | undefined {
    return this.#done.at(-1);
  }

  get nextRedo(): Step | undefined {
    return this.#undone.at(-1);
  }

  record(step: Step): void {
    this.steps.push(step);
    if (step.kind === 'undo') this.#undone.push(present(this.#done.pop()));
    else if (step.kind === 'redo') this.#done.push(present(this.#undone.pop()));
    else {
      this.#done[this.#done.length] = step;
      this.#undone = [];
    }
  }

  /** Lists the edits and merges that shape the session now, oldest first. */
  inEffect(): Step[] {
    const reverted = new Set<number>();
    for (const { seq, kind, target } of this.#done.toReversed()) {
      if (kind === 'revert' && !reverted.has(seq)) reverted.add(present(target));
    }
    return this.#done.filter(({ seq, kind }) => kind !== 'revert' && !reverted.has(seq));
  }
}

export const describeStep = ({ seq, title }: Step): string => `step ${seq} (${title})`;

const sameRef = (a: Ref, b: Ref): boolean => a.table === b.table && a.id === b.id;

/** Says whether undoing `earlier` would undo or orphan `later` too. */
function buildsOn(later: SessionChange, earlier: SessionChange): boolean {
  return (
    later.op !== 'set' || earlier.op !== 'set' || Object.keys(later.fields).some((field) => field in earlier.fields)
  );
}

function dependence(step: Step, later: Step, reason: string): KinoraError {
  return invalid(
    'depended-on',
    `cannot undo ${describeStep(step)}: ${describeStep(later)} depends on it, as ${reason}`,
  );
}

/** Refuses to undo a step alone when a later one changed the same thing again. */
export function checkIndependent(
  step: Step,
  later: readonly Step[],
  changesOf: (step: Step) => readonly SessionChange[],
): void {
  const changeOf = new Map(changesOf(step).map((change) => [`${change.table}/${change.id}`, change]));
  for (const other of later) {
    const clash = changesOf(other).find((change) => {
      const mine = changeOf.get(`${change.table}/${change.id}`);
      return mine && buildsOn(change, mine);
    });
    if (clash) throw dependence(step, other, `it also changed ${describeRef(clash)}`);
  }
}

/** Makes the refusal for a step whose undoing would leave `fault`. */
export function blameFor(
  fault: Fault,
  step: Step,
  later: readonly Step[],
  changesOf: (step: Step) => readonly SessionChange[],
): KinoraError {
  const reason = `${describeRef(fault)} would be broken: ${fault.message.replace(/; did you mean.*/, '')}`;
  const touches = (other: Step, refs: readonly Ref[]): boolean =>
    changesOf(other).some((change) => refs.some((ref) => sameRef(ref, change)));
  // Of the steps that touch one of two overlapping clips, the last is the likeliest to have counted on the room.
  const culprit =
    fault.code === 'overlap'
      ? later.findLast((other) => touches(other, [fault, ...fault.involved]))
      : (later.find((other) => touches(other, [fault])) ?? later.find((other) => touches(other, fault.involved)));
  return culprit
    ? dependence(step, culprit, reason)
    : invalid('depended-on', `cannot undo ${describeStep(step)}: ${reason}`);
}
