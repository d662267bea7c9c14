// Kdenlive keeps its subtitles in a file beside the project, and Shotcut as SRT within a filter.
import { resolve } from 'node:path';
import { KinoraError } from '@kinora/common';
import { displayPath } from '../../assets/media-library.js';
import { readSubtitleFile } from '../../subtitles/read.js';
import { CueCollector } from '../../subtitles/reading.js';
import { readSrt } from '../../subtitles/srt/read.js';
import type { ExchangeSubtitles } from '../edit-list.js';
import { fileNameOf } from '../locations.js';
import { childrenOf, type XmlElement } from '../xml.js';
import { FilterReader, type Frame } from './filter-reader.js';
import type { Services } from './services.js';
import { textStyleOf } from './text-filters.js';

const SERVICES = /^(?:avfilter\.subtitles|subtitle|subtitle_feed)$/;

function fromFile(filter: FilterReader): ExchangeSubtitles | undefined {
  const { services, frame } = filter;
  const stated = filter.get('av.filename') ?? filter.get('av.f') ?? '';
  filter.ignore('av.alpha');
  // The project may name a working copy, which is gone. The saved file has the project's name.
  const project = fileNameOf(services.notes.name);
  const src = services.findFile([stated, `${project}.ass`, `${project}.srt`]);
  if (src === undefined) {
    filter.lose(`the subtitles of ${stated}, which is not found`);
    return undefined;
  }
  // Subtitles that cannot be read must not keep the project from opening.
  const path = resolve(services.projectFolder, src);
  readSubtitleFile(path, displayPath(path), { screen: { ...frame, fps: services.fps } });
  return { place: filter.place, language: undefined, cues: [], fields: { src, burn: true } };
}

/** A feed holds cues. They are burnt in by a filter `subtitle` that names the feed, and otherwise become a stream. */
function fromFeed(feed: FilterReader, filters: readonly FilterReader[]): ExchangeSubtitles {
  const name = feed.get('feed');
  const collector = new CueCollector('its text');
  readSrt(feed.get('text') ?? '', collector);
  const { cues, warnings } = collector.result();
  for (const warning of cues.length > 0 ? warnings : []) feed.services.notes.assume(feed.place, warning);
  const burner = filters.find((other) => other.service === 'subtitle' && other.get('feed') === name);
  const look = burner && textStyleOf(burner, undefined);
  burner?.expect(0, 'underline');
  burner?.expect(1, 'opacity');
  const style = Object.entries(look?.style ?? {}).filter(
    ([, value]) => value !== undefined && typeof value !== 'object',
  );
  const fields = { name: name?.slice(0, 200), ...(look && { burn: true, style: Object.fromEntries(style) }) };
  return { place: feed.place, language: feed.get('lang')?.slice(0, 20), cues: [...cues], fields };
}

/** Reads the subtitles that the filters of the main timeline give, and names those filters. */
export function subtitlesOf(
  owners: readonly XmlElement[],
  services: Services,
  frame: Frame,
): { subtitles: ExchangeSubtitles[]; filters: Set<XmlElement> } {
  const filters = [...new Set(owners)]
    .flatMap((owner) => childrenOf(owner, 'filter'))
    .filter((filter) => SERVICES.test(services.get(filter, 'mlt_service') ?? '') && !services.isOn(filter, 'disable'))
    .map((filter) => new FilterReader({ filter, first: 0, span: [0, 0] }, 1, services, frame));
  const subtitles = filters.flatMap((filter) => {
    services.use(filter.element, `filter ${filter.service}`);
    try {
      if (filter.service === 'avfilter.subtitles') return fromFile(filter) ?? [];
      return filter.service === 'subtitle_feed' ? fromFeed(filter, filters) : [];
    } catch (thrown) {
      const error = KinoraError.from(thrown);
      if (error.class === 'logic') throw error;
      if (error.code !== 'empty-file') filter.lose(`subtitles: ${error.message}`);
      return [];
    }
  });
  return { subtitles, filters: new Set(filters.map(({ element }) => element)) };
}
