// Subtitles for digital cinema: Interop and SMPTE ST 428-7.
import { present } from '@kinora/common';
import type { Screen } from '../../session/cue.js';
import { quoted, type CueCollector } from '../reading.js';
import { cuesOf, fontWithin, type Font } from './subtitle.js';
import { spansOf } from './timing.js';
import { childNamed, parseXml, textIn, type XmlElement } from './xml.js';

function subtitlesIn(parent: XmlElement, font: Font, reading: CueCollector): { element: XmlElement; font: Font }[] {
  return parent.children.flatMap((child) => {
    if (typeof child === 'string') return [];
    if (child.name === 'Subtitle') return [{ element: child, font }];
    if (child.name === 'LoadFont') reading.lose(child.line, 'the font file that LoadFont names');
    if (child.name === 'Text') reading.lose(child.line, 'Text outside a Subtitle element');
    return subtitlesIn(child, child.name === 'Font' ? fontWithin(font, child, reading) : font, reading);
  });
}

export function readCinema(text: string, reading: CueCollector, screen: Screen): void {
  const root = parseXml(text, reading);
  if (root.name !== 'DCSubtitle' && root.name !== 'SubtitleReel') {
    throw reading.error(
      root.line,
      `this is not cinema XML: it starts with ${quoted(root.name)}, not DCSubtitle or SubtitleReel`,
    );
  }
  const language = childNamed(root, 'Language');
  if (language && textIn(language) !== 'und') reading.language = textIn(language);
  const subtitles = subtitlesIn(root, {}, reading);
  const spans = spansOf(
    root,
    subtitles.map(({ element }) => element),
    screen,
    reading,
  );
  for (const [at, { element, font }] of subtitles.entries()) {
    const { fadeuptime = '', fadedowntime = '' } = element.attributes;
    if (/[1-9]/.test(fadeuptime + fadedowntime)) reading.lose(element.line, 'fades');
    for (const { runs, style } of cuesOf(element, font, screen, reading)) {
      reading.add(element.line, present(spans[at]), runs, style);
    }
  }
}
