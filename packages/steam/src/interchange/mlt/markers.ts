// Shotcut's markers and Kdenlive's guides.
import * as z from 'zod/mini';
import { perSecond, timeOf } from '../../support/counting.js';
import type { Marker } from '../edit-list.js';
import { numberFrom } from '../numbers.js';
import { childrenOf, type XmlElement } from '../xml.js';
import type { Services } from './services.js';

const guides = z.array(
  z.object({
    pos: z.number().check(z.gte(0), z.lte(2 ** 31)),
    comment: z.optional(z.string()),
    duration: z.optional(z.number().check(z.lte(2 ** 31))),
  }),
);

function guidesOf(owner: XmlElement | undefined, name: string, services: Services): Marker[] | undefined {
  const text = services.get(owner, name);
  const { notes, fps } = services;
  if (!owner || text === undefined) return undefined;
  const place = notes.place(owner.line);
  try {
    return guides.parse(JSON.parse(text)).map(({ pos, comment, duration = 0 }) => ({
      place,
      name: comment,
      at: timeOf(pos, fps),
      duration: timeOf(duration, fps),
    }));
  } catch {
    notes.lose(place, 'guides that cannot be read');
    return [];
  }
}

/** Until 2019, Kdenlive kept each guide as a property whose name ends in its time, in seconds. */
function oldGuidesOf(bin: XmlElement | undefined, { notes, fps }: Services): Marker[] {
  return childrenOf(bin, 'property').flatMap(({ attributes, line, text }) => {
    const seconds = numberFrom(/^kdenlive:guide\.(.+)/.exec(attributes.name ?? '')?.[1] ?? '');
    return seconds >= 0
      ? { place: notes.place(line), name: text, at: timeOf(Math.round(seconds * perSecond(fps)), fps) }
      : [];
  });
}

/** Gives the markers of a file. `sequence` is the service that the editor shows. */
export function markersOf(bin: XmlElement | undefined, sequence: XmlElement, services: Services): Marker[] {
  const { notes, fps } = services;
  const kdenlive =
    guidesOf(sequence, 'kdenlive:sequenceproperties.guides', services) ??
    guidesOf(bin, 'kdenlive:docproperties.guides', services) ??
    oldGuidesOf(bin, services);
  const list = childrenOf(sequence, 'properties').find(({ attributes }) => attributes.name === 'shotcut:markers');
  const shotcut = childrenOf(list, 'properties').map((marker) => {
    const [start = 0, end = 0] = ['start', 'end'].map((name) => services.frame(marker, name));
    const duration = end > start ? timeOf(end - start + 1, fps) : undefined;
    return { place: notes.place(marker.line), name: services.get(marker, 'text'), at: timeOf(start, fps), duration };
  });
  return [...kdenlive, ...shotcut];
}
