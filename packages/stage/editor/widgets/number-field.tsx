import { clamp } from '@kinora/common';
import type { ReactNode } from 'react';
import { act, Gesture, type Command } from '../bus/acts.js';
import { TextEntry } from './controls.js';
import { trackDrag } from './pointer.js';

interface Props {
  readonly label: string;
  /** An undefined value is shown as "auto". */
  readonly value: number | undefined;
  readonly min: number;
  readonly max: number;
  readonly unit?: string | undefined;
  /** True dims the value, to show that it is inherited or a default. */
  readonly implied?: boolean;
  readonly command: (value: number) => Command;
}

const UNITS: Readonly<Record<string, string>> = { pixels: 'px', degrees: '°', seconds: 's' };
/** If the limits are at most this far apart, a bar shows where the value lies between them. */
const BAR_RANGE = 20;

/** Gives how much one pixel of a drag changes the value. */
function stepOf({ unit, value = 0, min, max }: Props): number {
  if (unit === 'Hz') return 10 ** Math.floor(Math.log10(Math.max(100, value)) - 1.5);
  if (unit === undefined) return max - min <= 4 ? 0.005 : 0.01;
  return ['pixels', 'degrees', 'ms'].includes(unit) ? 1 : 0.1;
}

const roundForDisplay = (value: number): number => Number(value.toFixed(3));

/** The user can type into this field, drag across it, or use the up and down keys. */
export function NumberField(props: Props): ReactNode {
  const { label, value, min, max, unit, implied, command } = props;
  const stepCommand = (steps: number): Command =>
    command(roundForDisplay(clamp((value ?? Math.max(0, min)) + steps * stepOf(props), min, max)));
  return (
    <span className={implied ? 'number implied' : 'number'}>
      {max - min <= BAR_RANGE && value !== undefined && (
        <i style={{ width: `${(100 * (value - min)) / (max - min)}%` }} />
      )}
      <TextEntry
        label={label}
        role="spinbutton"
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={value}
        placeholder="auto"
        value={value === undefined ? '' : String(roundForDisplay(value))}
        onCommit={(text) => {
          // A factor can be typed as a share, so that `50%` is half.
          const isShare = text.includes('%') && (unit === undefined || unit === '×');
          const typed = parseFloat(text.replace(',', '.').replace('−', '-')) / (isShare ? 100 : 1);
          return Number.isFinite(typed) && act(command(clamp(typed, min, max)));
        }}
        onKeyDown={(event) => {
          const direction = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
          if (direction !== 0) void act(stepCommand(direction * (event.shiftKey ? 10 : 2)));
        }}
        onPointerDown={(event) => {
          const input = event.currentTarget;
          const gesture = new Gesture();
          if (document.activeElement === input || event.button !== 0) return;
          event.preventDefault();
          // What is being typed elsewhere must not be committed over this.
          (document.activeElement as HTMLElement | null)?.blur();
          trackDrag(event, {
            move: (move, dx) => gesture.preview(stepCommand(Math.round(dx) * (move.shiftKey ? 10 : 1))),
            end: (moved) => (moved ? gesture.commit() : input.focus()),
            cancel: () => gesture.cancel(),
          });
        }}
      />
      {unit && <small>{UNITS[unit] ?? unit}</small>}
    </span>
  );
}
