import { clamp, valueAt, type Animated } from '@kinora/common';
import type { PointerEvent, ReactNode } from 'react';
import { effectSetter } from '../actions/effects.js';
import { Gesture, step } from '../bus/acts.js';
import { useExplanation, useRestingFrame } from '../state/explanation.js';
import { rowItemOf, effectOf, nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { curveOf, curveText, withValue } from '../state/time.js';
import { useView } from '../state/view.js';
import { drag } from '../widgets/pointer.js';
import { usePlayheads } from './transport.js';

const USUAL = { x: 0, y: 0, scale: 1, scaleX: 1, scaleY: 1, rotation: 0, anchorX: 0.5, anchorY: 0.5 };
type Name = keyof typeof USUAL;
/** Within so many pixels of the screen, a layer falls back into its own place. */
const PULL = 5;
const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];

/** Moves and scales the selected clip, by its transform. Where that has keyframes, it sets one at the playhead. */
export function LayerHandles({
  scale,
  bounds,
}: {
  scale: number;
  bounds: { width: number; height: number };
}): ReactNode {
  const id = useView(({ selection: { table, ids } }) => (table === 'clips' && ids.length === 1 ? ids[0] : undefined));
  const frame = useRestingFrame();
  const area = useExplanation(id)?.area;
  const playing = usePlayheads(({ timeline }) => timeline.speed !== 0);
  const block = useMirror(() => (id === undefined ? undefined : rowItemOf({ table: 'clips', id })));
  const transform = useMirror(() => (id === undefined ? undefined : effectOf(id, 'transform')));
  if (playing || !area || !block?.clip?.picture || frame < block.start || frame >= block.end) return null;

  const at = frame - block.start;
  const curve = (name: Name): Animated => curveOf(transform?.parameters[name]) ?? USUAL[name];
  const now = (name: Name): number => valueAt(curve(name), at);
  const pivotX = area.x + now('anchorX') * area.width + now('x');
  const pivotY = area.y + now('anchorY') * area.height + now('y');
  const across = area.width * now('scale') * now('scaleX');
  const down = area.height * now('scale') * now('scaleY');
  // Handles that lay outside the frame could not be reached, so an upright layer's are at its visible part.
  const sides = (pivot: number, length: number, anchor: number, room: number): [number, number] => {
    const ends = [-anchor * length, (1 - anchor) * length].map((end) =>
      now('rotation') === 0 ? clamp(end, -pivot, room - pivot) : end,
    );
    return [Math.min(...ends), Math.max(...ends)];
  };
  const [left, right] = sides(pivotX, across, now('anchorX'), bounds.width);
  const [top, bottom] = sides(pivotY, down, now('anchorY'), bounds.height);

  const grab = (press: PointerEvent, verb: string, values: (dx: number, dy: number) => Partial<typeof USUAL>): void => {
    const gesture = new Gesture();
    const set = effectSetter(block.id, 'transform');
    const written = (changes: Partial<typeof USUAL>): Record<string, unknown> =>
      Object.fromEntries(
        Object.entries(changes).map(([name, value]) => [name, curveText(withValue(curve(name as Name), at, value))]),
      );
    press.stopPropagation();
    drag(press, {
      move: (_, dx, dy) => gesture.preview(step(`${verb} ${nameOf('clips', block.id)}`, set(written(values(dx, dy))))),
      end: () => gesture.commit(),
      cancel: () => gesture.cancel(),
    });
  };
  const moved = (name: Name, by: number): number => {
    const value = now(name) + by / scale;
    return Math.abs(value * scale) < PULL ? 0 : Math.round(value);
  };
  const resize = (press: PointerEvent): void => {
    const origin = press.currentTarget.closest('.frame')?.getBoundingClientRect() ?? new DOMRect();
    const reach = (dx: number, dy: number): number =>
      Math.hypot(press.clientX + dx - origin.left - pivotX * scale, press.clientY + dy - origin.top - pivotY * scale);
    grab(press, 'Scale', (dx, dy) => ({
      scale: Number(clamp((now('scale') * reach(dx, dy)) / Math.max(1, reach(0, 0)), 0.01, 100).toFixed(3)),
    }));
  };
  return (
    <div
      className="layer"
      role="group"
      aria-label="Layer"
      onPointerDown={(press) => grab(press, 'Position', (dx, dy) => ({ x: moved('x', dx), y: moved('y', dy) }))}
      style={{
        left: (pivotX + left) * scale,
        top: (pivotY + top) * scale,
        width: (right - left) * scale,
        height: (bottom - top) * scale,
        transformOrigin: `${-left * scale}px ${-top * scale}px`,
        rotate: `${now('rotation')}deg`,
      }}
    >
      {CORNERS.map((corner) => (
        <i key={corner} className={corner} title={`Scale from the ${corner}`} onPointerDown={resize} />
      ))}
    </div>
  );
}
