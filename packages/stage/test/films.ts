// These are the small films that the editor's tests work on. All have 25 frames a second.
import { expect } from 'vitest';

/** No test measures time, so this limit only ends a hang. */
export const PATIENCE = { timeout: 60_000, interval: 40 };

export const eventually = (read) => expect.poll(read, PATIENCE);

/** Makes a clip of frames 100 to 150 of the numbered video `A.mp4`. */
export const shot = (name, more) => ({ name, id: name, src: 'A.mp4', in: '100f', duration: '50f', ...more });

/** The track `v` has three shots, and the track `w` above it is empty. */
export const THREE_SHOTS = { tracks: [{ id: 'v', clips: [shot('a'), shot('b'), shot('c')] }, { id: 'w' }] };
export const THREE_SHOTS_LISTED = ['a v 0-50', 'b v 50-100', 'c v 100-150'];
