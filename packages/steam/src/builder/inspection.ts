import { basename } from 'node:path';
import { formatRate, Grid, present } from '@kinora/common';
import { describeType, frameGraph, type FrameNode } from '@kinora/vault';
import type { Input } from '../open-input.js';
import { segmentsIn, type Fixture } from './fixture.js';

/** What `kinora inspect` reports. */
export interface Inspection {
  readonly timeline: {
    width: number;
    height: number;
    fps: number | string;
    frames: number;
    sampleRate: number;
    channels: number;
  };
  readonly clips: readonly {
    id: string;
    name: string;
    track: string;
    src: string | readonly string[] | null;
    start: number;
    frames: number;
  }[];
  readonly problems: readonly { severity: string; code: string; id: string; place: string; message: string }[];
}

export function inspect({ session, locate }: Input, fixture: Fixture): Inspection {
  const { picture, fps, sound } = fixture.format;
  const grid = new Grid(fps);
  return {
    timeline: {
      width: picture.width,
      height: picture.height,
      fps: fps.den === 1 ? fps.num : formatRate(fps),
      frames: fixture.frames,
      ...sound,
    },
    clips: fixture.clips.map(({ clip, start, end }) => {
      const parts = 'asset' in clip.content ? present(session.assets.get(clip.content.asset)).src : [];
      return {
        id: clip.id,
        name: clip.name ?? basename(parts[0] ?? clip.id),
        track: clip.track,
        src: parts.length > 1 ? parts : (parts[0] ?? null),
        start: grid.round(start),
        frames: grid.round(end) - grid.round(start),
      };
    }),
    problems: fixture.problems.map((problem) => {
      const { severity, code, id, message } = problem;
      return { severity, code, id, place: locate(problem), message };
    }),
  };
}

/** A render node as `kinora inspect --at` reports it. Its other fields depend on its kind. */
export interface NodeReport {
  readonly kind: string;
  readonly type: string;
  readonly key: string;
  readonly inputs: readonly NodeReport[];
  readonly [detail: string]: unknown;
}

export function inspectFrame(fixture: Fixture, frame: number): NodeReport {
  const report = (node: FrameNode): NodeReport => {
    const common = { kind: node.kind, type: describeType(node.type), key: node.key };
    switch (node.kind) {
      case 'solid':
        return { ...common, color: node.color, inputs: [] };
      case 'source':
        return { ...common, src: present(fixture.media.get(node.media)).file.name, frame: node.frame, inputs: [] };
      case 'convert':
        return { ...common, ...node.orientation, inputs: [report(node.input)] };
      case 'mix':
        return { ...common, weight: node.weight, inputs: [report(node.from), report(node.to)] };
      case 'composite':
        return { ...common, inputs: node.layers.map(({ input, ...placing }) => ({ ...report(input), ...placing })) };
    }
  };
  const grid = new Grid(fixture.format.fps);
  const [segment] = segmentsIn(fixture, { start: grid.time(frame), end: grid.time(frame + 1) });
  return report(frameGraph(present(segment).picture, grid.time(frame), fixture.media));
}
