import { invalid, present } from '@kinora/common';
import { suggestion } from '../cut-file/validation.js';
import type { Processor } from '../effects/definition.js';
import { processorOf } from '../effects/processors.js';
import { parentBus, type Bus, type Id, type StreamKind } from '../session/model.js';
import { effectsOn, type Session } from '../session/session.js';

export interface BusTree {
  readonly bus: Bus;
  readonly processors: readonly Processor[];
  /** The buses that feed it, lowest first. */
  readonly inputs: readonly BusTree[];
}

/** A timeline's buses, from those that are mapped to the output. */
export interface Routing extends Readonly<Record<StreamKind, BusTree>> {
  /** What is routed to a bus that this timeline lacks goes to the master. */
  readonly known: ReadonlySet<Id>;
}

/** `chosen` replaces the timeline's own output mapping, kind by kind. */
export function routingOf(session: Session, timeline: Id, chosen: readonly Id[]): Routing {
  const buses = session.buses.group().filter((bus) => (bus.timeline ?? timeline) === timeline);
  const known = new Set(buses.map(({ id }) => id));
  const unknown = chosen.find((id) => !known.has(id));
  if (unknown !== undefined)
    throw invalid('unknown-id', `timeline "${timeline}" has no bus "${unknown}"${suggestion(unknown, known)}`);

  const tree = (bus: Bus): BusTree => ({
    bus,
    processors: effectsOn(session, 'buses', bus.id).map(processorOf),
    inputs: buses.filter((other) => parentBus(other) === bus.id).map(tree),
  });
  const mapped = (kind: StreamKind): BusTree => {
    const ofKind = (ids: readonly Id[] = []): Bus[] =>
      buses.filter(({ id, type }) => type === kind && ids.includes(id));
    if (ofKind(chosen).length > 1)
      throw invalid('bad-option', `an output takes one ${kind} bus; render the others apart`);
    return tree(
      present(ofKind(chosen)[0] ?? ofKind(session.timelines.get(timeline)?.output)[0] ?? session.buses.get(kind)),
    );
  };
  return { video: mapped('video'), audio: mapped('audio'), known };
}

export function processorsIn({ processors, inputs }: BusTree): Processor[] {
  return [...processors, ...inputs.flatMap(processorsIn)];
}
