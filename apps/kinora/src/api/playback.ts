import { SESSION_VIEW, type UiBus } from '@kinora/stage';
import type { CommandResult, PlayController, PlayReport, PlayState } from '@kinora/steam';

/** A playback controls one viewer. It starts out paused on the first frame, and follows the project's edits. */
export interface Playback {
  /** Plays at a speed from −8 to 8. */
  play(speed?: number): void;
  pause(): void;
  /**
   * Moves to a time. It resolves once that frame has been shown or another is wanted, and playing goes on from there.
   */
  seek(time: string | number): Promise<void>;
  /** Pauses and moves to a time, for a user who drags the playhead. It shows as many frames on the way as it can. */
  scrub(time: string | number): Promise<void>;
  /** Pauses, and moves by some frames. */
  step(frames?: number): Promise<void>;
  /** Repeats a range such as `10s-20s`, or with `true` the whole timeline. `false` stops repeating. */
  loop(range: string | boolean): void;
  /** Sets the size of the pictures. The default is the timeline's size. */
  resize(size?: string): void;
  state(): PlayState;
  report(): PlayReport;
  /** Calls `listener` with each new state. Gives a function that stops it. */
  watch(listener: (state: PlayState) => void): () => void;
  close(): void;
}

export function makePlayback(controller: PlayController, bus: UiBus<CommandResult>): Playback {
  const attached = bus.attach(SESSION_VIEW, { mark: (mark) => mark.kind === 'diff' && controller.noteEdit() });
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
