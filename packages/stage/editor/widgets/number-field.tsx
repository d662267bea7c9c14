import { clamp } from '@kinora/common';
import type { ReactNode } from 'react';
import { act, Gesture, type Command } from '../bus/acts.js';
import { Entry } from './controls.js';
import { drag } from './pointer.js';

interface Props {
  readonly label: string;
  /** Undefined where something else stands in. */
  readonly value: number | undefined;
  readonly min: number;
  readonly max: number;
  readonly unit?: string | undefined;
  /** Shown dimmed, as the object does not state it. */
  readonly implied?: boolean;
  readonly command: (value: number) => Command;
}

const UNITS: Readonly<Record<string, string>> = { pixels: 'px', degrees: '°', seconds: 's' };
/** Up to this range, a bar shows where the value lies in it. */
const BAR_RANGE = 20;

/** What one pixel of a drag is worth. */
function stepOf({ unit, value = 0, min, max }: Props): number {
  if (unit === 'Hz') return 10 ** Math.floor(Math.log10(Math.max(100, value)) - 1.5);
  if (unit === undefined) return max - min <= 4 ? 0.005 : 0.01;
  return ['pixels', 'degrees', 'ms'].includes(unit) ? 1 : 0.1;
}

const tidy = (value: number): number => Number(value.toFixed(3));

/** Type into it, drag across it, or use the up and down keys. */
export function NumberField(props: Props): ReactNode {
  const { label, value, min, max, unit, implied, command } = props;
  const stepped = (steps: number): Command =>
    command(tidy(clamp((value ?? Math.max(0, min)) + steps * stepOf(props), min, max)));
  return (
    <span className={implied ? 'number implied' : 'number'}>
      {max - min <= BAR_RANGE && value !== undefined && (
        <i style={{ width: `${(100 * (value - min)) / (max - min)}%` }} />
      )}
      <Entry
        label={label}
        role="spinbutton"
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={value}
        placeholder="auto"
        value={value === undefined ? '' : String(tidy(value))}
        onCommit={(text) => {
          const typed = parseFloat(text.replace(',', '.').replace('−', '-'));
          return Number.isFinite(typed) && act(command(clamp(typed, min, max)));
        }}
        onKeyDown={(event) => {
          const direction = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
          if (direction !== 0) void act(stepped(direction * (event.shiftKey ? 10 : 2)));
        }}
        onPointerDown={(event) => {
          const input = event.currentTarget;
          const gesture = new Gesture();
          if (document.activeElement === input || event.button !== 0) return;
          event.preventDefault();
          // What is being typed elsewhere must not be committed over this.
          (document.activeElement as HTMLElement | null)?.blur();
          drag(event, {
            move: (move, dx) => gesture.preview(stepped(Math.round(dx) * (move.shiftKey ? 10 : 1))),
            end: (moved) => (moved ? gesture.commit() : input.focus()),
            cancel: () => gesture.cancel(),
          });
        }}
      />
      {unit && <small>{UNITS[unit] ?? unit}</small>}
    </span>
  );
}
