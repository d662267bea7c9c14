import { formatTimecode, Grid, invalid, KinoraError, parseTime, type Span, type TimeText } from '@kinora/common';
import type { Fixture } from '../builder/fixture.js';

function lengthOf({ frames, format }: Fixture): string {
  return `the timeline, which is ${frames} frames long (${formatTimecode(frames, format.fps)})`;
}

function readOption<T>(what: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    throw KinoraError.from(thrown).at(what);
  }
}

/** Gives the frame that is on screen at a time. */
export function frameAt(fixture: Fixture, at: TimeText): number {
  return readOption(`--at ${at}`, () => {
    const grid = new Grid(fixture.format.fps);
    const frame = grid.floor(parseTime(at, grid));
    if (frame < 0 || frame >= fixture.frames) throw invalid('bad-option', `that is outside ${lengthOf(fixture)}`);
    return frame;
  });
}

/** Gives the frames of `A-B`, up to but not including B. Either end may be left out. */
export function frameRange(fixture: Fixture, range = '-'): Span<number> {
  return readOption(`--range ${range}`, () => {
    const grid = new Grid(fixture.format.fps);
    const [from, to, extra] = range.split('-').map((text) => text.trim());
    if (to === undefined || extra !== undefined) throw invalid('bad-option', 'write it as A-B, such as 10s-20s');
    const start = from ? grid.round(parseTime(from, grid)) : 0;
    const end = to ? grid.round(parseTime(to, grid)) : fixture.frames;
    if (start >= fixture.frames || end > fixture.frames)
      throw invalid('bad-option', `that goes past the end of ${lengthOf(fixture)}`);
    if (end <= start) throw invalid('bad-option', 'that holds no frame');
    return { start, end };
  });
}
