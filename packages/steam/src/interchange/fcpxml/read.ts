// FCPXML, as Final Cut Pro and DaVinci Resolve write it.
import { rate, ZERO } from '@kinora/common';
import { hasDropFrame, labelOf, wholeFrames } from '../../support/counting.js';
import type { EditList } from '../edit-list.js';
import { FULL_HD } from '../look.js';
import type { Notes } from '../notes.js';
import { chooseMain } from '../several-timelines.js';
import { childrenOf, elementAt, type XmlElement } from '../xml.js';
import { Elements } from './elements.js';
import { Resources } from './resources.js';
import { StorylineReader } from './storylines.js';

const CLIPS = ['asset-clip', 'clip', 'sync-clip', 'ref-clip', 'mc-clip', 'audition'];

function textStylesIn(root: XmlElement): Map<string | undefined, XmlElement> {
  const styles = new Map<string | undefined, XmlElement>();
  const visit = (element: XmlElement): void => {
    const style = element.name === 'text-style-def' ? elementAt(element, 'text-style') : undefined;
    if (style) styles.set(element.attributes.id ?? '', style);
    else element.children.forEach(visit);
  };
  visit(root);
  return styles;
}

export function readFcpxml(root: XmlElement, notes: Notes): EditList {
  const elements = new Elements(notes);
  const resources = new Resources(root, elements);
  const reader = new StorylineReader(elements, resources, textStylesIn(root));
  const events = [root, ...childrenOf(root, 'library')].flatMap((owner) => childrenOf(owner, 'event'));
  const within = (...names: string[]): XmlElement[] =>
    [root, ...events].flatMap((owner) => childrenOf(owner, ...names));

  const timelineOf = (owner: XmlElement, formatOwner: XmlElement, name?: string, clips?: XmlElement[]): EditList => {
    const { fps: stated, size, colorSpace } = resources.formatOf(formatOwner);
    if (!stated) notes.assume(notes.place(owner.line), 'this timeline states no frame rate, so 24 fps is assumed');
    const fps = stated ?? rate(24);
    const { composition } = reader.read(owner, { fps, frame: size ?? FULL_HD, silenced: [] }, formatOwner, clips);
    const { tcFormat, audioRate = '' } = owner.attributes;
    const first = clips ? 0 : Math.max(0, wholeFrames(elements.time(owner, 'tcStart') ?? ZERO, fps));
    const timecode = labelOf(first, fps, tcFormat === 'DF' && hasDropFrame(fps));
    if (owner.attributes.audioLayout === 'surround') elements.lose(owner, 'surround sound; the timeline is stereo');
    const sampleRate = Math.round(parseFloat(audioRate) * 1000) || undefined;
    return { format: { fps, ...size, colorSpace, sampleRate, timecode }, main: { ...composition, name } };
  };
  const lists = within('project').flatMap((project) =>
    childrenOf(project, 'sequence').map((sequence) => timelineOf(sequence, sequence, project.attributes.name)),
  );
  if (lists.length === 0) {
    // Clips from the browser are laid end to end.
    const clips = within(...CLIPS);
    const [first] = clips;
    if (!first) throw notes.error(root.line, 'this file holds no project and no clip');
    const resource = first.attributes.ref === undefined ? first : resources.of(first);
    const formatOwner = [first, resource, ...resource.children].find(({ attributes }) => attributes.format) ?? first;
    const owner = { ...root, children: [] };
    elements.settle(owner);
    notes.assume(notes.place(first.line), 'this file holds no project, so its clips are laid end to end');
    lists.push(timelineOf(owner, formatOwner, undefined, clips));
  }
  elements.reportUnread();
  return chooseMain(lists, 'projects', notes);
}
