import { clamp, valueAt, type Animated } from '@kinora/common';
import type { PointerEvent, ReactNode } from 'react';
import { effectSetter } from '../actions/effects.js';
import { Gesture, step } from '../bus/acts.js';
import { useExplanation, useRestingFrame } from '../state/explanation.js';
import { definitionWiredAs, rowItemOf, effectOf, nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { leadingClip } from '../state/selection.js';
import { curveOf, curveText, withValue } from '../state/time.js';
import { useView } from '../state/view.js';
import { trackDrag } from '../widgets/pointer.js';
import { usePlayheads } from './transport.js';

const DEFAULTS = { x: 0, y: 0, scale: 1, scaleX: 1, scaleY: 1, rotation: 0, anchorX: 0.5, anchorY: 0.5 };
type Name = keyof typeof DEFAULTS;
/** Within this many screen pixels of its original position, a layer snaps back to it. */
const SNAP_PIXELS = 5;
const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];

/**
 * These handles move and scale the selected clip by its transform. An animated value gets a keyframe at the playhead.
 */
export function LayerHandles({
  scale,
  bounds,
}: {
  scale: number;
  bounds: { width: number; height: number };
}): ReactNode {
  useView(({ selection }) => selection);
  const id = useMirror(leadingClip);
  const frame = useRestingFrame();
  const area = useExplanation(id)?.area;
  const playing = usePlayheads(({ timeline }) => timeline.speed !== 0);
  const item = useMirror(() => (id === undefined ? undefined : rowItemOf({ table: 'clips', id })));
  const transform = useMirror(() => (id === undefined ? undefined : effectOf(id, 'map')));
  const definition = useMirror(() => definitionWiredAs('map'));
  if (playing || !definition || !area || !item?.clip?.picture || frame < item.start || frame >= item.end) return null;

  const at = frame - item.start;
  const curve = (name: Name): Animated => curveOf(transform?.parameters[name]) ?? DEFAULTS[name];
  const currentValue = (name: Name): number => valueAt(curve(name), at);
  const pivotX = area.x + currentValue('anchorX') * area.width + currentValue('x');
  const pivotY = area.y + currentValue('anchorY') * area.height + currentValue('y');
  const layerWidth = area.width * currentValue('scale') * currentValue('scaleX');
  const layerHeight = area.height * currentValue('scale') * currentValue('scaleY');
  // Handles outside the frame could not be reached, so those of an unrotated layer lie on its visible part.
  const sides = (pivot: number, length: number, anchor: number, room: number): [number, number] => {
    const ends = [-anchor * length, (1 - anchor) * length].map((end) =>
      currentValue('rotation') === 0 ? clamp(end, -pivot, room - pivot) : end,
    );
    return [Math.min(...ends), Math.max(...ends)];
  };
  const [left, right] = sides(pivotX, layerWidth, currentValue('anchorX'), bounds.width);
  const [top, bottom] = sides(pivotY, layerHeight, currentValue('anchorY'), bounds.height);

  const startDrag = (
    press: PointerEvent,
    verb: string,
    values: (dx: number, dy: number) => Partial<typeof DEFAULTS>,
  ): void => {
    const gesture = new Gesture();
    const set = effectSetter(item.id, definition);
    const written = (changes: Partial<typeof DEFAULTS>): Record<string, unknown> =>
      Object.fromEntries(
        Object.entries(changes).map(([name, value]) => [name, curveText(withValue(curve(name as Name), at, value))]),
      );
    press.stopPropagation();
    trackDrag(press, {
      move: (_, dx, dy) => gesture.preview(step(`${verb} ${nameOf('clips', item.id)}`, set(written(values(dx, dy))))),
      end: () => gesture.commit(),
      cancel: () => gesture.cancel(),
    });
  };
  const moved = (name: Name, by: number): number => {
    const value = currentValue(name) + by / scale;
    return Math.abs(value * scale) < SNAP_PIXELS ? 0 : Math.round(value);
  };
  const resize = (press: PointerEvent): void => {
    const origin = press.currentTarget.closest('.frame')?.getBoundingClientRect() ?? new DOMRect();
    const distanceFromPivot = (dx: number, dy: number): number =>
      Math.hypot(press.clientX + dx - origin.left - pivotX * scale, press.clientY + dy - origin.top - pivotY * scale);
    startDrag(press, 'Scale', (dx, dy) => ({
      scale: Number(
        clamp(
          (currentValue('scale') * distanceFromPivot(dx, dy)) / Math.max(1, distanceFromPivot(0, 0)),
          0.01,
          100,
        ).toFixed(3),
      ),
    }));
  };
  return (
    <div
      className="layer"
      role="group"
      aria-label="Layer"
      onPointerDown={(press) => startDrag(press, 'Position', (dx, dy) => ({ x: moved('x', dx), y: moved('y', dy) }))}
      style={{
        left: (pivotX + left) * scale,
        top: (pivotY + top) * scale,
        width: (right - left) * scale,
        height: (bottom - top) * scale,
        transformOrigin: `${-left * scale}px ${-top * scale}px`,
        rotate: `${currentValue('rotation')}deg`,
      }}
    >
      {CORNERS.map((corner) => (
        <i key={corner} className={corner} title={`Scale from the ${corner}`} onPointerDown={resize} />
      ))}
    </div>
  );
}
