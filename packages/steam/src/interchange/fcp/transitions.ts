// Reads Final Cut's transitions.
import { clamp, type Rate, type Span, type Time } from '@kinora/common';
import { timeOf, wholeFrames } from '../../support/counting.js';
import type { ExchangeClip, ExchangeTransition } from '../edit-list.js';
import { joinByTransition, lengthOf } from '../exchange-tracks.js';
import { unlessEmpty } from '../foreign-fields.js';
import type { Notes } from '../notes.js';
import { elementAt, numberAt, textAt, type XmlElement } from '../xml.js';
import { effectId, flagAt, parameterOf } from './filters.js';
import { reportUnread, reportUnreadParameters } from './unread.js';

/** The directions of an edge wipe, by its angle in quarter turns. */
export const WIPES = ['up', 'right', 'down', 'left'];

export interface TransitionElement extends Span {
  readonly element: XmlElement;
}

/** A transition may start and end part of the way through, which makes it the rest of a longer one. */
function cutOff(effect: XmlElement | undefined, span: Span, fps: Rate, notes: Notes): { lead: Time; tail: Time } {
  const first = clamp(numberAt(notes, effect, 'startratio') ?? 0, 0, 1);
  const last = clamp(numberAt(notes, effect, 'endratio') ?? 1, 0, 1);
  const usable = last - first >= 0.0001;
  if (!usable) notes.lose(notes.place(effect?.line ?? 1), 'a transition that stands still or runs backwards');
  const part = (share: number): Time =>
    timeOf(usable ? wholeFrames((lengthOf(span) * share) / (last - first), fps) : 0, fps);
  return { lead: part(first), tail: part(1 - last) };
}

export function addTransition(
  { element, ...span }: TransitionElement,
  before: ExchangeClip | undefined,
  after: ExchangeClip | undefined,
  fps: Rate,
  notes: Notes,
): void {
  const alignment = textAt(element, 'alignment') ?? 'center';
  const effect = elementAt(element, 'effect');
  const place = notes.place(element.line);
  const from = alignment !== 'start-black' && before && before.end >= span.start ? before : undefined;
  const to = alignment !== 'end-black' && after && after.start <= span.end ? after : undefined;
  if (!from && !to) {
    notes.lose(place, 'a transition that touches no clip');
    return;
  }
  const id = effectId(effect);
  const name = textAt(effect, 'name');
  let kind: Omit<ExchangeTransition, 'duration'> = { type: 'dissolve' };
  if (/wipe|push|slide/.test(id)) {
    const quarterTurns =
      Math.round((numberAt(notes, parameterOf(effect, 'angle'), 'value') ?? 90) / 90) +
      (flagAt(effect, 'reverse') ? 2 : 0);
    const direction = ((quarterTurns % 4) + 4) % 4;
    kind = { type: /wipe|push/.exec(id)?.[0] ?? 'slide', parameters: { direction: WIPES[direction] } };
  } else if (/^dip to|fade in fade out/.test(id))
    kind = { type: 'dip', parameters: id.includes('white') ? { color: 'white' } : undefined };
  const plain =
    /^(?:|cross dissolve|dip to.*|fade in fade out.*|(?:edge )?wipe|(?:push )?slide|push|.*cross ?fade.*|constant (?:power|gain))$/.test(
      id,
    );
  if (!plain || (!to && kind.type !== 'dissolve'))
    notes.lose(place, `the look of transition ${name ?? id}; a plain ${to ? kind.type : 'fade'} is shown`);
  else reportUnreadParameters(effect, ['angle'], notes);
  if (/constant gain|crossfade0db|\( ?0 ?db/.test(id))
    notes.lose(place, `the curve of transition ${name ?? id}; the sound keeps its power`);
  reportUnread(element, notes);
  const { lead, tail } = cutOff(effect, span, fps, notes);
  if (!to && lead + tail > 0) notes.lose(place, 'the start and end ratios of a fade');
  const cut = from && to ? { start: 0, end: 1 }[alignment] : undefined;
  joinByTransition(from, to, span, { ...kind, lead, tail }, unlessEmpty({ cut }));
}
