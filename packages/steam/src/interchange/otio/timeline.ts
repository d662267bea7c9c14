// The timelines of an OpenTimelineIO file, each with its rate, its size and its start.
import { earlier, minus, plus, rate, ZERO, type Rate } from '@kinora/common';
import type { Size } from '@kinora/vault';
import { hasDropFrame, labelOf, perSecond, wholeFrames } from '../../support/counting.js';
import type { EditList } from '../edit-list.js';
import { lengthOf, windowOf } from '../exchange-tracks.js';
import { unlessEmpty } from '../foreign-fields.js';
import { FULL_HD } from '../look.js';
import { applyEffects, isWarp } from './effects.js';
import { fieldAt, schemaOf, textOf, type Fields } from './fields.js';
import { isObject, type Json } from './json.js';
import { OtioReader, type SavedObjects } from './read.js';

const KNOWN_OF_TIMELINE = new Set(['OTIO_SCHEMA', 'name', 'metadata', 'tracks', 'global_start_time']);

/** Only Premiere states a size. */
function sizeOf(stack: Json): Size | undefined {
  const stated = fieldAt(stack, 'metadata', 'PremierePro_OTIO', 'VideoResolution');
  const width = Number(fieldAt(stated, 'width') ?? fieldAt(stated, 'Width'));
  const height = Number(fieldAt(stated, 'height') ?? fieldAt(stated, 'Height'));
  return width >= 2 && height >= 2 ? { width, height } : undefined;
}

function timelineOf(object: Json, fields: Fields, saved: SavedObjects | undefined, stated: Rate | undefined): EditList {
  const whole = schemaOf(object) === 'Timeline';
  const given = whole ? (object.tracks ?? { OTIO_SCHEMA: 'Stack.1' }) : object;
  if (!isObject(given)) throw fields.error(object, 'tracks must be a stack');
  const plain = schemaOf(given) === 'Stack' && !fields.objects(given, 'effects').some(isWarp);
  const stack = plain ? given : { OTIO_SCHEMA: 'Stack.1', children: [given] };
  const size = sizeOf(stack);
  const reader = new OtioReader(fields, saved, size ?? FULL_HD);
  const main = reader.composition(stack, 'video', 0);
  // A timeline that was made of an EDL starts with its first event.
  const starts = main.tracks.flatMap((track) =>
    track.items.length > 0 ? (reader.recordStarts.get(track) ?? ZERO) : [],
  );
  const recordStart = starts.reduce(earlier, starts[0] ?? ZERO);
  const range = fields.range(stack, 'source_range') ?? (recordStart > 0 && { start: recordStart, end: main.length });
  if (range) {
    for (const track of main.tracks) track.items = windowOf(track.items, range);
    main.length = lengthOf(range);
  }
  if (stack.enabled === false) for (const track of main.tracks) track.mute = true;
  const markers = [...main.markers, ...reader.markers(stack, (time) => time)].map((marker) => ({
    ...marker,
    at: minus(marker.at, range ? range.start : ZERO),
  }));
  applyEffects(stack, fields, size ?? FULL_HD);
  const tracks = unlessEmpty({
    ...reader.foreignFieldsOf(stack),
    metadata: whole ? fields.metadata(stack) : undefined,
    name: whole && stack.name !== 'tracks' ? textOf(stack.name) : undefined,
  });
  const foreign = unlessEmpty({ ...(whole && fields.others(object, KNOWN_OF_TIMELINE)), tracks });

  const start = plus(fields.time(object, 'global_start_time') ?? ZERO, recordStart);
  const global = fields.rate(fieldAt(object, 'global_start_time', 'rate'));
  const usable = (fps: Rate | undefined): fps is Rate =>
    fps !== undefined && perSecond(fps) > 1 && perSecond(fps) <= 240;
  const counted = [...reader.rates].sort(([, a], [, b]) => b - a).map(([fps]) => fps);
  // A start of zero is often written at a default rate, whatever the timeline's is.
  const found = [
    stated,
    start !== 0 || (global && reader.rates.has(global)) ? global : undefined,
    ...counted,
    global,
  ].find(usable);
  if (!found && main.length > 0)
    fields.notes.assume(fields.place(object), 'this timeline has no frame rate, so 24 fps is assumed');
  const fps = found ?? rate(24);
  if (start < 0) fields.notes.lose(fields.place(object), 'a start time before zero');
  // Of the two labels for the start, the one on a whole second was meant.
  const [counting, dropping] = [false, true].map((drop) => labelOf(wholeFrames(start, fps), fps, drop)) as [
    string,
    string,
  ];
  const drop = fps.den === 1001 && hasDropFrame(fps) && dropping.endsWith(';00') && !counting.endsWith(':00');
  return {
    format: { fps, ...size, timecode: drop ? dropping : counting },
    main: {
      ...main,
      place: fields.place(object),
      name: textOf(object.name),
      markers,
      metadata: whole || plain ? fields.metadata(object) : undefined,
      foreign: foreign && { fields: foreign },
    },
  };
}

/** Reads a timeline. `saved` and `fps` are given if Kinora had written the file. */
export function readOtio(root: unknown, fields: Fields, saved?: SavedObjects, fps?: Rate): EditList {
  if (!isObject(root) || schemaOf(root) === '')
    throw fields.notes.error(1, 'this is not OpenTimelineIO: it has no OTIO_SCHEMA');
  const members = [root];
  for (const member of members)
    if (schemaOf(member) === 'SerializableCollection')
      for (const child of fields.objects(member, 'children')) members.push(child);
  const timelines = members.filter((member) => ['Timeline', 'Stack', 'Track'].includes(schemaOf(member)));
  const clips = members.filter((member) => schemaOf(member) === 'Clip');
  // Loose clips are laid end to end.
  if (clips.length > 0) timelines.push({ OTIO_SCHEMA: 'Track.1', name: root.name, children: clips });
  const [first, ...others] = timelines.map((timeline) => timelineOf(timeline, fields, saved, fps));
  if (!first) throw fields.error(root, 'it holds no timeline, track or clip');
  return { ...first, others };
}
