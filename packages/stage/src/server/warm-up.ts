import { setTimeout as sleep } from 'node:timers/promises';
import type { Dispatcher } from '@kinora/steam';

/** With fewer clips than this, even a first edit is quick. */
const LONG_FILM_CLIPS = 2000;
const REHEARSALS = 4;
/** The page's requests get their turn between the rehearsals. */
const PAUSE_MS = 30;

/**
 * Rehearses a ripple of a long film a few times, while the page is loading. V8 compiles code only once it has run for a
 * while, so the user's first ripples would take three times as long as the later ones.
 */
export async function warmUp(dispatcher: Dispatcher): Promise<void> {
  const { session } = dispatcher;
  if (session.clips.size < LONG_FILM_CLIPS) return;
  for (let count = 0; count < REHEARSALS; count++) {
    await sleep(PAUSE_MS, undefined, { ref: false });
    if (dispatcher.session !== session) return;
    // The rehearsal changes nothing, so it does not matter if it is refused, or if the project has been closed.
    await dispatcher.rehearse({ cmd: 'range.extract', from: '0.5s', to: '1s' }).catch(() => undefined);
  }
}
