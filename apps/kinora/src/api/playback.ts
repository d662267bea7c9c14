import { SESSION_VIEW, type UiBus } from '@kinora/stage';
import type { CommandResult, PlayController, PlayReport, PlayState } from '@kinora/steam';

/** The transport of one viewer. It starts out paused on the first frame, and follows the project's edits. */
export interface Playback {
  /** From −8 to 8. */
  play(speed?: number): void;
  pause(): void;
  /** Resolves once that frame has been shown, or another is wanted. Playing goes on from there. */
  seek(time: string | number): Promise<void>;
  /** As `seek`, for a hand that drags: it pauses, and shows as many of the frames on the way as it can. */
  scrub(time: string | number): Promise<void>;
  /** Pauses, and moves by some frames. */
  step(frames?: number): Promise<void>;
  /** Goes round a range such as `10s-20s`, or with `true` round the whole. `false` ends that. */
  loop(range: string | boolean): void;
  /** Left out: the timeline's own size. */
  resize(size?: string): void;
  state(): PlayState;
  report(): PlayReport;
  /** Calls `listener` with each new state. Gives a function that stops it. */
  watch(listener: (state: PlayState) => void): () => void;
  close(): void;
}

export function makePlayback(controller: PlayController, bus: UiBus<CommandResult>): Playback {
  const attached = bus.attach(SESSION_VIEW, { mark: (mark) => mark.kind === 'diff' && controller.edited() });
  void controller.step(0);
  return {
    play: (speed) => controller.play(speed),
    pause: () => controller.pause(),
    seek: async (time) => controller.seek(time),
    scrub: async (time) => controller.scrub(time),
    step: async (frames) => controller.step(frames),
    loop: (range) => controller.confine(typeof range === 'string' ? range : undefined, range !== false),
    resize: (size) => controller.resize(size),
    state: () => controller.state,
    report: () => controller.report,
    watch: (listener) => controller.watch(listener),
    close: () => {
      attached[Symbol.dispose]();
      controller.close();
    },
  };
}
