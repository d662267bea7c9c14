import { dirname, resolve } from 'node:path';
import { invalid, KinoraError, patched, type Notifications } from '@kinora/common';
import { MediaPaths } from '../assets/media-paths.js';
import { mediaEnd } from '../resolve/clip-source.js';
import { fromSession } from '../cut-file/from-session.js';
import { isCutFile } from '../cut-file/read.js';
import { writeCutFile } from '../cut-file/write.js';
import { listed } from '../support/validation.js';
import { isProjectFile } from './open-input.js';
import { filesOf, type Input } from '../resolve/input.js';
import { isUnlinked, isWritable, WRITABLE_EXTENSIONS } from '../interchange/formats.js';
import { sourceKey } from '../session/model.js';
import { withEntities } from '../session/session.js';

const MAX_LISTED = 20;

/** Writes a session as a cut file, another editor's timeline, or a new project with no history. Media paths follow it to its folder. */
export async function convert(
  input: Input,
  output: string,
  overwrite: boolean,
  notifications: Notifications,
): Promise<void> {
  const project = isProjectFile(output);
  if (!project && !isCutFile(output) && !isWritable(output))
    throw invalid(
      'bad-option',
      `cannot write ${output}: the name must end in ${listed(['.json', '.yaml', '.kinora', ...WRITABLE_EXTENSIONS])}`,
    );
  for (const text of input.imported?.warnings ?? []) notifications.message({ severity: 'warning', text });
  const paths = new MediaPaths(dirname(resolve(output)));
  const { session: inputSession, media } = input.resolver;
  const offline: string[] = [];
  const assets = inputSession.assets.group().map((asset) => {
    const info = media.get(sourceKey(asset.src));
    if (info instanceof KinoraError) offline.push(info.message);
    else for (const text of info?.warnings ?? []) notifications.message({ severity: 'warning', text });
    const length = project && info && !(info instanceof KinoraError) ? mediaEnd(info) : asset.length;
    const stays = info instanceof KinoraError && isUnlinked(asset);
    const src = stays ? asset.src : asset.src.map((part) => paths.rebasedPath(part, input.paths));
    return [asset.id, patched(asset, { src, length })] as const;
  });
  const more = offline.splice(MAX_LISTED).length;
  for (const cause of offline) notifications.message({ severity: 'warning', text: `${cause}; it stays offline` });
  if (more > 0) notifications.message({ severity: 'warning', text: `and ${more} more; kinora inspect lists all` });
  const session = withEntities(inputSession, 'assets', new Map(assets));

  const destination = { path: output, overwrite, inputs: filesOf(input) };
  if (project) await (await import('./project-store.js')).ProjectStore.create(destination, session);
  else if (isWritable(output))
    await (await import('../interchange/write.js')).exportTimeline(input, session, destination, notifications);
  else await writeCutFile(fromSession(session), destination);
}
