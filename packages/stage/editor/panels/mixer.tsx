import { clamp, valueAt } from '@kinora/common';
import type { Bus, Id } from '@kinora/steam/editor-api';
import { CLIP_FIELDS } from '@kinora/steam/fields';
import { Plus, Volume2, VolumeX } from 'lucide-react';
import { Slider } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { ActionButton } from '../actions/action-button.js';
import { STRUCTURE } from '../actions/structure.js';
import { act, Gesture, step, type Command } from '../bus/acts.js';
import { useRestingFrame } from '../state/explanation.js';
import { inOrder, nameOf } from '../state/lookups.js';
import { useMirror } from '../state/mirror.js';
import { curveOf, curveText, withValue } from '../state/time.js';
import { preferences, select, timelineOf, useTab } from '../state/view.js';
import { usePlayheads } from '../viewer/transport.js';
import { IconButton } from '../widgets/controls.js';
import { NumberField } from '../widgets/number-field.js';
import { levelsNow } from './levels.js';

const GAIN = CLIP_FIELDS.gain.keyframed;
const [MIN_GAIN, MAX_GAIN] = GAIN.offered;
/** Faders and meters span these decibels. */
const FLOOR = -60;
const TOP = 12;
const SCALE_LABELS = [12, 0, -12, -24, -40, -60];
/** A meter falls by at most this many decibels at each refresh. */
const FALL = 1.5;
const REFRESH_EVERY_MS = 50;
const heightShare = (decibels: number): number => (clamp(decibels, FLOOR, TOP) - FLOOR) / (TOP - FLOOR);

function Meter({ bus, channels }: { bus: Id; channels: number }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const playing = usePlayheads(({ timeline }) => timeline.speed !== 0);
  useEffect(() => {
    let levels = Array.from({ length: channels }, () => FLOOR);
    const refresh = (): void => {
      const peaks = levelsNow(bus);
      levels = levels.map((level, at) => Math.max(FLOOR, level - FALL, 20 * Math.log10(peaks[at] ?? 0)));
      element.current
        ?.querySelectorAll('b')
        .forEach((cover, at) => (cover.style.scale = `1 ${1 - heightShare(levels[at] ?? FLOOR)}`));
      element.current?.setAttribute('aria-valuenow', Math.max(...levels).toFixed(1));
    };
    refresh();
    const timer = playing ? setInterval(refresh, REFRESH_EVERY_MS) : undefined;
    return () => clearInterval(timer);
  }, [playing, channels]);
  return (
    <div
      className="meter"
      ref={element}
      role="meter"
      aria-label={`Level of ${nameOf('buses', bus)}`}
      aria-valuemin={FLOOR}
      aria-valuemax={TOP}
    >
      {Array.from({ length: channels }, (_, at) => (
        <i key={at}>
          <b />
        </i>
      ))}
    </div>
  );
}

function BusFader({ bus, channels }: { bus: Bus; channels: number }): ReactNode {
  const { id, mute } = bus;
  const name = nameOf('buses', bus.id);
  const frame = useRestingFrame();
  const curve = curveOf(bus.gain) ?? 0;
  const [draggedGain, setDraggedGain] = useState<number>();
  const gain = draggedGain ?? valueAt(curve, frame);
  const command = (value: number): Command =>
    step(`Gain of ${name}`, { cmd: 'bus.set', id, set: { gain: curveText(withValue(curve, frame, value)) } });
  const inspect = (): void => {
    select('buses', id);
    preferences.set({ details: 'inspector' });
  };
  const gesture = useRef<Gesture>(undefined);
  const slide = ([value = 0]: number[]): void => {
    if (!gesture.current) void act(command(value));
    else {
      setDraggedGain(value);
      gesture.current.preview(command(value));
    }
  };
  const release = (): void => {
    void gesture.current?.commit().then(() => setDraggedGain(undefined));
    gesture.current = undefined;
  };
  return (
    <div className="bus-fader" role="group" aria-label={name}>
      <button className="bus-fader-name" title="Show its pan and effects" onClick={inspect}>
        {name}
      </button>
      <div className="bus-fader-body">
        <div className="scale" aria-hidden>
          {SCALE_LABELS.map((mark) => (
            <span key={mark} style={{ bottom: `${100 * heightShare(mark)}%` }}>
              {mark}
            </span>
          ))}
        </div>
        <Slider.Root
          className="fader"
          orientation="vertical"
          min={FLOOR}
          max={TOP}
          step={0.5}
          value={[clamp(gain, FLOOR, TOP)]}
          onPointerDownCapture={() => (gesture.current = new Gesture())}
          onValueChange={slide}
          onLostPointerCapture={release}
          onDoubleClick={() => void act(command(0))}
        >
          <Slider.Track />
          <Slider.Thumb aria-label={`Fader of ${name}`} />
        </Slider.Root>
        <Meter bus={id} channels={channels} />
      </div>
      <div className="bar flush">
        <NumberField
          label={`Gain of ${name}`}
          value={gain}
          min={MIN_GAIN}
          max={MAX_GAIN}
          unit={GAIN.unit}
          command={command}
        />
        <IconButton
          icon={mute ? VolumeX : Volume2}
          label={`Mute ${name}`}
          pressed={mute === true}
          onClick={() =>
            void act(step(`${mute ? 'Unmute' : 'Mute'} ${name}`, { cmd: 'bus.set', id, set: { mute: !mute } }))
          }
        />
      </div>
    </div>
  );
}

export function Mixer(): ReactNode {
  const timeline = timelineOf(useTab());
  const buses = inOrder(useMirror(({ tables }) => tables.buses)).filter(
    (bus) => bus.type === 'audio' && (bus.timeline ?? timeline) === timeline,
  );
  const channels = useMirror(({ formats }) => formats.get(timeline)?.channels ?? 2);
  return (
    <div className="mixer">
      {buses.map((bus) => (
        <BusFader key={bus.id} bus={bus} channels={channels} />
      ))}
      <ActionButton action={STRUCTURE.audioBus} icon={Plus} />
    </div>
  );
}
