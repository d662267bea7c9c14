// Probes files and renders graphs in process, with the same job functions and long-lived decoders as a worker.
import { Grid, rate } from '@kinora/common';
import { scratchFolder } from '@kinora/tools/test-media';
import { afterAll } from 'vitest';
import { EffectHost } from '../src/effects/effect-host.js';
import { probeResource } from '../src/effects/resource-files.js';
import { DescriptorPool } from '../src/file-mapping/descriptor-pool.js';
import { locateFile } from '../src/file-mapping/file-ref.js';
import { convertTo } from '../src/graph/nodes.js';
import { writeY4m } from '../src/jobs/picture-jobs.js';
import { blocksOf } from '../src/jobs/sound-jobs.js';
import { y4mHeader } from '../src/jobs/y4m.js';
import { probe as probeMedia } from '../src/media/probe.js';
import { PictureRenderer } from '../src/render/picture-renderer.js';
import { frameSchedule } from '../src/stream/frame-schedule.js';
import { opaqueType, translucentType } from '../src/stream/stream-type.js';

const STEREO = { sampleRate: 48000, channels: 2 };

/** Gives the type of a film's frames. */
export const frameType = (width, height, coding) =>
  opaqueType({ width, height }, { format: 'yuv420p', matrix: 'bt601', ...coding });

/** Gives a graph that shows a file upright in `type`. `timing` overrides fields of the source node. */
export function pictureOf({ file, picture }, type, timing) {
  const source = { kind: 'source', type: picture.type, media: file.identity, offset: 0, ...timing };
  return convertTo(source, type, picture.orientation);
}

/** Gives a graph that lays a picture over blue, which shows wherever the picture is clear. */
export function overBlue(input, type) {
  const inputs = [{ kind: 'solid', type, color: [0, 0, 255, 255] }, input];
  return { kind: 'composite', type, layers: inputs.map((layer) => ({ input: layer, x: 0, y: 0, opacity: 1 })) };
}

export const withAlpha = (type) => translucentType(type, type);

export function workspace() {
  const { folder, path, write, remove } = scratchFolder();
  const descriptors = new DescriptorPool();
  const effects = new EffectHost([]);
  const pictures = new PictureRenderer(descriptors, effects);
  const media = new Map();
  /** Each place at which a reader has met damage, as the file's name and the source time. */
  const damage = [];
  const context = {
    descriptors,
    effects,
    pictures,
    allowance: 2 ** 30,
    checkpoint() {},
    advance() {},
    onDamage: ({ file }, time) => damage.push({ name: file.name, time }),
  };
  afterAll(() => {
    pictures[Symbol.dispose]();
    descriptors[Symbol.dispose]();
    remove();
  });

  /** `src` is the name of a file, or a list of parts. */
  async function probe(src) {
    const file = locateFile([src].flat().map(path), (full) => full.slice(folder.length + 1));
    if (!media.has(file.identity)) {
      const info = probeResource(file, descriptors) ?? (await probeMedia(file, descriptors, context.checkpoint));
      media.set(file.identity, info);
    }
    return media.get(file.identity);
  }

  /** Renders graphs one after another, each for its number of frames, and gives the path of the Y4M file. */
  async function renderSpans(spans, fps) {
    const grid = new Grid(fps);
    const { type } = spans[0].graph;
    let end = 0;
    const stretches = spans.map(({ graph, length }) => {
      const start = end;
      end += length;
      return { graph, start: grid.time(start), end: grid.time(end) };
    });
    const header = y4mHeader(type, fps);
    const output = path(write('rendered.y4m', header));
    const run = { type, fps, frames: { start: 0, end }, stretches, media };
    await writeY4m({ run, path: output, position: header.length }, context);
    return output;
  }

  return {
    folder,
    path,
    write,
    damage,
    probe,

    /** Renders one frame of each graph. */
    renderGraphs: (graphs) =>
      renderSpans(
        graphs.map((graph) => ({ graph, length: 1 })),
        rate(25),
      ),

    /**
     * Renders shots of footage one after another. `start` and `length` count frames at `fps`, and a shot without them is
     * the whole of its file. Without `type`, the frames have the size of the first file.
     */
    async renderShots(shots, { fps = [25, 1], type } = {}) {
      const timelineRate = rate(...fps);
      const grid = new Grid(timelineRate);
      const spans = [];
      let position = 0;
      for (const { src, start = 0, length: stated } of shots) {
        const info = await probe(src);
        const { display } = info.picture;
        const length = stated ?? grid.round(frameSchedule(info.picture, timelineRate).end) - start;
        const offset = grid.time(start) - grid.time(position);
        type ??= frameType(display.width, display.height);
        spans.push({ graph: pictureOf(info, type, { offset, timelineRate }), length });
        position += length;
      }
      return renderSpans(spans, timelineRate);
    },

    /** Gives the left and right samples at 48 kHz of pieces of sound in a row. `start` and `length` are in seconds. */
    async renderSound(pieces) {
      const grid = new Grid(rate(STEREO.sampleRate));
      const parts = [];
      let end = 0;
      for (const { src, start = 0, length } of pieces) {
        const { file, sounds, mainSound } = await probe(src);
        const offset = Math.round(start * STEREO.sampleRate) - grid.round(sounds[mainSound].start) - end;
        const input = { kind: 'source', media: file.identity, stream: mainSound, offset };
        parts.push({ input, start: end, end: end + Math.round(length * STEREO.sampleRate) });
        end = parts.at(-1).end;
      }
      const channels = [new Float32Array(end), new Float32Array(end)];
      let position = 0;
      for await (const block of blocksOf(
        { type: STEREO, length: end, graph: { kind: 'sum', parts }, media },
        context,
      )) {
        block.forEach((samples, channel) => channels[channel].set(samples, position));
        position += block[0].length;
      }
      return channels;
    },
  };
}
