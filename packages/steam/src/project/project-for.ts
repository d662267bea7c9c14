import { existsSync, statSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { displayPath } from '../assets/media-library.js';
import { convert } from './convert.js';
import { isProjectFile, openInput } from './open-input.js';
import { MAIN } from '../session/model.js';
import { BLANK_SESSION, sessionFrom } from '../session/session.js';
import type { Services } from './open-project.js';
import { ProjectStore } from './project-store.js';

const FIRST_TRACKS = ['Music', 'Story', 'Overlay'].map((name, index) => ({
  id: name.toLowerCase(),
  name,
  order: `a${index}`,
  sequence: MAIN,
}));

/**
 * Gives the project in which to edit any input, as only a project keeps each edit. A new one gets three empty tracks. Any other
 * kind of file is converted to one beside it, unless that has been done since the file last changed.
 */
export async function projectFor(
  given: string,
  { library, notifications, signal, importing }: Services,
): Promise<string> {
  const path = resolve(given);
  if (isProjectFile(path)) {
    const starter = sessionFrom({ tracks: FIRST_TRACKS }, BLANK_SESSION);
    if (!existsSync(path)) await ProjectStore.create({ path, overwrite: false, inputs: [] }, starter);
    return path;
  }
  const input = await openInput(path, library, signal, importing);
  const { dir, name } = parse(path);
  for (let count = 1; ; count++) {
    const project = join(dir, `${name}${count > 1 ? `-${count}` : ''}.kinora`);
    if (!existsSync(project)) await convert(input, project, false, notifications);
    else if (statSync(project).mtimeMs < statSync(path).mtimeMs) continue;
    notifications.message({
      severity: 'info',
      text: `Edits go to ${displayPath(project)}; ${input.name} stays as it is`,
    });
    return project;
  }
}
