import { basename } from 'node:path';
import { formatRate, formatTime, KinoraError, present, type Span } from '@kinora/common';
import { describeType, frameGraph, type FrameNode } from '@kinora/vault';
import { fieldsOfStream, MIXING_FIELDS } from '../session/clip-fields.js';
import { describeRef, sourceKey, type Clip, type Id } from '../session/model.js';
import type { Locator, Note, Problem } from '../session/problem.js';
import type { Session } from '../session/session.js';
import { plainText } from '../session/cue.js';
import { pictureAt, type Fixture } from '../builder/fixture.js';
import { curveIn, winningSource, valueSourcesFor, type InheritedValues } from '../resolve/inheritance.js';
import { Scene, renderTargetOf } from '../builder/picture/scene.js';
import { pieceAt } from '../resolve/segmentation.js';

/** An inspection describes the resolved timeline. `start` and `frames` count its frames, from 0. */
export interface Inspection {
  readonly timeline: {
    id: string;
    width: number;
    height: number;
    fps: number | string;
    frames: number;
    sampleRate: number;
    channels: number;
    timecode?: string;
    /** These other timelines show the same sequence, so that an edit of one changes all. */
    sharedWith?: readonly string[];
  };
  readonly clips: readonly {
    id: string;
    name: string;
    track: string;
    src: string | readonly string[] | null;
    start: number;
    frames: number;
    mute?: true;
    /** A detached sound names its picture here. */
    linkedTo?: string;
  }[];
  readonly labels: readonly { id: string; name: string; start: number; frames: number }[];
  readonly subtitles: readonly {
    id: string;
    language: string | null;
    burn: boolean;
    cues: readonly { id: string; text: string; start: number; frames: number }[];
  }[];
  readonly problems: readonly {
    severity: 'error' | 'warning';
    code: string;
    id: string;
    place: string;
    message: string;
  }[];
}

function identify(
  session: Session,
  { id, name, content }: Clip,
): { name: string; src: string | readonly string[] | null } {
  const asset = 'asset' in content ? session.assets.get(content.asset) : undefined;
  const parts = asset?.src ?? [];
  const fallback =
    'sequence' in content
      ? content.sequence
      : 'text' in content
        ? plainText(content.text)
        : 'generator' in content
          ? content.generator
          : basename(parts[0] ?? id);
  return { name: name ?? asset?.name ?? fallback, src: parts.length > 1 ? parts : (parts[0] ?? null) };
}

/** Gives what `convert` says of the files that no problem of the timeline names, as those that it does not play. */
function assetProblems({ resolver: { session, media }, problems }: Fixture): Problem[] {
  const said = new Set(problems.map(({ message }) => message));
  return session.assets.group().flatMap(({ id, src }) => {
    const info = media.get(sourceKey(src));
    const code = info instanceof KinoraError ? info.code : 'media';
    const messages = info instanceof KinoraError ? [info.message] : (info?.warnings ?? []);
    return messages
      .filter((message) => !said.has(message))
      .map((message): Problem => ({ severity: 'warning', code, table: 'assets', id, message }));
  });
}

/** `notes` are those of reading the input, which are listed with the problems. */
export function inspect(fixture: Fixture, locate: Locator, notes: readonly Note[] = []): Inspection {
  const {
    format: { picture, fps, sound },
    resolver,
    sequence,
  } = fixture;
  const { session, frames: grid } = resolver;
  const framesOf = ({ start, end }: Span): { start: number; frames: number } => ({
    start: grid.round(start),
    frames: grid.round(end) - grid.round(start),
  });
  const timecode = session.timelines.get(fixture.timeline)?.timecode;
  const sharedWith = session.timelines
    .group()
    .flatMap((other) => (other.sequence === sequence && other.id !== fixture.timeline ? other.id : []));
  const links = resolver.links(sequence);
  return {
    timeline: {
      id: fixture.timeline,
      width: picture.width,
      height: picture.height,
      fps: fps.den === 1 ? fps.num : formatRate(fps),
      frames: fixture.frames,
      ...sound,
      ...(timecode && { timecode }),
      ...(sharedWith.length > 0 && { sharedWith }),
    },
    clips: resolver.resolve(sequence).clips.map((placed) => {
      const { name, src } = identify(session, placed.clip);
      const { id, track, mute } = placed.clip;
      return {
        id,
        name,
        track,
        src,
        ...framesOf(placed),
        ...(mute && { mute }),
        ...(links.has(id) && { linkedTo: links.get(id)?.picture }),
      };
    }),
    labels: session.labels
      .group(sequence)
      .map(({ id, name = id }) => ({ id, name, ...framesOf(present(resolver.layout(sequence).spanOf(id))) })),
    subtitles: fixture.captions.map(({ subtitles: { id, language = null, burn = false }, cues }) => ({
      id,
      language,
      burn,
      cues: cues.map((placed) => ({ id: placed.cue.id, text: plainText(placed.text), ...framesOf(placed) })),
    })),
    problems: [
      ...notes.map((note) => ({ severity: 'warning' as const, id: sequence, ...note })),
      ...[...fixture.problems, ...assetProblems(fixture)].map((problem) => {
        const { severity, code, id, message } = problem;
        return { severity, code, id, place: locate(problem), message };
      }),
    ],
  };
}

/** This describes a render node. Its other fields depend on its kind. */
export interface NodeReport {
  readonly kind: string;
  readonly type: string;
  readonly key: string;
  readonly inputs: readonly NodeReport[];
  readonly [detail: string]: unknown;
}

/** This describes a clip that plays in a frame, with where each of its values came from. */
export interface PlayingReport {
  readonly id: string;
  readonly sequence: string;
  readonly values: Readonly<Record<string, { value: string | number; from: string }>>;
  readonly effects: readonly { id: string; type: string; from: string }[];
}

export interface FrameInspection {
  readonly frame: number;
  readonly playing: readonly PlayingReport[];
  readonly graph: NodeReport;
}

const RELEASED_FILTER_REPORTS: Readonly<Record<string, readonly [filter: string, amount: string]>> = {
  'blur@1': ['blur', 'radius'],
  'saturation@1': ['saturation', 'amount'],
};

function nodeReport(node: FrameNode, fixture: Fixture): NodeReport {
  const common = { kind: node.kind, type: describeType(node.type), key: node.key };
  const report = (input: FrameNode): NodeReport => nodeReport(input, fixture);
  switch (node.kind) {
    case 'solid':
      return { ...common, color: node.color, inputs: [] };
    case 'source':
      return { ...common, src: present(fixture.media.get(node.media)).file.name, frame: node.frame, inputs: [] };
    case 'convert':
      return { ...common, ...node.orientation, inputs: [report(node.input)] };
    case 'effect': {
      const steps = node.steps.map(({ effect, values }) => ({
        effect,
        values: JSON.parse(values) as Record<string, unknown>,
      }));
      const inputs = [node.input, ...(node.other ? [node.other] : [])].map(report);
      // Released JSON output has these two effects as filters, and must keep that.
      const [filter, name] = RELEASED_FILTER_REPORTS[steps[0]?.effect ?? ''] ?? [];
      if (name !== undefined) return { ...common, kind: 'filter', filter, amount: steps[0]?.values[name], inputs };
      return {
        ...common,
        effects: steps.map(({ effect }) => effect).join(' '),
        values: steps.map(({ values }) => values),
        inputs,
      };
    }
    case 'warp':
      return { ...common, map: node.map, inputs: [report(node.input)] };
    case 'mix':
      return { ...common, weight: node.weight, inputs: [report(node.from), report(node.to)] };
    case 'composite':
      return { ...common, inputs: node.layers.map(({ input, ...place }) => ({ ...report(input), ...place })) };
  }
}

function playingReports(scene: Scene, sequence: Id, fixture: Fixture): PlayingReport[] {
  const { session, frames } = fixture.resolver;
  return scene.playing.flatMap((placed) => {
    const { clip, source, treatment } = placed;
    const { ancestry, offset } = present(fixture.resolver.layout(sequence).tracks.get(clip.track));
    const valueSources = valueSourcesFor(session, clip, source, ancestry);
    const names: (keyof InheritedValues)[] = [
      ...(source.hasPicture ? [...fieldsOfStream(MIXING_FIELDS, 'video'), 'videoBus' as const] : []),
      ...(source.hasSound ? [...fieldsOfStream(MIXING_FIELDS, 'audio'), 'audioBus' as const] : []),
    ];
    const answers = names.map((name) => {
      const value = treatment.values[name] ?? name.replace('Bus', '');
      const from = winningSource(valueSources, name)?.label ?? 'default';
      return [
        name,
        { value: typeof value === 'object' ? scene.valueOf(...curveIn(value, placed)) : value, from },
      ] as const;
    });
    const offsetTracks = ancestry.filter((track) => track.offset).map(({ id }) => describeRef({ table: 'tracks', id }));
    const report: PlayingReport = {
      id: clip.id,
      sequence,
      values: {
        offset: { value: formatTime(offset, frames), from: offsetTracks.join(' + ') || 'default' },
        ...Object.fromEntries(answers),
      },
      effects: treatment.effects.map(({ id, type, on, owner }) => ({
        id,
        type,
        from: describeRef({ table: on, id: owner }),
      })),
    };
    return 'sequence' in clip.content
      ? [report, ...playingReports(scene.within(placed), clip.content.sequence, fixture)]
      : [report];
  });
}

export function inspectFrame(fixture: Fixture, frame: number): FrameInspection {
  const time = fixture.resolver.frames.time(frame);
  const { playing } = present(pieceAt(fixture.segments, time));
  return {
    frame,
    playing: playingReports(new Scene(playing, time, renderTargetOf(fixture.format)), fixture.sequence, fixture),
    graph: nodeReport(frameGraph(pictureAt(fixture, time).graph, time, fixture.media), fixture),
  };
}
