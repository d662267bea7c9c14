import { invalid, present } from '@kinora/common';
import { suggestion } from '../support/validation.js';
import type { TimedEffect } from '../effects/timed-effect.js';
import { parentBus, type Bus, type Id, type StreamKind } from '../session/model.js';
import { effectsOn } from '../session/session.js';
import type { Resolver } from '../resolve/resolver.js';

export interface BusTree {
  readonly bus: Bus;
  readonly timedEffects: readonly TimedEffect[];
  /** The buses that are mixed into this one, lowest first. */
  readonly inputs: readonly BusTree[];
}

/** A timeline's buses, from those that are mapped to the output. */
export interface Routing extends Readonly<Record<StreamKind, BusTree>> {
  /** All buses of the timeline. What is routed to a bus that this timeline lacks goes to the master. */
  readonly buses: ReadonlyMap<Id, BusTree>;
}

/** Gives the buses of a timeline. `chosen` replaces the timeline's output mapping, kind by kind. */
export function routingOf({ session, effects }: Resolver, timeline: Id, chosen: readonly Id[]): Routing {
  const timelineBuses = session.buses.group().filter((bus) => (bus.timeline ?? timeline) === timeline);
  const tree = (bus: Bus): BusTree => ({
    bus,
    timedEffects: effectsOn(session, 'buses', bus.id).flatMap((effect) => effects.of(effect).timedEffects),
    inputs: timelineBuses.filter((other) => parentBus(other) === bus.id).map(tree),
  });
  const buses = new Map(timelineBuses.map((bus) => [bus.id, tree(bus)]));
  const unknown = chosen.find((id) => !buses.has(id));
  if (unknown !== undefined)
    throw invalid('unknown-id', `timeline "${timeline}" has no bus "${unknown}"${suggestion(unknown, buses.keys())}`);

  const mapped = (kind: StreamKind): BusTree => {
    const ofKind = (ids: readonly Id[] = []): Bus[] =>
      timelineBuses.filter(({ id, type }) => type === kind && ids.includes(id));
    if (ofKind(chosen).length > 1)
      throw invalid('bad-option', `an output takes one ${kind} bus; render the others apart`);
    const [chosenBus] = ofKind(chosen);
    const [mappedBus] = ofKind(session.timelines.get(timeline)?.output);
    return present(buses.get((chosenBus ?? mappedBus)?.id ?? kind));
  };
  return { video: mapped('video'), audio: mapped('audio'), buses };
}
