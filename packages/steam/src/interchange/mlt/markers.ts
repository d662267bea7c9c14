// Shotcut's markers and Kdenlive's guides.
import * as z from 'zod/mini';
import { timeOf } from '../../support/counting.js';
import type { Marker } from '../edit-list.js';
import { childrenOf, type XmlElement } from '../xml.js';
import type { Services } from './services.js';

const guides = z.array(z.object({ pos: z.number().check(z.gte(0), z.lte(2 ** 31)), comment: z.optional(z.string()) }));

function guidesOf(owner: XmlElement | undefined, name: string, services: Services): Marker[] | undefined {
  const text = services.get(owner, name);
  const { notes, fps } = services;
  if (!owner || text === undefined) return undefined;
  const place = notes.place(owner.line);
  try {
    return guides.parse(JSON.parse(text)).map(({ pos, comment }) => ({ place, name: comment, at: timeOf(pos, fps) }));
  } catch {
    notes.lose(place, 'guides that cannot be read');
    return [];
  }
}

/** Gives the markers of a file. `top` are its outermost services, and `main` is the one that plays. */
export function markersOf(top: readonly XmlElement[], main: XmlElement, services: Services): Marker[] {
  const { notes, fps } = services;
  const [track] = childrenOf(main, 'track');
  const sequence = track && services.isOn(main, 'kdenlive:projectTractor') ? services.target(track) : main;
  const bin = top.find(({ attributes }) => attributes.id === 'main_bin');
  const kdenlive =
    guidesOf(sequence, 'kdenlive:sequenceproperties.guides', services) ??
    guidesOf(bin, 'kdenlive:docproperties.guides', services);
  const list = childrenOf(main, 'properties').find(({ attributes }) => attributes.name === 'shotcut:markers');
  const shotcut = childrenOf(list, 'properties').map((marker) => {
    const [start = 0, end = 0] = ['start', 'end'].map((name) => services.frame(marker, name));
    const duration = end > start ? timeOf(end - start + 1, fps) : undefined;
    return { place: notes.place(marker.line), name: services.get(marker, 'text'), at: timeOf(start, fps), duration };
  });
  return [...(kdenlive ?? []), ...shotcut];
}
