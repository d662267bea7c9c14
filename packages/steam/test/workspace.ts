// Opens, edits and renders files in process. The tests of one file share a folder and one long-lived worker.
import { join } from 'node:path';
import { KinoraError } from '@kinora/common';
import { mapInSeries, randomShots, scratchFolder } from '@kinora/tools/test-media';
import { ChunkCache, Scheduler } from '@kinora/vault';
import { afterAll, beforeAll, expect } from 'vitest';
import { MediaLibrary } from '../src/assets/media-library.js';
import { summarizeMedia } from '../src/assets/media-summary.js';
import { asPlayable } from '../src/builder/playable.js';
import { frameAt } from '../src/player/frame-range.js';
import { Player } from '../src/player/player.js';
import { convert } from '../src/project/convert.js';
import { openInput } from '../src/project/open-input.js';
import { openProject } from '../src/project/open-project.js';
import { inspect, inspectFrame } from '../src/views/inspection.js';

export const ROOT = join(import.meta.dirname, '../../..');

/** The folder is the current one while the tests run, so files go by their bare names, also in messages. */
export function workspace() {
  const { folder, path, write, files, remove } = scratchFolder();
  const cacheHome = scratchFolder();
  const messages = [];
  const notifications = { message: ({ text }) => messages.push(text), progress() {}, diff() {} };
  const engines = new Map();
  const formerFolder = process.cwd();
  beforeAll(() => process.chdir(folder));
  afterAll(async () => {
    for (const { scheduler } of engines.values()) await scheduler.close();
    process.chdir(formerFolder);
    remove();
    cacheHome.remove();
  });

  /** Gives the services for some settings. They are started when first asked for, and then kept. */
  function engine({ threads = 1, plugins = [] } = {}) {
    const key = JSON.stringify([threads, plugins]);
    if (!engines.has(key)) {
      const scheduler = new Scheduler(threads, notifications, {
        plugins: plugins.map((name) => ({ name, from: folder })),
      });
      const player = new Player(scheduler, notifications);
      engines.set(key, { scheduler, notifications, player, library: new MediaLibrary(scheduler) });
    }
    return engines.get(key);
  }

  const newCache = (limit = 20e9) => new ChunkCache(cacheHome.folder, limit);
  const open = (name, options = {}) => openInput(name, engine(options).library, undefined, options);

  /** Gives the result of some work, with all that was said meanwhile as the lines of `warnings`. */
  async function withWarnings(work) {
    const before = messages.length;
    const result = await work();
    return { ...result, warnings: messages.slice(before).join('\n') };
  }

  /** It takes the options of the player, of the engine and of an import. `cache: false` renders without a cache. */
  function renderFile(name, output, { cache = newCache(), ...options } = {}) {
    const settings = { encoderPreset: 'veryfast', ...options, output, cache: cache || undefined };
    return withWarnings(async () => engine(options).player.render(asPlayable(await open(name, options)), settings));
  }

  return {
    folder,
    path,
    write,
    files,
    engine,
    newCache,
    withWarnings,
    renderFile,

    /** Writes a cut as cut.json, renders it over any older output, and gives the output's path. */
    async render(cut, output, options) {
      await renderFile(write('cut.json', { kinora: 1, ...cut }), output, { overwrite: true, ...options });
      return path(output);
    },

    async writeFrame(name, output, { at, ...options }) {
      return engine().player.frame(asPlayable(await open(name)), at, { ...options, output });
    },

    async inspectFile(name, { at, ...options } = {}) {
      const input = await open(name, options);
      const fixture = asPlayable(input).fixture(options);
      const frame = at === undefined ? {} : inspectFrame(fixture, frameAt(fixture, at));
      return { ...inspect(fixture, input.locate, input.notes), ...frame };
    },

    async probe(name) {
      const [media] = await engine().library.probe([[path(name)]]);
      if (media instanceof KinoraError) throw media;
      return summarizeMedia(media);
    },

    convertFile: (name, output, { overwrite = false, ...options } = {}) =>
      withWarnings(async () => convert(await open(name, options), output, overwrite, notifications)),

    /** Opens or makes a project, runs some commands, and closes it. Each answer says whether its command was taken. */
    async edit(project, commands) {
      const dispatcher = await openProject(project, true, engine());
      const answers = await mapInSeries(commands, (command) =>
        dispatcher.execute(command).then(
          (result) => ({ ok: true, ...result }),
          (error) => ({ ok: false, error }),
        ),
      );
      await dispatcher.close();
      return answers;
    },

    /** Gives the message with which some work fails. The failure must be of that class, and leave no file behind. */
    async refusal(work, errorClass = 'invalid') {
      const before = files();
      const error = await (async () => work())().then(
        () => expect.fail('it was not refused'),
        (thrown) => thrown,
      );
      expect([error.class, files()], error.stack).toEqual([errorClass, before]);
      return error.message;
    },
  };
}

export const oneTrack = (timeline, clips) => ({ timeline, tracks: [{ clips }] });

/** Gives a cut of random shots, with the number that each of its frames must show. */
export function randomCuts(options) {
  const { shots, numbers } = randomShots(options);
  const clips = shots.map(({ src, start, length }) => ({ src, in: `${start}f`, duration: `${length}f` }));
  return { cut: oneTrack({ fps: options.fps.join('/') }, clips), numbers };
}
