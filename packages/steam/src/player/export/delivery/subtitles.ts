// Subtitles that leave as text: in a stream of the film, or in files beside it.
import { extname } from 'node:path';
import { earlier, invalid, later, minus, present, toSeconds, ZERO, type Time } from '@kinora/common';
import { isIso, type ContainerSettings, type TextTrack } from '@kinora/vault';
import { iso6392 } from 'iso-639-2';
import type { Captions } from '../../../resolve/captions.js';
import { formatColor, parseColor } from '../../../support/color.js';
import { plainText, type CueList, type TimedCue } from '../../../session/cue.js';
import { cuePayload as subRipPayload } from '../../../subtitles/srt/write.js';
import { TIMED_TEXT_DESCRIPTION, timedTextPackets } from '../../../subtitles/timed-text.js';
import { cuePayload as webVttPayload, cueSettings } from '../../../subtitles/webvtt/write.js';
import { SUBTITLE_FORMATS, subtitleText, type SubtitleFormat } from '../../../subtitles/write.js';
import type { RenderSource } from '../../render-source.js';

const milliseconds = (time: Time): number => Math.round(1000 * toSeconds(time));
const hex = (color: unknown): string => formatColor(parseColor(color as string));

/** Gives a cue as a file can hold it. A session allows more: any name for a colour, and keyframes for a number. */
function portableCue({ text, style = {} }: TimedCue): Pick<TimedCue, 'text' | 'style'> {
  const { bold, italic } = style as { bold?: boolean; italic?: boolean };
  const fields = Object.entries(style).flatMap(([name, value]: [string, unknown]) =>
    typeof value === 'object' ? [] : [[name, /color|background/i.test(name) ? hex(value) : value] as const],
  );
  const runs =
    typeof text === 'string' && !bold && !italic
      ? text
      : [text].flat().map((run) => (typeof run === 'string' ? { text: run } : run));
  return {
    text:
      typeof runs === 'string'
        ? runs
        : runs.map((run) => ({ bold, italic, ...run, color: run.color && hex(run.color) })),
    style: Object.fromEntries(fields),
  };
}

/** Gives the cues within the rendered range, timed from the start of that range. */
function cuesInRange({ subtitles, cues }: Captions, { grid, frames }: RenderSource): CueList {
  const first = grid.time(frames.start);
  const last = grid.time(frames.end);
  const timed = cues.map((cue) => ({
    ...portableCue(cue),
    start: later(ZERO, minus(cue.start, first)),
    end: minus(earlier(cue.end, last), first),
  }));
  return {
    language: subtitles.language,
    cues: timed.filter(
      ({ start, end, text }) => milliseconds(end) > milliseconds(start) && plainText(text).trim() !== '',
    ),
  };
}

/** Containers want three letters: MP4 those of ISO 639-2/T, and the others those of 639-2/B. */
function languageCode(language: string, { muxer }: ContainerSettings): string | undefined {
  const tag = language.toLowerCase().split(/[-_]/)[0];
  const known = iso6392.find((entry) =>
    [entry.iso6391, entry.iso6392B, entry.iso6392T, entry.name.toLowerCase()].includes(tag),
  );
  return (
    (muxer === 'mp4' ? known?.iso6392T : undefined) ??
    known?.iso6392B ??
    (/^[a-z]{3}$/.test(tag ?? '') ? tag : undefined)
  );
}

export function textTracks(renderSource: RenderSource, container: ContainerSettings): TextTrack[] {
  return renderSource.streamed.flatMap((captions): TextTrack | [] => {
    const { language, cues } = cuesInRange(captions, renderSource);
    const label = { language: language && languageCode(language, container), title: captions.subtitles.name };
    const timed = cues.map((cue) => ({
      cue,
      text: cue.text,
      start: milliseconds(cue.start),
      end: milliseconds(cue.end),
    }));
    if (cues.length === 0) return [];
    if (isIso(container))
      return { ...label, encoder: 'mov_text', extradata: TIMED_TEXT_DESCRIPTION, packets: timedTextPackets(timed) };
    const [encoder, payload] = container.muxer === 'webm' ? ['webvtt', webVttPayload] : ['subrip', subRipPayload];
    return {
      ...label,
      encoder,
      packets: timed.map(({ cue, start, end }) => ({
        start,
        end,
        data: Buffer.from(payload(cue)),
        settings: encoder === 'webvtt' ? cueSettings(cue) : undefined,
      })),
    };
  });
}

/**
 * Gives the subtitle files that go with `output`. They have its name, with their languages or IDs added if there are
 * several.
 */
export function sidecars(
  renderSource: RenderSource,
  output: string,
  format: string,
  title: string,
): { path: string; text: string }[] {
  if (!SUBTITLE_FORMATS.includes(format as SubtitleFormat))
    throw invalid('bad-option', `"${format}" is no subtitle format; give ${SUBTITLE_FORMATS.join(', ')}`);
  const { captions } = renderSource;
  if (captions.length === 0) throw invalid('bad-option', `cannot write subtitles for ${output}: the timeline has none`);
  const safe = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, '-');
  const languages = captions.map(({ subtitles }) => safe(subtitles.language ?? subtitles.id));
  const stem = output.slice(0, output.length - extname(output).length);
  const extension = format === 'srt' || format === 'vtt' ? format : 'xml';
  return captions.map((list, index) => {
    const language = present(languages[index]);
    const isRepeat = languages.indexOf(language) !== index;
    const tag = isRepeat ? `${language}.${index + 1}` : language;
    return {
      path: captions.length === 1 ? `${stem}.${extension}` : `${stem}.${tag}.${extension}`,
      text: subtitleText(format as SubtitleFormat, cuesInRange(list, renderSource), {
        ...renderSource.format.picture,
        fps: renderSource.format.fps,
        title,
      }),
    };
  });
}
