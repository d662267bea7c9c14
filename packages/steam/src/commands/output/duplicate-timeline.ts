import { patched, present, type Animated } from '@kinora/common';
import type { Size } from '@kinora/vault';
import * as z from 'zod/mini';
import { SHAPES } from '../../cut-file/schema.js';
import {
  isAnchor,
  TABLES,
  type Anchor,
  type Box,
  type Clip,
  type Entity,
  type Id,
  type Table,
  type Tables,
} from '../../session/model.js';
import { effectsOn, type Session } from '../../session/session.js';
import { formatOf, roundToEven } from '../../session/timeline-format.js';
import { name as id } from '../../session/value-schemas.js';
import { command } from '../definition.js';
import type { Draft } from '../draft.js';

const ASPECT = /^(\d{1,4}(?:\.\d+)?):(\d{1,4}(?:\.\d+)?)$/;

type Contents = { readonly [T in Table]?: readonly Tables[T][] };

/** Collects all that belongs to a timeline alone: its sequence, those that this nests, and its own buses and rules. */
function contentsOf(session: Session, timeline: Tables['timelines']): Contents {
  const sequenceIds = new Set([timeline.sequence]);
  for (const sequence of sequenceIds)
    for (const track of session.tracks.group(sequence))
      for (const { content } of session.clips.group(track.id))
        if ('sequence' in content) sequenceIds.add(content.sequence);
  const tracks = [...sequenceIds].flatMap((sequence) => session.tracks.group(sequence));
  const clips = tracks.flatMap((track) => session.clips.group(track.id));
  const subtitles = [...sequenceIds].flatMap((sequence) => session.subtitles.group(sequence));
  const buses = session.buses.group().filter((bus) => bus.timeline === timeline.id);
  const owners = { tracks, clips, buses };
  return {
    ...owners,
    sequences: [...sequenceIds].map((sequence) => present(session.sequences.get(sequence))),
    labels: [...sequenceIds].flatMap((sequence) => session.labels.group(sequence)),
    subtitles,
    cues: subtitles.flatMap((set) => session.cues.group(set.id)),
    rules: session.rules.group().filter(({ match }) => tracks.some((track) => track.id === match.track)),
    effects: (['tracks', 'clips', 'buses'] as const).flatMap((on) =>
      owners[on].flatMap((owner: Entity) => effectsOn(session, on, owner.id)),
    ),
  };
}

/** Gives a clip for a frame of another size. Footage fills that frame, and a box keeps its place and its shape. */
function reframed(draft: Draft, clip: Clip, from: Size, to: Size): Clip {
  const { box, fit } = clip;
  if (!box) {
    const picture = draft.resolver.sourceOf(clip).media?.picture;
    const isReshaped = from.width * to.height !== to.width * from.height;
    return !fit && isReshaped && picture?.type.alpha === 'none' ? { ...clip, fit: 'fill' } : clip;
  }
  const scale = Math.min(to.width, to.height) / Math.min(from.width, from.height);
  const change = (side: Animated, changed: (value: number) => number): Animated =>
    typeof side === 'number'
      ? Math.round(changed(side)) + 0
      : side.map((key) => ({ ...key, value: changed(key.value) }));
  const [x, y, width, height] = box;
  const corner = (side: Animated, extent: Animated, frame: keyof Size): Animated => {
    const length = typeof extent === 'number' ? extent : present(extent[0]).value;
    // The margins on the box's two sides keep their ratio, so that a logo in a corner stays in that corner.
    const room = from[frame] - length;
    return change(side, (value) =>
      room > 0 ? (value / room) * (to[frame] - length * scale) : value * scale + (to[frame] - from[frame] * scale) / 2,
    );
  };
  const extent = (side: Animated): Animated => change(side, (value) => Math.max(1, value * scale));
  return {
    ...clip,
    box: [corner(x, width, 'width'), corner(y, height, 'height'), extent(width), extent(height)] satisfies Box,
  };
}

/** An aspect keeps the length of the shorter side, so 1920×1080 becomes 1080×1920 at 9:16. */
function sizeFor(
  draft: Draft,
  from: Size,
  { aspect, width, height }: { aspect?: string | undefined } & Partial<Size>,
): Size {
  if (aspect === undefined) return { width: width ?? from.width, height: height ?? from.height };
  if ((width ?? height) !== undefined) draft.refuse('aspect', 'bad-value', 'give either aspect, or width and height');
  const [across = 0, down = 0] = aspect.split(':').map(Number);
  if (across === 0 || down === 0) draft.refuse('aspect', 'bad-value', 'neither side can be zero');
  const unit = Math.min(from.width, from.height) / Math.min(across, down);
  return { width: roundToEven(across * unit), height: roundToEven(down * unit) };
}

export const DUPLICATE_TIMELINE_COMMAND = {
  'timeline.duplicate': command(
    'Copies a timeline with a sequence of its own. At another `aspect`, such as `"9:16"`, its footage fills the frame.',
    {
      id,
      newId: z.optional(id),
      name: z.optional(id),
      aspect: z.optional(z.string().check(z.regex(ASPECT, 'expected a shape in quotes, such as "9:16"'))),
      width: z.optional(SHAPES.timelines.width),
      height: z.optional(SHAPES.timelines.height),
    },
    (draft, args) => {
      const { session } = draft;
      const original = draft.get('timelines', args.id);
      const newId = draft.claim('timelines', args.newId, ['newId']);
      const from = formatOf(session, original.id);
      const size = sizeFor(draft, from, args);
      const isResized = size.width !== from.width || size.height !== from.height;
      const contents = contentsOf(session, original);

      // Clips and labels share their IDs, and so share one map here.
      const copies = new Map<string, Id>();
      const keyOf = (table: Table, object: Id): string => `${table === 'labels' ? 'clips' : table}/${object}`;
      for (const table of TABLES)
        for (const object of contents[table] ?? []) {
          const wanted = table === 'sequences' && object.id === original.sequence ? newId : `${object.id}-${newId}`;
          const isTaken = [session[table], session.clips, session.labels].some((records) => records.get(wanted));
          copies.set(keyOf(table, object.id), isTaken ? draft.claim(table, undefined, []) : wanted);
        }
      const copyOf = (table: Table, object: Id): Id => copies.get(keyOf(table, object)) ?? object;
      const position = <At>(at: At | Anchor): At | Anchor =>
        isAnchor(at as Anchor) ? { ...(at as Anchor), anchor: copyOf('clips', (at as Anchor).anchor) } : at;
      const routed = (output: readonly Id[] | undefined): Id[] | undefined =>
        output?.map((bus) => copyOf('buses', bus));
      const copy = <T extends Table>(table: T, fields: (object: Tables[T]) => Partial<Tables[T]>): void => {
        const objects = contents[table] ?? [];
        draft.put(
          table,
          objects.map((object) => patched(object, { ...fields(object), id: copyOf(table, object.id) })),
        );
      };

      for (const { order, ...sequence } of contents.sequences ?? [])
        draft.append(
          'sequences',
          patched(sequence, {
            id: copyOf('sequences', sequence.id),
            ...(sequence.id === original.sequence && { name: args.name }),
          }),
        );
      // A track or a label without a name is shown by its ID, so its copy takes that for a name.
      copy('tracks', ({ id, name = id, sequence, parent, output }) => ({
        name,
        sequence: copyOf('sequences', sequence),
        parent: parent && copyOf('tracks', parent),
        output: routed(output),
      }));
      copy('clips', (clip) => ({
        ...(isResized && reframed(draft, clip, from, size)),
        track: copyOf('tracks', clip.track),
        content: 'sequence' in clip.content ? { sequence: copyOf('sequences', clip.content.sequence) } : clip.content,
        at: position(clip.at),
        output: routed(clip.output),
      }));
      copy('labels', ({ id, name = id, sequence, at }) => ({
        name,
        sequence: copyOf('sequences', sequence),
        at: position(at),
      }));
      copy('subtitles', ({ sequence, at }) => ({ sequence: copyOf('sequences', sequence), at: position(at) }));
      copy('cues', ({ subtitles, at }) => ({ subtitles: copyOf('subtitles', subtitles), at: position(at) }));
      copy('buses', ({ output }) => ({ timeline: newId, output: output && copyOf('buses', output) }));
      copy('rules', ({ match, set }) => ({
        match: { ...match, track: copyOf('tracks', present(match.track)) },
        set: patched(set, { output: routed(set.output) }),
      }));
      copy('effects', ({ on, owner, type, parameters }) => {
        const described = draft.catalog.find(type, 'effect')?.descriptor.parameters;
        const renamed = Object.entries(parameters).map(([name, value]) => [
          name,
          described?.[name]?.type === 'bus' ? copyOf('buses', String(value)) : value,
        ]);
        return { owner: copyOf(on, owner), parameters: Object.fromEntries(renamed) as typeof parameters };
      });
      const { order, ...fields } = original;
      const sequence = copyOf('sequences', original.sequence);
      draft.append(
        'timelines',
        patched(fields, {
          id: newId,
          name: args.name,
          sequence,
          output: routed(original.output),
          ...(isResized && size),
        }),
      );
      return { id: newId };
    },
  ),
};
