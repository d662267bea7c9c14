// MLT XML, as Shotcut, Kdenlive and melt write it.
import { basename, dirname } from 'node:path';
import { clamp, parseRate, rate, type Rate } from '@kinora/common';
import type { Composition, EditList } from '../edit-list.js';
import type { MediaSearch } from '../media-search.js';
import type { Notes } from '../notes.js';
import { childrenOf, elementAt, type XmlElement } from '../xml.js';
import { compositionOf } from './compositions.js';
import type { Frame } from './filter-reader.js';
import { IncludedFiles } from './included.js';
import { markersOf } from './markers.js';
import { Producers } from './producers.js';
import { PRODUCERS, Services } from './services.js';
import { Structure } from './structure.js';
import { subtitlesOf } from './subtitles.js';

const isBin = ({ attributes }: XmlElement): boolean => /^main[ _]bin$/.test(attributes.id ?? '');

function rateOf(profile: XmlElement, services: Services): Rate | undefined {
  const [num, den = 1] = ['frame_rate_num', 'frame_rate_den'].map((name) => services.number(profile, name));
  try {
    return num === undefined ? undefined : parseRate(`${num}/${den}`);
  } catch {
    throw services.notes.error(profile.line, `${num ?? ''}/${den} is not a frame rate`);
  }
}

/** Gives the profile's frame, if it states one, and reports what else of the profile a timeline cannot have. */
function frameOf(profile: XmlElement | undefined, services: Services): Frame | undefined {
  if (!profile) return undefined;
  services.use(profile, 'the profile');
  if (services.number(profile, 'progressive') === 0)
    services.notes.lose(services.notes.place(profile.line), 'interlacing; the film is progressive');
  if (services.number(profile, 'colorspace') === 2020) services.reject(profile, 'colorspace');
  const [width = 0, height = 0, across = 1, down = 1] = [
    'width',
    'height',
    'sample_aspect_num',
    'sample_aspect_den',
  ].map((name) => services.number(profile, name));
  const pixelWidth = clamp(across / down || 1, 0.25, 4);
  return width >= 1 && height >= 1 ? { width: width * pixelWidth, height, pixelWidth } : undefined;
}

/** Gives the service that plays. As in MLT that is the last one, but a bin does not count. */
function mainServiceOf(root: XmlElement, notes: Notes): XmlElement {
  const top = childrenOf(root, ...PRODUCERS);
  const last = top.findLast((element) => !isBin(element)) ?? top.at(-1);
  if (last) return last;
  throw notes.error(root.line, 'this file has no producer, playlist or tractor');
}

function noteLooseElements(root: XmlElement, notes: Notes): void {
  for (const loose of childrenOf(root, 'filter', 'transition'))
    notes.lose(notes.place(loose.line), `a <${loose.name}> outside any tractor`);
  for (const consumer of childrenOf(root, 'consumer'))
    notes.lose(notes.place(consumer.line), 'the range and the settings of a <consumer>');
}

/** Reads the other projects that some producers play. Each becomes a nested sequence, in the frame of this one. */
async function readIncluded(host: Producers, search: MediaSearch, files: IncludedFiles): Promise<void> {
  const reader = async (root: XmlElement, notes: Notes, path: string): Promise<Composition> => {
    const services = new Services(root, notes, host.services.fps, search.folder, dirname(path));
    const profile = elementAt(root, 'profile');
    services.fps = (profile && rateOf(profile, services)) ?? services.fps;
    const { width, height } = frameOf(profile, services) ?? host.frame;
    if (width !== host.frame.width || height !== host.frame.height)
      notes.assume(notes.place(root.line), 'this project is laid out in the frame of the one that includes it');
    const producers = new Producers(services, search, host.frame);
    await search.find(producers.sources());
    await readIncluded(producers, search, files);
    const main = mainServiceOf(root, notes);
    const composition = compositionOf(main, new Structure(services, producers, new Set()).film(main), producers, true);
    noteLooseElements(root, notes);
    services.reportUnread();
    return { ...composition, name: composition.name ?? basename(path) };
  };
  for (const element of host.services.producers) {
    const stated = host.projectOf(element);
    if (stated !== undefined) host.included.set(element, await files.read(element, stated, host.services, reader));
  }
}

export async function readMlt(root: XmlElement, notes: Notes, search: MediaSearch): Promise<EditList> {
  const profile = elementAt(root, 'profile');
  const services = new Services(root, notes, rate(25), search.folder);
  const stated = profile && rateOf(profile, services);
  if (stated) services.fps = stated;
  const statedFrame = frameOf(profile, services);
  const producers = new Producers(services, search, statedFrame ?? { width: 1920, height: 1080, pixelWidth: 1 });
  const sources = producers.sources();
  await search.find(sources);
  const video = sources
    .map((source) => search.of(source)?.info?.picture)
    .find((picture) => picture && !picture.still && !picture.sequence);
  if (!statedFrame && video) producers.frame = { ...video.display, pixelWidth: 1 };
  if (!stated && video) services.fps = video.fps;
  else if (!stated) notes.assume(notes.place(root.line), 'this file has no profile, so 25 fps is assumed');
  await readIncluded(producers, search, new IncludedFiles());

  const last = mainServiceOf(root, notes);
  const [track] = childrenOf(last, 'track');
  const sequence = track && services.isOn(last, 'kdenlive:projectTractor') ? services.target(track) : last;
  const { subtitles, filters } = subtitlesOf([last, sequence], services, producers.frame);
  const main = compositionOf(last, new Structure(services, producers, filters).film(last), producers, false);
  const markers = markersOf(childrenOf(root, 'playlist').find(isBin), sequence, services);
  noteLooseElements(root, notes);
  services.reportUnread();
  return {
    format: { fps: services.fps, width: statedFrame?.width, height: statedFrame?.height },
    main: { ...main, markers, subtitles },
  };
}
