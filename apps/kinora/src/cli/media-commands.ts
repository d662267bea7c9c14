import { join, resolve } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import { Builder, frameAt, inspect, inspectFrame, makeDemo, openInput, summarizeMedia } from '@kinora/steam';
import type { RenderSummary, View } from '@kinora/steam';
import { engineSubsystem, playOutSubsystem, readingSession, scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';
import { frameReport, mediaReport, timelineReport } from './reports.js';

interface OutputFlags extends CommonOptions, View {
  readonly output: string;
  readonly overwrite?: boolean;
}

function announce({ notifications }: Host, options: CommonOptions, output: string, summary: RenderSummary): void {
  const seconds = Number(process.uptime().toFixed(3));
  const text = `${output}: ${summary.frames} frames in ${seconds.toFixed(1)}s (${(summary.frames / seconds).toFixed(0)} fps)`;
  if (!options.json) notifications.message({ severity: 'info', text });
  print(options, { ...summary, seconds });
}

export function render(
  host: Host,
  path: string,
  options: OutputFlags & { codec?: string; range?: string },
): Promise<void> {
  return launch(host, options, (environment) => {
    const { threads, crf, encoderPreset } = environment.config;
    const engine = engineSubsystem(environment, Math.min(threads, 4));
    const [session, playOut] = [
      readingSession(environment, engine, path, options),
      playOutSubsystem(environment, engine),
    ];
    return scriptSubsystem([session, playOut], async ({ use, signal }) => {
      const { input, fixture } = use(session);
      const summary = await use(playOut).render(input, fixture, { ...options, crf, encoderPreset, signal });
      announce(host, options, options.output, summary);
    });
  });
}

export function frame(host: Host, path: string, options: OutputFlags & { at: string }): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    const [session, playOut] = [
      readingSession(environment, engine, path, options),
      playOutSubsystem(environment, engine),
    ];
    return scriptSubsystem([session, playOut], async ({ use, signal }) => {
      const { input, fixture } = use(session);
      print(options, { frame: await use(playOut).frame(input, fixture, options.at, { ...options, signal }) });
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
    const session = readingSession(environment, engineSubsystem(environment), path, options);
    return scriptSubsystem([session], ({ use }) => {
      const { input, fixture } = use(session);
      const inspection = inspect(fixture, input.locate);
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
      const fixture = new Builder().build(input.resolver);
      // A second run replaces the film that the first one made.
      const overwrite = existed || options.overwrite;
      announce(
        host,
        options,
        output,
        await use(playOut).render(input, fixture, { ...environment.config, output, overwrite, signal }),
      );
    });
  });
}
