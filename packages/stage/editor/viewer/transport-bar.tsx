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
import { tabState, stateKeyOf } from '../state/view.js';
import { trackDrag } from '../widgets/pointer.js';
import { TimecodeField } from '../widgets/timecode-field.js';
import { goTo, rateOf, usePlayheads } from './transport.js';

function Scrubber({ viewer }: { viewer: ViewerName }): ReactNode {
  const { frame, frames } = usePlayheads((all) => all[viewer]);
  const marks = tabState.use(stateKeyOf(viewer));
  const share = (at: number): string => `${Math.min(100, (100 * at) / Math.max(1, frames))}%`;
  const onPointerDown = (press: PointerEvent): void => {
    const { left, width } = press.currentTarget.getBoundingClientRect();
    const move = ({ clientX }: { clientX: number }): void =>
      goTo(viewer, Math.min(frames - 1, Math.floor(((clientX - left) / width) * frames)));
    move(press);
    trackDrag(press, { move });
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
      aria-valuetext={timecode(frame, rateOf(viewer))}
      onPointerDown={onPointerDown}
    >
      {(marks.in ?? marks.out) !== null && (
        <i style={{ left: share(marks.in ?? 0), right: `calc(100% - ${share(marks.out ?? frames)})` }} />
      )}
      <b style={{ left: share(frame) }} />
    </div>
  );
}

function Clock({ viewer }: { viewer: ViewerName }): ReactNode {
  const { frame } = usePlayheads((all) => all[viewer]);
  return (
    <TimecodeField
      className="clock"
      label="Timecode"
      frame={frame}
      {...(viewer === 'timeline' ? timelineClock() : { fps: rateOf(viewer) })}
      onCommit={(to) => goTo(viewer, to)}
    />
  );
}

/** Shows a viewer's transport. The buttons act on the viewer that has the focus, and a press first focuses this one. */
export function TransportBar({ viewer, children }: { viewer: ViewerName; children?: ReactNode }): ReactNode {
  const speed = usePlayheads((all) => all[viewer].speed);
  return (
    <div className="transport">
      <Scrubber viewer={viewer} />
      <div className="transport-row">
        <span>
          <Clock viewer={viewer} />
          {speed !== 0 && speed !== 1 && <small className="accent">{speed}×</small>}
        </span>
        <span>
          <ActionButton action={PLAYING.start} icon={SkipBack} className="optional" />
          <ActionButton action={PLAYING.back} icon={StepBack} />
          <ActionButton action={PLAYING.toggle} icon={speed === 0 ? Play : Pause} className="filled" />
          <ActionButton action={PLAYING.forward} icon={StepForward} />
          <ActionButton action={PLAYING.end} icon={SkipForward} className="optional" />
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

/** Shows the length of the marked range, or else of the whole. */
export function Duration({ viewer }: { viewer: ViewerName }): ReactNode {
  const frames = usePlayheads((all) => all[viewer].frames);
  usePlayheads((all) => all[viewer].fps.num);
  const marks = tabState.use(stateKeyOf(viewer));
  return (
    <small className="timecode" title="Duration">
      {timecode((marks.out ?? frames) - (marks.in ?? 0), rateOf(viewer))}
    </small>
  );
}
