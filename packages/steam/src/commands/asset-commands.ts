import * as z from 'zod/mini';
import { titleParts } from '../assets/dvd-titles.js';
import { mediaEnd } from '../builder/clip-source.js';
import * as cut from '../cut-file/schema.js';
import { listOf, name as id, src } from '../cut-file/values.js';
import { command, patchOf } from './definition.js';

const { name, bin, tags } = cut.SHAPES.assets;
const described = { name, bin, tags };

export const ASSET_COMMANDS = {
  'asset.import': command(
    { src, id: z.optional(id), name: z.optional(name), bin: z.optional(bin), tags: z.optional(tags) },
    (draft, { src, id, ...given }) => {
      const { src: stored, info } = draft.online(listOf(src), ['src']);
      const own =
        id === undefined
          ? draft.assetFor(listOf(src), ['src'])
          : draft.append('assets', { id: draft.claim('assets', id, ['id']), src: stored }).id;
      draft.set('assets', draft.get('assets', own), {
        ...draft.fields.read('assets', given, []),
        length: mediaEnd(info),
      });
      const parts = titleParts(stored, (part) => draft.paths.resolve(part));
      return { id: own, ...(parts && { parts }) };
    },
  ),

  'asset.set': command({ id, set: patchOf(described) }, (draft, { id, set }) => {
    draft.set('assets', draft.get('assets', id), draft.fields.read('assets', set, ['set']));
  }),

  'asset.tag': command(
    { id, add: z.optional(tags), remove: z.optional(tags) },
    (draft, { id, add = [], remove = [] }) => {
      const asset = draft.get('assets', id);
      const kept = [...(asset.tags ?? []), ...add].filter((tag) => !remove.includes(tag));
      draft.set('assets', asset, draft.fields.read('assets', { tags: kept }, []));
    },
  ),

  'asset.relink': command({ id, src }, (draft, args) => {
    const { src: stored, info } = draft.online(listOf(args.src), ['src']);
    draft.set('assets', draft.get('assets', args.id), { src: stored, length: mediaEnd(info) });
  }),

  'asset.remove': command({ id }, (draft, { id }) => draft.remove('assets', [draft.get('assets', id)])),

  'bin.add': command({ bin: cut.bin }, (draft, { bin }) => ({ id: draft.objects.object('bins', bin, {}, ['bin']).id })),

  'bin.set': command({ id, set: patchOf(cut.SHAPES.bins) }, (draft, { id, set }) => {
    draft.set('bins', draft.get('bins', id), draft.fields.read('bins', set, ['set']));
  }),

  'bin.remove': command({ id }, (draft, { id }) => {
    const { parent, ...removed } = draft.get('bins', id);
    for (const inner of draft.session.bins.group()) if (inner.parent === id) draft.set('bins', inner, { parent });
    for (const asset of draft.session.assets.group()) if (asset.bin === id) draft.set('assets', asset, { bin: parent });
    draft.remove('bins', [removed]);
  }),
};
