// kinora --headless --session film.kinora --script tighten.ts
// Cuts each long shot of the story down to three seconds. It is one step, so one undo takes it all back.
import type { Command, Project } from 'kinora';

const LONGEST = 90;

export default async function tighten(film: Project): Promise<void> {
  const long = film.inspect().clips.filter(({ track, frames }) => track === 'story' && frames > LONGEST);
  const commands = long.map(({ id, frames }): Command => ({
    cmd: 'clip.rippleTrim',
    id,
    edge: 'end',
    by: `${LONGEST - frames}f`,
  }));
  await film.edit({ cmd: 'batch', title: 'tighten', commands });
  console.log(`${long.length} shots trimmed`);
}
