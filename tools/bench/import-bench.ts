// This times the opening of a long timeline of another editor, by the whole command. Each event has its own offline
// file, picture and sound, and every tenth dissolves in.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { KINORA, measure, summarize, verdict, type Bench } from './measure.js';

const EVENTS = 10_000;
const FPS = 25;
const FRAMES = 50;

const shots = Array.from({ length: EVENTS }, (_, shot) => shot);
const dissolves = (shot: number): boolean => shot % 10 === 9;

function timecode(frame: number): string {
  const parts = [frame / FPS / 3600, (frame / FPS / 60) % 60, (frame / FPS) % 60, frame % FPS];
  return parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

function edl(): string {
  const line = (shot: number, reel: number, type: string, from: number, frames: number): string =>
    `${shot + 1}  R${reel}  AA/V  ${type}  ${[from, from + frames, shot * FRAMES, shot * FRAMES + frames].map(timecode).join(' ')}`;
  const events = shots.flatMap((shot) =>
    dissolves(shot)
      ? [
          line(shot, shot - 1, 'C', 100 + FRAMES, 0),
          line(shot, shot, 'D 010', 100, FRAMES),
          `* FROM CLIP NAME: shot ${shot - 1}.mov`,
          `* TO CLIP NAME: shot ${shot}.mov`,
        ]
      : [line(shot, shot, 'C', 100, FRAMES), `* FROM CLIP NAME: shot ${shot}.mov`],
  );
  return ['TITLE: long', 'FCM: NON-DROP FRAME', ...events, ''].join('\n');
}

function mlt(): string {
  const properties = (shot: number): string[] =>
    Object.entries({
      length: 500,
      eof: 'pause',
      resource: `shot ${shot}.mov`,
      mlt_service: 'avformat-novalidate',
      seekable: 1,
    }).map(([name, value]) => `    <property name="${name}">${value}</property>`);
  const use = (tag: string, shot: number, from: number, frames: number): string =>
    `    <${tag} producer="p${shot}" in="${from}" out="${from + frames - 1}"/>`;
  return [
    `<mlt>\n  <profile width="1920" height="1080" frame_rate_num="${FPS}" frame_rate_den="1"/>`,
    ...shots.flatMap((shot) => [`  <chain id="p${shot}" out="499">`, ...properties(shot), '  </chain>']),
    ...shots
      .filter(dissolves)
      .flatMap((shot) => [
        `  <tractor id="t${shot}">`,
        use('track', shot - 1, 100 + FRAMES, 10),
        use('track', shot, 100, 10),
        '    <transition out="9" mlt_service="luma" a_track="0" b_track="1"/>',
        '  </tractor>',
      ]),
    '  <playlist id="story">',
    ...shots.flatMap((shot) =>
      dissolves(shot)
        ? [`    <entry producer="t${shot}"/>`, use('entry', shot, 110, FRAMES - 10)]
        : use('entry', shot, 100, FRAMES),
    ),
    '  </playlist>\n</mlt>\n',
  ].join('\n');
}

export function benchImport(bench: Bench): void {
  console.log(`\nImport of ${EVENTS} events: kinora inspect --json`);
  const path = (name: string): string => join(bench.scratch, name);
  writeFileSync(path('long.edl'), edl());
  writeFileSync(path('long.mlt'), mlt());
  for (const output of ['own.otio', 'long.xml'])
    measure(bench, [...KINORA, 'convert', path('long.edl'), '--fps', String(FPS), '-o', path(output)]);
  writeFileSync(path('silent.edl'), edl().replaceAll('AA/V', 'V'));
  measure(bench, [...KINORA, 'convert', path('silent.edl'), '--fps', String(FPS), '-o', path('silent.xml')]);
  const foreign: unknown = JSON.parse(readFileSync(path('own.otio'), 'utf8'), (key, value: unknown) =>
    key === 'kinora' ? undefined : value,
  );
  writeFileSync(path('long.otio'), JSON.stringify(foreign, null, 4));

  const formats = {
    'long.edl': 'EDL',
    'long.otio': 'OpenTimelineIO',
    'own.otio': 'OpenTimelineIO, our own',
    'silent.xml': 'FCP 7 XML, picture alone',
    'long.xml': 'FCP 7 XML, 3 items an event',
    'long.mlt': 'MLT XML',
  };
  for (const [name, format] of Object.entries(formats)) {
    const { seconds, megabytes } = summarize(
      Array.from({ length: bench.runs }, () =>
        measure(bench, [...KINORA, 'inspect', path(name), '--fps', String(FPS), '--json']),
      ),
    );
    const size = (statSync(path(name)).size / 1e6).toFixed(1);
    verdict(
      `${format}, ${size} MB (${megabytes.toFixed(0)} MB of memory)`,
      `${seconds.toFixed(2)} s`,
      'under 2 s',
      seconds < 2,
    );
  }
}
