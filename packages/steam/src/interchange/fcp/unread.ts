// What the reader understands of each element, or knows to have no bearing on the film. Anything else that is set is
// reported, so that a setting which is new to Kinora is a warning and not a different film.
import type { Notes } from '../notes.js';
import { childrenOf, elementAt, textAt, type XmlElement } from '../xml.js';

const namesIn = (list: string): Set<string> => new Set(list.split(' '));

const ANY =
  'name uuid updatebehavior duration rate timecode in out marker logginginfo labels comments filmdata colorinfo';
const ITEM =
  `${ANY} start end enabled file sequence effect filter sourcetrack compositemode subclipinfo stillframe ` +
  'stillframeoffset masterclipid ismasterclip link syncoffset pproTicksIn pproTicksOut itemhistory defaultangle ' +
  // Kinora takes these from the file itself.
  'pixelaspectratio fielddominance anamorphic';
const CHILDREN: Readonly<Record<string, Set<string> | undefined>> = {
  sequence: namesIn(`${ANY} media masterclipid ismasterclip description`),
  track: namesIn('name clipitem generatoritem transitionitem enabled locked filter outputchannelindex'),
  clipitem: namesIn(ITEM),
  generatoritem: namesIn(ITEM),
  transitionitem: namesIn('name rate start end alignment effect cutPointTicks'),
};

const NEUTRAL = /^(?:|[-+]?0*[.,]?0*|false|none|normal|straight)$/i;

const isSet = ({ text, children }: XmlElement): boolean =>
  children.length > 0 ? children.some(isSet) : !NEUTRAL.test(text.trim());

export function reportUnread(element: XmlElement, notes: Notes): void {
  const known = CHILDREN[element.name];
  for (const child of element.children)
    if (known && !known.has(child.name) && isSet(child))
      notes.lose(notes.place(child.line), `<${child.name}> of a ${element.name}`);
  const { frameBlend, PannerCurrentValue: pan = '0.5' } = element.attributes;
  if (frameBlend === 'TRUE') notes.lose(notes.place(element.line), 'frame blending');
  if (Number(pan) !== 0.5) notes.lose(notes.place(element.line), 'the pan of a track');
  for (const table of childrenOf(elementAt(element, 'colorinfo'), 'lut', 'lut1', 'lut2', 'asc_sop', 'asc_sat'))
    if (isSet(table)) notes.lose(notes.place(table.line), `<${table.name}> of a clip`, 'kept, but not applied');
}

/** Reports the parameters of an effect that are set, other than those named in `read`, and keyframes on curves. */
export function reportUnreadParameters(effect: XmlElement | undefined, read: readonly string[], notes: Notes): void {
  for (const parameter of childrenOf(effect, 'parameter')) {
    const id = textAt(parameter, 'parameterid') ?? textAt(parameter, 'name') ?? '';
    const keys = childrenOf(parameter, 'keyframe');
    const lose = (what: string): void =>
      notes.lose(
        notes.place(parameter.line),
        `${what} of ${textAt(effect, 'name') ?? textAt(effect, 'effectid') ?? ''}`,
      );
    if (!read.includes(id.toLowerCase())) {
      if ([parameter, ...keys].some((owner) => childrenOf(owner, 'value').some(isSet))) lose(`parameter ${id}`);
    } else if (keys.some((key) => childrenOf(key, 'inbez', 'outbez').some(isSet))) lose('the curves between keyframes');
  }
}
