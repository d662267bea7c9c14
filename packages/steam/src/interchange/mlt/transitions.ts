// A tractor's transitions either cross from one track to another, or lay one over another.
import type { Span } from '@kinora/common';
import { childrenOf, type XmlElement } from '../xml.js';
import { blendNameOf, OVERLAYS } from './placing-filters.js';
import type { Services } from './services.js';
import { clipsIn, type MltClip, type TractorTransition } from './tracks.js';

export interface Overlay extends Span<number> {
  readonly element: XmlElement;
  readonly tracks: readonly [lower: number, upper: number];
  /** Whether it does more than lay the upper track over the lower as it is. */
  readonly changesPicture: boolean;
  readonly hasBlendMode: boolean;
}

/** With only these properties, and each at such a value, an overlay changes nothing. */
const PLAIN = new Map([
  ['distort', /^0$/],
  ['compositing', /^0$/],
  ['rotate_center', /./],
  ['0', /^1$/],
  ['1', /^normal$/],
]);

function isPlain(element: XmlElement, services: Services): boolean {
  return services.unread(element).every(({ name, value }) => PLAIN.get(name)?.test(value));
}

/** `frames` is the length of the tractor. */
export function transitionsOf(
  tractor: XmlElement,
  frames: number,
  services: Services,
): { crossings: TractorTransition[]; overlays: Overlay[] } {
  const { notes } = services;
  const crossings: TractorTransition[] = [];
  const overlays: Overlay[] = [];
  for (const element of childrenOf(tractor, 'transition')) {
    if (services.isOn(element, 'disable')) continue;
    const service = services.get(element, 'mlt_service') ?? '';
    const always = services.isOn(element, 'always_active');
    const start = services.frame(element, 'in') ?? 0;
    const out = services.frame(element, 'out') ?? 0;
    const end = out > 0 && !always ? out + 1 : frames;
    const tracks = [services.number(element, 'a_track') ?? 0, services.number(element, 'b_track') ?? 1] as const;
    const streams = service === 'mix' ? 'audio' : /^(?:luma|movit\.luma_mix)$/.test(service) ? 'video' : undefined;
    if (OVERLAYS.has(service)) {
      const hasBlendMode = blendNameOf(element, services) !== 'normal';
      overlays.push({
        element,
        start,
        end,
        tracks,
        hasBlendMode,
        changesPicture: hasBlendMode || !isPlain(element, services),
      });
    } else if (!streams || (streams === 'video' && always))
      notes.lose(notes.place(element.line), `transition ${service}`);
    else {
      services.use(element, `transition ${service}`);
      // These shape a wipe, which is reported where it is shown, and do nothing in a dissolve.
      for (const name of ['resource', 'softness', 'invert']) services.get(element, name);
      const level = services.number(element, 'start') ?? 0.5;
      const lastLevel = services.number(element, 'end') ?? level;
      const reverse = services.isOn(element, 'reverse') !== (level >= 0 && lastLevel < level);
      // A mix that only adds up its tracks has no ramp.
      const ramps = streams === 'video' || level < 0 || lastLevel !== level;
      if (ramps && !always) crossings.push({ element, start, end, tracks, reverse, streams });
      else if (
        services.get(element, 'start') !== undefined &&
        !services.isOn(element, 'sum') &&
        !services.isOn(element, 'combine')
      )
        services.reject(element, 'start');
    }
  }
  for (const [index, { element, tracks, start, end, changesPicture }] of overlays.entries()) {
    const carries = (earlier: Overlay): boolean =>
      earlier.tracks[0] === tracks[1] && earlier.start < end && earlier.end > start;
    if (tracks[0] > tracks[1])
      notes.lose(notes.place(element.line), 'a transition that lays a lower track over a higher one');
    else if (changesPicture && overlays.slice(Math.max(0, index - 1000), index).some(carries))
      notes.lose(notes.place(element.line), 'the effect of this transition on the tracks that were laid over its own');
  }
  return { crossings, overlays };
}

/** Hands an overlay to the pieces that it covers, as a filter. A blend mode holds for a whole clip, so that is cut to fit. */
export function withOverlay(pieces: readonly MltClip[], { element, start, end, hasBlendMode }: Overlay): MltClip[] {
  return pieces.flatMap((piece, index) => {
    if (piece.start >= end || piece.end <= start) return piece;
    const isCrossed = piece.entrance !== undefined || pieces[index + 1]?.entrance !== undefined;
    const edges = hasBlendMode && !isCrossed ? [piece.start, start, end, piece.end] : [piece.start, piece.end];
    const cuts = edges.map((edge) => Math.min(piece.end, Math.max(piece.start, edge)));
    return cuts
      .slice(1)
      .flatMap((to, at) =>
        to > (cuts[at] ?? to) ? clipsIn([piece], { start: cuts[at] ?? 0, end: to }, cuts[at] ?? 0) : [],
      )
      .map((part) => ({
        ...part,
        filters: [...part.filters, { filter: element, first: part.start, span: [start, end - 1] as const }],
      }));
  });
}
