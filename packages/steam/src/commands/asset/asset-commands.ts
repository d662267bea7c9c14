import { minus, patched, plus, ZERO, type Time } from '@kinora/common';
import type { MediaInfo } from '@kinora/vault';
import * as z from 'zod/mini';
import { partsByClock, partsByName } from '../../assets/split-recordings.js';
import { mediaEnd } from '../../resolve/clip-source.js';
import * as cut from '../../cut-file/schema.js';
import { listOf, name as id, src } from '../../session/value-schemas.js';
import { timecodeOf } from '../../support/counting.js';
import type { Asset, Clip } from '../../session/model.js';
import { command, patchOf } from '../definition.js';
import type { Draft } from '../draft.js';

const { name, bin, tags, reel, metadata } = cut.SHAPES.assets;
const described = { name, bin, tags, reel, metadata };

/**
 * Clips from another editor name their frames by timecode, so they move with the start of a file that holds them all.
 * Gives the asset's origin from now on.
 */
function followTimecode(draft: Draft, { id, origin }: Asset, info: MediaInfo): Time | undefined {
  const fileOrigin = origin === undefined ? undefined : timecodeOf(info, draft.resolver.frames.rate);
  if (origin === undefined || fileOrigin === undefined || fileOrigin === origin) return origin;
  const clips = draft.session.clips
    .all()
    .filter(({ content }) => 'asset' in content && content.asset === id)
    .map((clip) => ({ ...clip, in: plus(clip.in ?? ZERO, minus(origin, fileOrigin)) }));
  if (!clips.every((clip) => clip.in >= 0 && clip.in < (mediaEnd(info) ?? 0))) return origin;
  draft.put(
    'clips',
    clips.map((clip) => patched<Clip>(clip, { in: clip.speed === undefined ? clip.in || undefined : clip.in })),
  );
  return fileOrigin;
}

export const ASSET_COMMANDS = {
  'asset.import': command(
    'Probes a file and lists it',
    { src, id: z.optional(id), name: z.optional(name), bin: z.optional(bin), tags: z.optional(tags) },
    (draft, { src, id, ...given }) => {
      const { src: stored, info } = draft.online(listOf(src), ['src']);
      const assetId =
        id === undefined
          ? draft.assetFor(listOf(src), ['src'])
          : draft.append('assets', { id: draft.claim('assets', id, ['id']), src: stored }).id;
      draft.set('assets', draft.get('assets', assetId), {
        ...draft.fields.read('assets', given, []),
        length: mediaEnd(info),
      });
      const sources = draft.session.assets.group().map((asset) => asset.src);
      const parts =
        partsByName(stored, (part) => draft.paths.resolve(part))?.parts ?? partsByClock(stored, sources, draft.media);
      return { id: assetId, ...(parts && { parts }) };
    },
  ),

  'asset.set': command(
    'Changes `name`, `bin`, `tags`, `reel` or `metadata`',
    { id, set: patchOf(described) },
    (draft, { id, set }) => {
      draft.set('assets', draft.get('assets', id), draft.fields.read('assets', set, ['set']));
    },
  ),

  'asset.tag': command(
    'Changes some tags',
    { id, add: z.optional(tags), remove: z.optional(tags) },
    (draft, { id, add = [], remove = [] }) => {
      const asset = draft.get('assets', id);
      const remaining = [...(asset.tags ?? []), ...add].filter((tag) => !remove.includes(tag));
      draft.set('assets', asset, draft.fields.read('assets', { tags: remaining }, []));
    },
  ),

  'asset.relink': command('Points it, and all its clips, to another file', { id, src }, (draft, args) => {
    const { src: stored, info } = draft.online(listOf(args.src), ['src']);
    const asset = draft.get('assets', args.id);
    const origin = followTimecode(draft, asset, info);
    draft.set('assets', asset, { src: stored, length: mediaEnd(info), origin });
  }),

  'asset.remove': command('Removes it, unless anything uses it', { id }, (draft, { id }) =>
    draft.remove('assets', [draft.get('assets', id)]),
  ),

  'bin.add': command('Adds a bin', { bin: cut.bin }, (draft, { bin }) => ({
    id: draft.objects.object('bins', bin, {}, ['bin']).id,
  })),

  'bin.set': command('Changes fields of a bin', { id, set: patchOf(cut.SHAPES.bins) }, (draft, { id, set }) => {
    draft.set('bins', draft.get('bins', id), draft.fields.read('bins', set, ['set']));
  }),

  'bin.remove': command('Removes a bin. What it held moves to its parent.', { id }, (draft, { id }) => {
    const { parent, ...removed } = draft.get('bins', id);
    for (const inner of draft.session.bins.group()) if (inner.parent === id) draft.set('bins', inner, { parent });
    for (const asset of draft.session.assets.group()) if (asset.bin === id) draft.set('assets', asset, { bin: parent });
    draft.remove('bins', [removed]);
  }),
};
