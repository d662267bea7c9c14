import { join, resolve } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import {
  asPlayable,
  frameAt,
  inspect,
  inspectFrame,
  makeDemo,
  makeFirstCut,
  makeSlideshow,
  openInput,
  PRESETS,
  summarizeMedia,
} from '@kinora/steam';
import type { SlideshowOptions, View } from '@kinora/steam';
import { cacheOf } from '../config.js';
import { engineSubsystem, playOutSubsystem, readingSession, scriptSubsystem } from '../subsystems.js';
import { configFrom, launch, print, type CommonOptions, type Host } from './launch.js';
import type { OutputFlags } from './options.js';
import { reportRender } from './render-command.js';
import { frameReport, mediaReport, table, timelineReport } from './reports.js';

export function cache(_: Host, action: string, options: CommonOptions): Promise<void> {
  const store = cacheOf(configFrom(options));
  if (action === 'clear') store.trim(0);
  const { chunks, bytes } = store.usage();
  const megabytes = (count: number): string => `${(count / 1e6).toFixed(1)} MB`;
  print(options, { folder: store.folder, chunks, bytes, limit: store.limit }, () => [
    `${store.folder}: ${chunks} chunks, ${megabytes(bytes)} of ${megabytes(store.limit)}`,
  ]);
  return Promise.resolve();
}

export function frame(host: Host, path: string, options: OutputFlags & { at: string }): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    const session = readingSession(environment, engine, path);
    const playOut = playOutSubsystem(environment, engine);
    return scriptSubsystem([session, playOut], async ({ use, signal }) => {
      print(options, { frame: await use(playOut).player.frame(use(session), options.at, { ...options, signal }) });
    });
  });
}

export function presets(_: Host, __: undefined, options: CommonOptions): Promise<void> {
  const list = PRESETS.map(({ name, extensions, description }) => ({ name, extensions, description }));
  const rows = list.map(({ name, extensions, description }) => [name, extensions.join(' '), description]);
  print(options, { presets: list }, () => table([['PRESET', 'FILES', 'WHAT'], ...rows]));
  return Promise.resolve();
}

export function slideshow(
  host: Host,
  photos: readonly string[],
  options: CommonOptions & SlideshowOptions,
): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    return scriptSubsystem([engine], async ({ use, signal }) => {
      const { output } = options;
      const made = await makeSlideshow(photos, { ...options, signal }, use(engine).library);
      for (const { file, reason } of made.skipped)
        host.notifications.message({ severity: 'warning', text: `skipped ${file}: ${reason}` });
      print(options, { output, ...made }, () => [
        `${output}: ${made.photos} photos, ${made.frames} frames; render it with kinora render`,
      ]);
    });
  });
}

export function init(host: Host, files: readonly string[], options: OutputFlags): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    return scriptSubsystem([engine], async ({ use, signal }) => {
      const { output } = options;
      const schema = join(import.meta.dirname, 'cut.schema.json');
      await makeFirstCut(files, { ...options, schema, signal }, use(engine).library);
      print(options, { output }, () => [
        `${output}: open it in a text editor, and see it with kinora --watch ${output}`,
      ]);
    });
  });
}

export function probe(host: Host, path: string, options: CommonOptions): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    return scriptSubsystem([engine], async ({ use, signal }) => {
      const [media] = await use(engine).library.probe([[resolve(path)]], signal);
      if (media instanceof KinoraError) throw media;
      const summary = summarizeMedia(present(media));
      print(options, summary, () => mediaReport(summary));
    });
  });
}

export function inspectInput(host: Host, path: string, options: CommonOptions & View & { at?: string }): Promise<void> {
  return launch(host, options, (environment) => {
    const session = readingSession(environment, engineSubsystem(environment), path);
    return scriptSubsystem([session], ({ use }) => {
      const { input } = use(session);
      const fixture = use(session).fixture(options);
      const inspection = inspect(fixture, input.locate, input.notes);
      if (options.json && input.notes)
        for (const text of input.imported?.warnings ?? []) host.notifications.message({ severity: 'warning', text });
      if (options.at === undefined) {
        print(options, inspection, () => timelineReport(inspection));
        return;
      }
      const frame = inspectFrame(fixture, frameAt(fixture, options.at));
      print(options, { ...inspection, ...frame }, () => [...timelineReport(inspection), '', ...frameReport(frame)]);
    });
  });
}

export function demo(host: Host, folder: string, options: CommonOptions & { overwrite?: boolean }): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment, 2);
    const playOut = playOutSubsystem(environment, engine);
    return scriptSubsystem([engine, playOut], async ({ use, signal }) => {
      const { scheduler, library } = use(engine);
      host.notifications.message({ severity: 'info', text: `Making footage and a cut file in ${folder}` });
      const { cut, existed } = await makeDemo(folder, scheduler, signal);
      const input = await openInput(cut, library, signal);
      const output = join(folder, 'demo.mp4');
      // A second run replaces the film that the first one made.
      const overwrite = existed || options.overwrite;
      reportRender(
        host,
        options,
        output,
        await use(playOut).player.render(asPlayable(input), {
          ...environment.config,
          cache: cacheOf(environment.config),
          output,
          overwrite,
          signal,
        }),
      );
    });
  });
}
