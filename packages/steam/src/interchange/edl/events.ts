// Works out what each event of an EDL shows, from its reels and its comments.
import { present } from '@kinora/common';
import type { ExchangeContent, ExchangeSource } from '../edit-list.js';
import { unlessEmpty } from '../foreign-fields.js';
import type { Notes } from '../notes.js';
import { looksDropFrame } from './rate.js';
import { remarksOf, type ClipRemarks, type Remarks } from './remarks.js';
import type { Edit, EdlEvent, Statements } from './statements.js';

export const isBlack = ({ reel }: Edit): boolean => /^(?:BL|BLK|BLACK)$/i.test(reel);

/** An event whose comments have been parsed. */
export interface ParsedEvent extends Pick<EdlEvent, 'edits' | 'motions'> {
  readonly remarks: Remarks;
  readonly clips: readonly { readonly name: string | undefined; readonly content: ExchangeContent }[];
}

/** Gives the test for whether an edit's source drops frames. If any source has a semicolon, those tell, and else FCM does. */
export function sourceDropTest({ events }: Statements): (edit: Edit) => boolean {
  const semicolons = events.some(({ edits }) => edits.some(({ source }) => looksDropFrame(source[0])));
  return ({ source, drop }) => (semicolons ? looksDropFrame(source[0]) : drop);
}

export function parseEvents(list: Statements, notes: Notes): { events: ParsedEvent[]; sources: ExchangeSource[] } {
  const drops = sourceDropTest(list);
  const sources = new Map<string, ExchangeSource>();
  const contentOf = (edit: Edit, { name, path, file, firstImage, reel: full }: ClipRemarks): ExchangeContent => {
    if (isBlack(edit)) return { color: 'black' };
    if (/^(?:BARS|SMPTEBARS)$/i.test(edit.reel) && path === undefined) return { generator: 'bars' };
    const reel = full ?? (/^(?:AX|AUX)$/i.test(edit.reel) ? undefined : edit.reel);
    const key = path ?? `${name ?? file ?? ''}\n${reel ?? ''}`;
    const aliases = [file, list.reels.get(edit.reel)].filter((alias) => alias !== undefined);
    if (!sources.has(key))
      sources.set(key, {
        place: notes.place(edit.line),
        path,
        name: name ?? file,
        aliases,
        reel,
        firstImage,
        rate: undefined,
        dropFrame: drops(edit),
      });
    return { source: present(sources.get(key)) };
  };
  const events = list.events.map((event) => {
    const remarks = remarksOf(event.remarks, event.edits.at(-1)?.line ?? 0, notes);
    if (remarks.marker) return { edits: event.edits, motions: [], remarks, clips: [] };
    const incoming = (edit: Edit): boolean => edit.type !== 'C' && edit.type !== 'KB';
    // With no clip to go from, some systems call the only clip the "from" clip.
    const alone = !unlessEmpty(remarks.to) && event.edits.every((edit) => incoming(edit) || isBlack(edit));
    const clips = event.edits.map((edit) => {
      const clipRemarks = incoming(edit) && !alone ? remarks.to : remarks.from;
      return {
        name: isBlack(edit) && alone && event.edits.length > 1 ? undefined : clipRemarks.name,
        content: contentOf(edit, clipRemarks),
      };
    });
    return { edits: event.edits, motions: event.motions, remarks, clips };
  });
  return { events, sources: [...sources.values()] };
}
