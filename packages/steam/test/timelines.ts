// Small timelines of other editors, and a folder to open them in.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Scheduler } from '@kinora/vault';
import { afterAll } from 'vitest';
import { MediaLibrary } from '../src/assets/media-library.js';
import { inspect } from '../src/views/inspection.js';
import { convert } from '../src/project/convert.js';
import { fromSession } from '../src/cut-file/from-session.js';
import { documentOf } from '../src/interchange/formats.js';
import { openInput } from '../src/project/open-input.js';
import { asPlayable } from '../src/builder/playable.js';

export const silent = { message() {}, progress() {}, diff() {} };

export function exchange() {
  const folder = mkdtempSync(join(tmpdir(), 'kinora-'));
  const path = (name) => join(folder, name);
  const scheduler = new Scheduler(1, silent);
  const library = new MediaLibrary(scheduler);
  afterAll(async () => {
    await scheduler.close();
    rmSync(folder, { recursive: true });
  });
  const local = (text) => text.replaceAll(`${folder}/`, '');

  /** Without `content`, the file is there already. */
  async function open(name, content, options) {
    if (content !== undefined)
      writeFileSync(
        path(name),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 1),
      );
    const input = await openInput(path(name), library, undefined, options);
    const fixture = asPlayable(input).fixture();
    const { timeline, clips, labels, problems } = inspect(fixture, input.locate, input.notes);
    const cut = fromSession(input.resolver.session);
    return {
      fixture,
      timeline,
      problems,
      cut,
      clips: cut.tracks.flatMap((track) => track.clips),
      spans: clips.map(({ track, name, start, frames }) => `${track} ${name} ${start}+${frames}`),
      labels: labels.map(({ name, start }) => `${name} ${start}`),
      notes: (input.notes ?? []).map(({ place, message }) => local(`${place}: ${message}`)),
      async write(output) {
        const warnings = [];
        await convert(input, path(output), true, { ...silent, message: ({ text }) => warnings.push(local(text)) });
        return {
          text: readFileSync(documentOf(path(output)), 'utf8'),
          warnings: warnings.filter((text) => !text.endsWith('stays offline')),
        };
      },
      async through(output) {
        await this.write(output);
        return open(output);
      },
    };
  }
  const refusal = (name, content, options) =>
    open(name, content, options).then(
      () => 'it opened',
      (error) => `${error.class} ${local(error.message)}`,
    );
  return { path, library, open, refusal };
}

export const time = (value, rate = 24) => ({ OTIO_SCHEMA: 'RationalTime.1', rate, value });
export const range = (start, length, rate) => ({
  OTIO_SCHEMA: 'TimeRange.1',
  start_time: time(start, rate),
  duration: time(length, rate),
});
export const otio = {
  clip: (name, source_range, more = {}, available_range = null) => ({
    OTIO_SCHEMA: 'Clip.1',
    name,
    source_range,
    media_reference: { OTIO_SCHEMA: 'ExternalReference.1', target_url: `file:///media/${name}.mov`, available_range },
    ...more,
  }),
  gap: (length, more) => ({ OTIO_SCHEMA: 'Gap.1', source_range: range(0, length), ...more }),
  dissolve: (lead, tail) => ({
    OTIO_SCHEMA: 'Transition.1',
    transition_type: 'SMPTE_Dissolve',
    in_offset: time(lead),
    out_offset: time(tail),
  }),
  track: (children, more) => ({ OTIO_SCHEMA: 'Track.1', kind: 'Video', children, ...more }),
  stack: (children, more) => ({ OTIO_SCHEMA: 'Stack.1', children, ...more }),
  timeline: (tracks, more) => ({ OTIO_SCHEMA: 'Timeline.1', name: 'film', tracks: otio.stack(tracks), ...more }),
  marker: (name, at) => ({ OTIO_SCHEMA: 'Marker.2', name, color: 'GREEN', marked_range: range(at, 0) }),
};

/** Elements from an object, with text as it is. */
export const tags = (fields) =>
  Object.entries(fields)
    .map(([name, value]) => `<${name}>${typeof value === 'object' ? tags(value) : value}</${name}>`)
    .join('');
export const fcp = {
  file: (name, more = {}) =>
    `<file id="${name}">${tags({ name: `${name}.mov`, pathurl: `file://localhost/D%3a/my%20media/${name}.mov`, duration: 500, ...more })}</file>`,
  item: (name, [start, end, from, out], ...inner) =>
    `<clipitem>${tags({ name, start, end, in: from, out })}${inner.join('') || fcp.file(name)}</clipitem>\n`,
  transition: (start, end, alignment, effectid = 'Cross Dissolve') =>
    `${tags({ transitionitem: { start, end, alignment, effect: { effectid } } })}\n`,
  filter: (effectid, parameters) =>
    `<filter><effect>${tags({ effectid })}${Object.entries(parameters)
      .map(
        ([parameterid, value]) =>
          `<parameter>${tags({ parameterid })}${Array.isArray(value) ? value.map(([when, level]) => tags({ keyframe: { when, value: level } })).join('') : tags({ value })}</parameter>`,
      )
      .join('')}</effect></filter>`,
  sequence: (id, video, audio = [], more = '') => {
    const tracks = (list) => list.map((items) => `<track>\n${items.join('')}</track>`).join('');
    return `<sequence id="${id}">${tags({ name: id, rate: { timebase: 25, ntsc: 'FALSE' }, media: { video: tracks(video), audio: tracks(audio) } })}${more}</sequence>`;
  },
  document: (...inner) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE xmeml>\n<xmeml version="4">${inner.join('')}</xmeml>\n`,
};

export const EDL = `TITLE: Café
FCM: NON-DROP FRAME
001  ONE      AA/V  C        01:00:04:00 01:00:05:00 10:00:00:00 10:00:01:00
* FROM CLIP NAME: first
* LOC: 10:00:00:12 BLUE    too dark
* ASC_SOP (1.1 1.0 0.9)(0.01 0.0 -0.02)(1.0 1.25 1.0)
* ASC_SAT 0.8
002  ONE      AA/V  C        01:00:05:00 01:00:05:00 10:00:01:00 10:00:01:00
002  TWO      AA/V  D    007 02:00:00:00 02:00:01:00 10:00:01:00 10:00:02:00
* FROM CLIP NAME: first
* TO CLIP NAME: second
* TO FILE: S:\\shots\\second.mov
003  BL       V     C        00:00:00:00 00:00:00:10 10:00:02:00 10:00:02:10
004  THREE    V     C        00:00:10:00 00:00:12:00 10:00:03:00 10:00:04:00
M2   THREE       048.0                00:00:10:00
* SCENE 12
005  THREE    V     C        00:00:12:00 00:00:12:00 10:00:04:00 10:00:04:00
005  FOUR     V     W002 010 00:00:20:00 00:00:21:00 10:00:04:00 10:00:05:00
006  FOUR     V     C        00:00:21:00 00:00:21:00 10:00:05:00 10:00:05:00
006  BL       V     D    012 00:00:00:00 00:00:00:12 10:00:05:00 10:00:05:12
007  MUSIC    NONE  C        00:00:00:00 00:00:04:00 10:00:00:12 10:00:04:12
AUD  3    4
`;

const { clip, gap, dissolve, track, stack, marker } = otio;
export const OTIO = otio.timeline(
  [
    track(
      [
        gap(2, { metadata: { studio: { hold: true } } }),
        clip(
          'a',
          range(86410, 10),
          { markers: [marker('look', 86413)], metadata: { studio: { shot: 7, src: 'x' } } },
          range(86400, 100),
        ),
        dissolve(2, 3),
        clip('b', range(20, 12), {
          effects: [
            { OTIO_SCHEMA: 'LinearTimeWarp.1', time_scalar: 2 },
            { OTIO_SCHEMA: 'Effect.1', effect_name: 'Glow' },
          ],
        }),
        stack([track([clip('c', range(0, 30))])], { name: 'inner', source_range: range(5, 6) }),
        clip('d', range(7, 4), { enabled: false, effects: [{ OTIO_SCHEMA: 'FreezeFrame.1' }] }),
        gap(6),
      ],
      { name: 'Story', metadata: { studio: 1 } },
    ),
    track([gap(14), clip('e', range(48, 24, 48))], { source_range: range(-3, 40), markers: [marker('late', 20)] }),
    track([gap(30), clip('music', range(0, 24000 / 3, 48000))], { kind: 'Audio' }),
  ],
  { global_start_time: time(86400), metadata: { studio: { show: 'Café' } } },
);

const channel = (trackindex) => tags({ sourcetrack: { mediatype: 'audio', trackindex } });
export const FCP = fcp.document(
  fcp.sequence(
    'Café',
    [
      [
        fcp.transition(0, 5, 'start-black'),
        fcp.item(
          'a',
          [-1, -1, 10, 40],
          fcp.file('a', { timecode: { string: '01:00:00:00', reel: { name: 'R1' } } }),
          tags({ marker: { name: 'look', in: 13, out: -1 } }),
        ),
        fcp.transition(21, 30, 'center'),
        fcp.item('b', [-1, 50, 0, 29]),
        fcp.item(
          'c',
          [60, 70, 20, 30],
          fcp.file('c'),
          fcp.filter('timeremap', {
            speed: 200,
            graphdict: [
              [0, 0],
              [250, 500],
            ],
          }),
          fcp.filter('Glow', {}),
        ),
        fcp.item('inner', [70, 75, 2, 7], fcp.sequence('inner', [[fcp.item('a', [0, 20, 0, 20], '<file id="a"/>')]])),
      ],
      [
        fcp.item(
          'd',
          [5, 15, 4, 14],
          fcp.file('d'),
          tags({ enabled: 'FALSE', logginginfo: { scene: '4' } }),
          fcp.filter('opacity', {
            opacity: [
              [4, 0],
              [9, 50],
            ],
          }),
        ),
      ],
    ],
    [1, 2].map((side) => [
      fcp.item('b', [21, 50, 0, 29], '<file id="b"/>', channel(side), fcp.filter('audiolevels', { level: 0.5 })),
    ]),
    tags({ timecode: { string: '10:00:00:00' }, marker: { name: 'end', in: 74, out: -1 } }),
  ),
);

export const MLT = `<mlt root="/work"><profile width="1280" height="720" frame_rate_num="25" frame_rate_den="1"/>
<producer id="a" out="99"><property name="resource">café.mov</property><property name="length">100</property>
<filter><property name="mlt_service">volume</property><property name="level">10=-60;00:00:00,600=0</property></filter>
<filter><property name="mlt_service">frei0r.glow</property></filter></producer>
<producer id="red" mlt_service="color" resource="#80ff0000"/>
<tractor id="mix"><track producer="a" in="30" out="34"/><track producer="red" in="0" out="4"/>
<transition out="4" mlt_service="luma" a_track="0" b_track="1"/></tractor>
<playlist id="v"><property name="shotcut:name">Story</property><blank length="00:00:00.200"/>
<entry producer="a" in="10" out="29"/><entry producer="mix"/><entry producer="red" in="5" out="9"/></playlist>
<playlist id="s"><blank length="40"/><entry producer="a" in="90" out="200"/></playlist>
<tractor><properties name="shotcut:markers"><properties name="0"><property name="text">here</property>
<property name="start">00:00:01.000</property></properties></properties>
<multitrack><track producer="v"/><track producer="s" hide="video"/></multitrack><transition mlt_service="mix" always_active="1"/></tractor></mlt>
`;

/** What a round trip must keep. */
export const essence = ({ clips, spans, labels, timeline }) => ({
  spans: spans.map((span) => span.replace(/^\S+ /, '')),
  labels,
  timeline,
  clips: clips.map(({ speed, transition, effects, opacity, gain, mute, audio, video, ...clip }) => [
    clip.in,
    speed,
    transition,
    effects,
    opacity,
    gain,
    mute,
    audio,
    video,
  ]),
});

export const FCPXML = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE fcpxml>
<fcpxml version="1.13"><resources>
<format id="f" frameDuration="100/2500s" width="1920" height="1080"/>
<asset id="a" name="a" start="3600s" duration="20s" hasVideo="1" hasAudio="1" audioChannels="2" format="f">
<media-rep kind="original-media" src="file:///my%20media/a.mov"/></asset>
<asset id="m" name="music" start="0s" duration="60s" hasAudio="1" src="file:///my%20media/music.wav"/>
<effect id="t" name="Basic Title" uid=".../Titles.localized/Bumper:Opener.localized/Basic Title.localized/Basic Title.moti"/>
<effect id="g" name="Glow" uid="glow"/>
<media id="c" name="inner"><sequence format="f" tcStart="0s"><spine>
<asset-clip ref="a" offset="0s" start="3610s" duration="2s"/></spine></sequence></media>
</resources><library><event name="day"><project name="Café">
<sequence format="f" tcStart="36000s" tcFormat="NDF" audioRate="48k"><spine>
<asset-clip ref="a" name="first" offset="36000s" start="3601s" duration="2s">
<adjust-transform position="10 -5" scale="2 2" rotation="90"/><adjust-volume amount="-6dB"/>
<title ref="t" name="title" lane="1" offset="90030/25s" start="3600s" duration="1s">
<text><text-style ref="s">Tom &amp; Jo</text-style></text>
<text-style-def id="s"><text-style fontSize="80" fontColor="1 0 0 1" alignment="center"/></text-style-def></title>
<asset-clip ref="m" name="music" lane="-1" offset="3602s" start="5s" duration="3s"/>
<caption lane="2" offset="3601s" duration="1s" role="SRT?captionFormat=SRT.en"><text>Hello</text></caption>
<marker start="90035/25s" duration="1/25s" value="look"/></asset-clip>
<transition name="Cross Dissolve" offset="900045/25s" duration="10/25s"/>
<asset-clip ref="a" name="second" offset="36002s" start="3605s" duration="1s">
<adjust-blend mode="10 (Screen)"><param name="amount"><keyframeAnimation>
<keyframe time="3605s" value="0"/><keyframe time="90135/25s" value="0.5"/></keyframeAnimation></param></adjust-blend>
<adjust-stabilization/><filter-video ref="g" name="Glow"/><filter-video ref="g" name="Off" enabled="0"/></asset-clip>
<gap offset="36003s" start="3600s" duration="1s"/>
<clip name="fast" offset="36004s" start="3602s" duration="1s">
<timeMap><timept time="3600s" value="3600s" interp="linear"/><timept time="3610s" value="3620s" interp="linear"/></timeMap>
<video ref="a" offset="3600s" start="3600s" duration="20s"/></clip>
<ref-clip ref="c" name="inner" offset="36005s" start="5/25s" duration="1s" enabled="0"/>
</spine></sequence></project></event></library></fcpxml>
`;
