// Subtitles for digital cinema: Interop and SMPTE ST 428-7.
import { present } from '@kinora/common';
import type { Screen } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { cuesOf, fontWithin, type Font } from './subtitle.js';
import { spansOf } from './timing.js';
import { childNamed, parseXml, textIn, type XmlElement } from './xml.js';

function subtitlesIn(parent: XmlElement, font: Font, collector: CueCollector): { element: XmlElement; font: Font }[] {
  return parent.children.flatMap((child) => {
    if (typeof child === 'string') return [];
    if (child.name === 'Subtitle') return [{ element: child, font }];
    if (child.name === 'LoadFont') collector.lose(child.line, 'the font file that LoadFont names');
    if (child.name === 'Text') collector.lose(child.line, 'Text outside a Subtitle element');
    return subtitlesIn(child, child.name === 'Font' ? fontWithin(font, child, collector) : font, collector);
  });
}

export function readCinema(text: string, collector: CueCollector, screen: Screen): void {
  const root = parseXml(text, collector);
  if (root.name !== 'DCSubtitle' && root.name !== 'SubtitleReel') {
    throw collector.error(
      root.line,
      `this is not cinema XML: it starts with ${quoted(root.name)}, not DCSubtitle or SubtitleReel`,
    );
  }
  const language = childNamed(root, 'Language');
  if (language && textIn(language) !== 'und') collector.language = textIn(language);
  const subtitles = subtitlesIn(root, {}, collector);
  const spans = spansOf(
    root,
    subtitles.map(({ element }) => element),
    screen,
    collector,
  );
  for (const [at, { element, font }] of subtitles.entries()) {
    const { fadeuptime = '', fadedowntime = '' } = element.attributes;
    if (/[1-9]/.test(fadeuptime + fadedowntime)) collector.lose(element.line, 'fades');
    for (const { runs, style } of cuesOf(element, font, screen, collector)) {
      collector.add(element.line, present(spans[at]), runs, style);
    }
  }
}
