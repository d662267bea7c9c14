import { clamp, EASE_NAMES, extremesOf, valueAt, type Ease, type Keyframe } from '@kinora/common';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useRef, useState, type PointerEvent, type ReactNode } from 'react';
import { act, Gesture, type Command } from '../bus/acts.js';
import { labelFromId } from '../state/lookups.js';
import { curveText, timecode, withValue } from '../state/time.js';
import { goTo } from '../viewer/transport.js';
import { Choice, IconButton } from '../widgets/controls.js';
import { trackDrag, useSize } from '../widgets/pointer.js';

const HEIGHT = 84;
const PAD = 9;
const BEZIER = [0.4, 0, 0.2, 1] as const;

interface Props {
  readonly label: string;
  readonly keys: readonly Keyframe[];
  readonly limits: readonly [number, number];
  readonly span: { readonly start: number; readonly end: number };
  /** The playhead's frame, counted from the span's start. */
  readonly now: number;
  readonly command: (value: unknown) => Command;
}

/**
 * Shows a value's curve. The user drags keyframes and Bézier handles, and a double click adds a keyframe. The easing
 * menu belongs to the keyframe at or before the playhead.
 */
export function CurveEditor({ label, keys, limits, span, now, command }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const { width } = useSize(container);
  const [heldRange, setHeldRange] = useState<readonly [number, number]>();
  const [least, most] = extremesOf(keys);
  const margin = (most - least) / 5 || Math.min(limits[1] - limits[0], Math.abs(most) || 1) / 2;
  // The vertical scale does not change during a drag.
  const [low, high] = heldRange ?? [Math.max(limits[0], least - margin), Math.min(limits[1], most + margin)];
  const length = Math.max(1, span.end - span.start);
  const pixelsPerFrame = Math.max(1, width - 2 * PAD) / length;
  const pixelsPerUnit = (HEIGHT - 2 * PAD) / (high - low || 1);
  const xOf = (at: number): number => PAD + at * pixelsPerFrame;
  const yOf = (value: number): number => HEIGHT - PAD - (value - low) * pixelsPerUnit;
  const roundInRange = (value: number): number => Number(clamp(value, ...limits).toPrecision(4));
  const index = Math.max(
    0,
    keys.findLastIndex(({ at }) => at <= now),
  );
  const current = keys[index];
  const next = keys[index + 1];
  const changeKeyCommand = (at: number, change: Partial<Keyframe>): Command =>
    command(curveText(keys.map((key, position) => (position === at ? { ...key, ...change } : key))));

  const startDrag = (
    press: PointerEvent,
    commandFor: (frames: number, value: number) => Command,
    onClick?: () => void,
  ): void => {
    const gesture = new Gesture();
    setHeldRange([low, high]);
    const release = (): void => setHeldRange(undefined);
    trackDrag(press, {
      move: (_, dx, dy) => gesture.preview(commandFor(dx / pixelsPerFrame, -dy / pixelsPerUnit)),
      end: (moved) => (moved ? gesture.commit() : Promise.resolve(onClick?.())).then(release),
      cancel: () => {
        gesture.cancel();
        release();
      },
    });
  };
  const moveKeyCommand = (position: number, { at, value }: Keyframe, frames: number, change: number): Command =>
    changeKeyCommand(position, {
      at: clamp(
        Math.round(at + frames),
        (keys[position - 1]?.at ?? Math.min(at, 0) - 1) + 1,
        (keys[position + 1]?.at ?? Math.max(at, length) + 1) - 1,
      ),
      value: roundInRange(value + change),
    });
  const handle = (from: Keyframe, to: Keyframe, ease: Exclude<Ease, string>, side: 0 | 2): ReactNode => {
    const run = to.at - from.at;
    const rise = to.value - from.value;
    const base = side === 0 ? from : to;
    const u = ease[side];
    const v = side === 0 ? ease[1] : ease[3];
    const x = xOf(from.at + u * run);
    const y = yOf(from.value + v * rise);
    const bendCommand = (frames: number, change: number): Command => {
      const point = [clamp(u + frames / run, 0, 1), clamp(v + change / (rise || Infinity), -2, 3)].map((part) =>
        Number(part.toFixed(3)),
      );
      return changeKeyCommand(index, { ease: ease.toSpliced(side, 2, ...point) as unknown as Ease });
    };
    return (
      <g key={side} className="handle">
        <line x1={xOf(base.at)} y1={yOf(base.value)} x2={x} y2={y} />
        <circle
          cx={x}
          cy={y}
          r={4}
          aria-label="Bézier handle"
          onPointerDown={(press) => startDrag(press, bendCommand)}
        />
      </g>
    );
  };
  const points = Array.from({ length: 101 }, (_, at) => (at * length) / 100).map(
    (at) => `${xOf(at)},${yOf(valueAt(keys, at))}`,
  );
  const jumpButton = (title: string, icon: typeof ChevronLeft, key: Keyframe | undefined): ReactNode => (
    <IconButton
      icon={icon}
      label={`${title} keyframe of ${label}`}
      disabled={!key}
      onClick={() => goTo('timeline', span.start + (key?.at ?? 0))}
    />
  );
  const ease = current?.ease ?? 'linear';
  return (
    <div className="curve" ref={container}>
      <svg
        role="group"
        aria-label={`Curve of ${label}`}
        height={HEIGHT}
        onDoubleClick={({ currentTarget, target, clientX, clientY }) => {
          const { left, top } = currentTarget.getBoundingClientRect();
          const at = Math.round((clientX - left - PAD) / pixelsPerFrame);
          const value = low + (HEIGHT - PAD - clientY + top) / pixelsPerUnit;
          if (target === currentTarget) void act(command(curveText(withValue(keys, at, roundInRange(value)))));
        }}
      >
        <line className="now" x1={xOf(now)} x2={xOf(now)} y1={0} y2={HEIGHT} />
        <polyline points={points.join(' ')} />
        {current &&
          next &&
          typeof ease === 'object' &&
          ([0, 2] as const).map((side) => handle(current, next, ease, side))}
        {keys.slice(0, 300).map((key, position) => (
          <path
            key={position}
            className={position === index ? 'key current' : 'key'}
            d={`M${xOf(key.at) - 5} ${yOf(key.value)}l5 -5l5 5l-5 5z`}
            aria-label={`Keyframe at ${timecode(key.at)}`}
            onPointerDown={(press) =>
              startDrag(
                press,
                (frames, change) => moveKeyCommand(position, key, frames, change),
                () => goTo('timeline', span.start + key.at),
              )
            }
          />
        ))}
      </svg>
      <div className="bar flush">
        {jumpButton(
          'Previous',
          ChevronLeft,
          keys.findLast(({ at }) => Math.round(at) < now),
        )}
        {jumpButton(
          'Next',
          ChevronRight,
          keys.find(({ at }) => Math.round(at) > now),
        )}
        <Choice
          className="grow"
          label={`Easing of ${label}`}
          value={typeof ease === 'string' ? ease : 'bezier'}
          options={[...EASE_NAMES.map((name) => [name, labelFromId(name)] as const), ['bezier', 'Bézier']]}
          onChange={(name) => act(changeKeyCommand(index, { ease: name === 'bezier' ? BEZIER : (name as Ease) }))}
        />
      </div>
    </div>
  );
}
