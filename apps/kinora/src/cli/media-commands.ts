import { join, resolve } from 'node:path';
import { KinoraError, present } from '@kinora/common';
import { buildFixture, frameAt, inspect, inspectFrame, MAIN, makeDemo, openInput, summarizeMedia } from '@kinora/steam';
import type { RenderSummary } from '@kinora/steam';
import { engineSubsystem, playOutSubsystem, scriptSubsystem, sessionSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';
import { graphReport, mediaReport, timelineReport } from './reports.js';

interface OutputFlags extends CommonOptions {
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
    const [session, playOut] = [sessionSubsystem(environment, engine, path), playOutSubsystem(environment, engine)];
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
    const [session, playOut] = [sessionSubsystem(environment, engine, path), playOutSubsystem(environment, engine)];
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

export function inspectInput(host: Host, path: string, options: CommonOptions & { at?: string }): Promise<void> {
  return launch(host, options, (environment) => {
    const session = sessionSubsystem(environment, engineSubsystem(environment), path);
    return scriptSubsystem([session], ({ use }) => {
      const { input, fixture } = use(session);
      const inspection = inspect(input, fixture);
      if (options.at === undefined) {
        print(options, inspection, () => timelineReport(inspection));
        return;
      }
      const frame = frameAt(fixture, options.at);
      const graph = inspectFrame(fixture, frame);
      print(options, { ...inspection, frame, graph }, () => [
        ...timelineReport(inspection),
        '',
        `frame ${frame}:`,
        ...graphReport(graph),
      ]);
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
      const fixture = buildFixture(input.session, MAIN, input.media);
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
