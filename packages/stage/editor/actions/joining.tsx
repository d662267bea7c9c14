// These actions join the files into which a disc, a camera or a recorder has split one recording.
import type { Id } from '@kinora/steam/editor-api';
import type { ReactNode } from 'react';
import { act, step, type Command } from '../bus/acts.js';
import { fileName, inOrder } from '../state/lookups.js';
import { mirror } from '../state/mirror.js';
import { selectAll, selected } from '../state/view.js';
import { DialogForm, showDialog } from '../widgets/dialogs.js';

type Parts = readonly string[];

const isPartOf = (src: Parts, parts: Parts): boolean => src.every((path) => parts.includes(path));

function isInUse(asset: Id): boolean {
  return [...mirror().tables.clips.values()].some(
    ({ content, audio }) =>
      ('asset' in content && content.asset === asset) || (audio && audio.some((part) => part.asset === asset)),
  );
}

/** Makes one asset of some files, which takes the place of those among `assets` that are its parts and that no clip uses. */
async function join(parts: Parts, assets: readonly Id[]): Promise<Id | undefined> {
  const singles = inOrder(mirror().tables.assets).filter(
    ({ id, src }) => assets.includes(id) && src.length < parts.length && isPartOf(src, parts),
  );
  const name = `${fileName(parts[0] ?? '')} (${parts.length} parts)`;
  const removals = singles.flatMap(({ id }) => (isInUse(id) ? [] : ({ cmd: 'asset.remove', id } as const)));
  const importing: Command = { cmd: 'asset.import', src: [...parts], name, bin: singles[0]?.bin };
  const id = (await act(step(`Join ${name}`, importing, ...removals)))?.ids?.[0] ?? undefined;
  if (id !== undefined) selectAll('assets', [id]);
  return id;
}

function askToJoin(recordings: readonly Parts[]): Promise<boolean | undefined> {
  const form = (settle: (yes: boolean) => void): ReactNode => (
    <DialogForm verb="Join" refusal="Keep apart" onSubmit={() => settle(true)}>
      <p>
        {recordings.length === 1
          ? 'These files are the parts of one recording.'
          : 'Each line lists the parts of one recording.'}{' '}
        Joined, they play as one clip, without a break in the sound.
      </p>
      <ul className="recordings">
        {recordings.map((parts) => (
          <li key={parts[0]}>{parts.map(fileName).join(' + ')}</li>
        ))}
      </ul>
    </DialogForm>
  );
  return showDialog('Join the parts?', form);
}

/** `found` has what each import said its file belongs to. Gives the imported assets, with joined ones for their parts. */
export async function offerToJoin(found: readonly Parts[], imported: readonly Id[]): Promise<Id[]> {
  // Each chapter of a take may have brought a longer list.
  const recordings = found.filter((parts, index) => !found.slice(index + 1).some((later) => isPartOf(parts, later)));
  let assets = [...imported];
  if (recordings.length === 0 || !(await askToJoin(recordings))) return assets;
  for (const parts of recordings) {
    const singles = inOrder(mirror().tables.assets).flatMap(({ id, src }) => (isPartOf(src, parts) ? id : []));
    const joined = await join(parts, imported);
    if (joined !== undefined) assets = assets.map((id) => (singles.includes(id) ? joined : id));
  }
  return [...new Set(assets)];
}

/** Joins the selected assets in the order of their files' names, as recorders number them. */
export function joinSelected(): Promise<unknown> {
  const assets = selected('assets');
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  const stem = (src: Parts): string => (src[0] ?? '').replace(/\.\w+$/, '');
  const sources = assets.map((id) => mirror().tables.assets.get(id)?.src ?? []);
  return join([...new Set(sources.sort((a, b) => byName(stem(a), stem(b))).flat())], assets);
}
