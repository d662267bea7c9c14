// These functions write reports as text, for people. `--json` gives the same facts to programs.
import type { FrameInspection, Inspection, MediaSummary, NodeReport, RenderSummary } from '@kinora/steam';

const inSeconds = (seconds: number): string => `${Number(seconds.toFixed(3))}s`;
const joined = (parts: readonly (string | false)[]): string => parts.filter(Boolean).join(', ');

export function table(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, String(cell).length)));
  return rows.map((row) =>
    row
      .map((cell, at) => String(cell).padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

export function mediaReport({
  file,
  container,
  duration,
  video,
  audio,
  audioStreams,
  timecode,
  warnings,
}: MediaSummary): string[] {
  const lines = [
    `${file}: ${joined([container, duration !== null && inSeconds(duration), timecode !== null && `timecode ${timecode}`])}`,
  ];
  if (video) {
    const shown = `${video.width}x${video.height}`;
    const stored = `${video.storedWidth}x${video.storedHeight}`;
    const facts = [
      video.codec,
      shown === stored ? shown : `${shown} (stored as ${stored})`,
      video.rotation !== 0 && `turned ${video.rotation}°`,
      video.mirrored && 'mirrored',
      `${video.pixelFormat} ${video.matrix} ${video.range} range`,
      video.hdr !== null && `HDR (${video.hdr.toUpperCase()})`,
      video.wideGamut !== null && `${video.wideGamut} gamut`,
      video.interlaced && 'interlaced',
      video.fps === null
        ? 'still'
        : `${video.constantRate ? '' : 'variable, about '}${video.fps} fps, ${video.frames} frames`,
      video.start > 0 && `starts at ${inSeconds(video.start)}`,
    ];
    lines.push(`  video: ${joined(facts)}`);
  }
  for (const { stream, codec, language, sampleRate, channels, channelNames, samples, start } of audioStreams) {
    const names = channelNames ? ` (${channelNames.join(', ')})` : '';
    const facts = [
      codec,
      `${sampleRate} Hz`,
      `${channels === 1 ? 'mono' : `${channels} channels`}${names}`,
      `${samples} samples`,
    ];
    const name = audioStreams.length > 1 ? `audio ${stream}${stream === audio?.stream ? ' (main)' : ''}` : 'audio';
    lines.push(`  ${name}: ${joined([...facts, language ?? false, start > 0 && `starts at ${inSeconds(start)}`])}`);
  }
  return [...lines, ...warnings.map((text) => `  warning: ${text}`)];
}

export function timelineReport({ timeline, clips, labels, problems }: Inspection): string[] {
  const { width, height, fps, frames, sampleRate, channels } = timeline;
  return [
    `${width}x${height}, ${fps} fps, ${frames} frames; ${sampleRate} Hz, ${channels} channels`,
    '',
    ...table([
      ['TRACK', 'CLIP', 'START', 'FRAMES', 'NAME'],
      ...clips.map((clip) => [clip.track, clip.id, clip.start, clip.frames, clip.name]),
    ]),
    ...(labels.length > 0
      ? ['', ...table([['LABEL', 'START', 'NAME'], ...labels.map(({ id, start, name }) => [id, start, name])])]
      : []),
    ...(problems.length > 0 ? [''] : []),
    ...problems.map(({ severity, place, message }) => `${severity}: ${place}: ${message}`),
  ];
}

function graphReport({ kind, type, key, inputs, ...details }: NodeReport, indent = ''): string[] {
  const values = Object.entries(details).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const line = [`${indent}${kind}`, ...values, `[${type}]`, key.slice(0, 8)].join(' ');
  return [line, ...inputs.flatMap((input) => graphReport(input, `${indent}  `))];
}

export function frameReport({ frame, playing, graph }: FrameInspection): string[] {
  const clips = playing.flatMap(({ id, sequence, values, effects }) => {
    const rows = [
      ...Object.entries(values).map(([name, { value, from }]) => [`  ${name}`, value, from]),
      ...effects.map(({ type, from }) => ['  effect', type, from]),
    ];
    return [`clip "${id}" of sequence "${sequence}"`, ...table(rows)];
  });
  return [`frame ${frame}:`, ...clips, '', ...graphReport(graph)];
}

export function renderReport(output: string, { frames, copied, cached, encoded }: RenderSummary): string {
  return `${output}: ${frames} frames: ${copied} copied, ${cached} reused, ${encoded} encoded`;
}

const MAX_REASONS = 4;

export function sourceHint({ frames, sourceWouldCopy }: RenderSummary): string[] {
  if (sourceWouldCopy === undefined) return [];
  return [`--preset source keeps the format of the footage, and would copy ${sourceWouldCopy} of the ${frames} frames`];
}

export function planReport(parts: RenderSummary['parts']): string[] {
  const rows = parts.flatMap(({ start, frames, from, reasons }) => {
    const [first = '', ...more] =
      reasons.length > MAX_REASONS ? [...reasons.slice(0, MAX_REASONS), 'and more'] : reasons;
    return [[start, frames, from === 'cached' ? 'reused' : from, first], ...more.map((reason) => ['', '', '', reason])];
  });
  return table([['START', 'FRAMES', 'HOW', 'WHY NOT COPIED'], ...rows]);
}
