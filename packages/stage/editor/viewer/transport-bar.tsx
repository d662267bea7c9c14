import {
  ArrowLeftToLine,
  ArrowRightToLine,
  Pause,
  Play,
  SkipBack,
  SkipForward,
  StepBack,
  StepForward,
} from 'lucide-react';
import type { PointerEvent, ReactNode } from 'react';
import type { ViewerName } from '../../src/protocol/messages.js';
import { ActionButton } from '../actions/action-button.js';
import { PLAYING } from '../actions/playing.js';
import { timelineClock } from '../state/clock.js';
import { timecode } from '../state/time.js';
import { tabState, subjectOf } from '../state/view.js';
import { drag } from '../widgets/pointer.js';
import { TimecodeField } from '../widgets/timecode-field.js';
import { goTo, rateOf, usePlayheads } from './transport.js';

function Scrubber({ slot }: { slot: ViewerName }): ReactNode {
  const { frame, frames } = usePlayheads((all) => all[slot]);
  const marks = tabState.use(subjectOf(slot));
  const share = (at: number): string => `${Math.min(100, (100 * at) / Math.max(1, frames))}%`;
  const onPointerDown = (press: PointerEvent): void => {
    const { left, width } = press.currentTarget.getBoundingClientRect();
    const move = ({ clientX }: { clientX: number }): void =>
      goTo(slot, Math.min(frames - 1, Math.floor(((clientX - left) / width) * frames)));
    move(press);
    drag(press, { move });
  };
  return (
    <div
      className="scrubber"
      role="slider"
      tabIndex={0}
      data-transport-keys
      aria-label="Position"
      aria-valuemin={0}
      aria-valuemax={frames}
      aria-valuenow={frame}
      aria-valuetext={timecode(frame, rateOf(slot))}
      onPointerDown={onPointerDown}
    >
      {(marks.in ?? marks.out) !== null && (
        <i style={{ left: share(marks.in ?? 0), right: `calc(100% - ${share(marks.out ?? frames)})` }} />
      )}
      <b style={{ left: share(frame) }} />
    </div>
  );
}

function Clock({ slot }: { slot: ViewerName }): ReactNode {
  const { frame } = usePlayheads((all) => all[slot]);
  return (
    <TimecodeField
      className="clock"
      label="Timecode"
      frame={frame}
      {...(slot === 'timeline' ? timelineClock() : { fps: rateOf(slot) })}
      onCommit={(to) => goTo(slot, to)}
    />
  );
}

/** Its buttons act on the viewer that has the focus, which pressing one gives to this. */
export function TransportBar({ slot, children }: { slot: ViewerName; children?: ReactNode }): ReactNode {
  const speed = usePlayheads((all) => all[slot].speed);
  return (
    <div className="transport">
      <Scrubber slot={slot} />
      <div className="transport-row">
        <span>
          <Clock slot={slot} />
          {speed !== 0 && speed !== 1 && <small className="accent">{speed}×</small>}
        </span>
        <span>
          <ActionButton action={PLAYING.start} icon={SkipBack} className="spare" />
          <ActionButton action={PLAYING.back} icon={StepBack} />
          <ActionButton action={PLAYING.toggle} icon={speed === 0 ? Play : Pause} className="filled" />
          <ActionButton action={PLAYING.forward} icon={StepForward} />
          <ActionButton action={PLAYING.end} icon={SkipForward} className="spare" />
        </span>
        <span>
          <ActionButton action={PLAYING.markIn} icon={ArrowLeftToLine} />
          <ActionButton action={PLAYING.markOut} icon={ArrowRightToLine} />
          {children}
        </span>
      </div>
    </div>
  );
}

/** The length of what is marked, or else of the whole. */
export function Duration({ slot }: { slot: ViewerName }): ReactNode {
  const frames = usePlayheads((all) => all[slot].frames);
  usePlayheads((all) => all[slot].fps.num);
  const marks = tabState.use(subjectOf(slot));
  return (
    <small className="timecode" title="Duration">
      {timecode((marks.out ?? frames) - (marks.in ?? 0), rateOf(slot))}
    </small>
  );
}
