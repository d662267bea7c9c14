import { accessSync, constants, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname } from 'node:path';
import { fileError, messageOf } from '@kinora/common';
import { describeBuild, FILM_ENCODERS, nodeAvVersion, skiaVersion, surveyFonts, type Scheduler } from '@kinora/vault';
import type { Command } from 'commander';
import { cacheOf, type Config } from '../config.js';
import { engineSubsystem, scriptSubsystem } from '../subsystems.js';
import { version } from '../version.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';
import { CACHE_DIR, type AddCommand } from './options.js';
import { table } from './reports.js';

const ENCODERS = [...FILM_ENCODERS, 'png', 'mjpeg', 'gif', 'aac', 'libopus', 'libmp3lame', 'flac'];
/** The report names these decoders, as cameras, phones and discs mostly need them. */
const DECODERS = 'h264 hevc vp9 libdav1d prores dnxhd mpeg2video mjpeg png aac ac3 mp3 opus flac'.split(' ');

/** A part that does not work is null, and `problems` says why. */
interface Diagnosis {
  readonly versions: Readonly<Record<'kinora' | 'node' | 'platform' | 'ffmpeg' | 'nodeAv' | 'skia', string | null>>;
  readonly build: string | null;
  readonly threads: number;
  readonly codecs: Readonly<Record<'encoders' | 'decoders', readonly string[]>> | null;
  readonly fonts: { readonly families: readonly string[]; readonly fingerprint: string } | null;
  readonly plugins: readonly { readonly name: string; readonly identity: string }[];
  readonly cache: {
    readonly folder: string;
    readonly chunks: number;
    readonly bytes: number;
    readonly limit: number;
  } | null;
  readonly problems: readonly string[];
}

function cacheState(config: Config): Diagnosis['cache'] {
  const cache = cacheOf(config);
  const { folder, limit } = cache;
  let nearest = folder;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    // With the dot, the check also fails where the path is a file and not a folder.
    accessSync(`${nearest}/.`, constants.W_OK);
    return { folder, ...cache.usage(), limit };
  } catch (thrown) {
    throw fileError(`cannot write to ${folder}`, thrown);
  }
}

async function diagnose(config: Config, scheduler: Scheduler): Promise<Diagnosis> {
  const problems: string[] = [];
  const attempt = async <T>(part: string, inspectPart: () => T | Promise<T>): Promise<T | null> => {
    try {
      return await inspectPart();
    } catch (thrown) {
      problems.push(`${part}: ${messageOf(thrown).split('\n')[0] ?? ''}`);
      return null;
    }
  };
  const libav = await attempt('libav', () => scheduler.run('describeLibav', undefined));
  const missing = libav ? ENCODERS.filter((name) => !libav.encoders.includes(name)) : [];
  if (missing.length > 0) problems.push(`libav: it lacks the encoders ${missing.join(', ')}`);
  const fonts = await attempt('fonts', () => {
    const { families, installed } = surveyFonts();
    return { families: [...families.values()].sort(), fingerprint: installed };
  });
  // libsql is required and not imported, as Node 20 would report a failed import a second time, as uncaught.
  await attempt('project files', (): unknown => createRequire(import.meta.url)('libsql'));
  const plugins: Diagnosis['plugins'][number][] = [];
  for (const [index, { name }] of config.plugins.entries()) {
    await attempt(`plug-in ${name}`, async () => {
      const report = await scheduler.run('describePlugin', index);
      if ('failure' in report) throw new Error(report.failure);
      plugins.push({ name, identity: report.identity });
    });
  }
  return {
    versions: {
      kinora: version(),
      node: process.versions.node,
      platform: `${process.platform}-${process.arch}`,
      ffmpeg: libav?.version ?? null,
      nodeAv: libav && nodeAvVersion(),
      skia: fonts && skiaVersion(),
    },
    build: libav && describeBuild(),
    threads: config.threads,
    codecs: libav && { encoders: libav.encoders, decoders: libav.decoders },
    fonts,
    plugins,
    cache: await attempt('cache', () => cacheState(config)),
    problems,
  };
}

function reportLines({ versions, build, threads, codecs, fonts, plugins, cache, problems }: Diagnosis): string[] {
  const among = (wanted: readonly string[], all: readonly string[]): string[] =>
    wanted.filter((name) => all.includes(name));
  const gigabytes = (bytes: number): string => `${Number((bytes / 1e9).toFixed(2))} GB`;
  const rows: [string, string | null][] = [
    ['Kinora', versions.kinora],
    ['Node', `${versions.node} on ${versions.platform}`],
    ['FFmpeg', versions.ffmpeg && `${versions.ffmpeg}, from node-av ${versions.nodeAv}`],
    ['Build', build],
    ['Threads', `${threads}, on ${availableParallelism()} cores`],
    ['Encoders', codecs && among(ENCODERS, codecs.encoders).join(', ')],
    ['Decoders', codecs && `${codecs.decoders.length}, among them ${among(DECODERS, codecs.decoders).join(', ')}`],
    ['Text', versions.skia && `Skia, from @napi-rs/canvas ${versions.skia}`],
    ['Fonts', fonts && `${fonts.families.length} families, fingerprint ${fonts.fingerprint}; --json lists them`],
    ['Plug-ins', plugins.map(({ name, identity }) => `${name} (${identity.slice(0, 12)})`).join(', ') || 'none'],
    [
      'Cache',
      cache && `${cache.folder}: ${cache.chunks} chunks, ${gigabytes(cache.bytes)} of ${gigabytes(cache.limit)}`,
    ],
  ];
  return [
    ...table(rows.map(([name, text]) => [name, text ?? 'does not work'])),
    '',
    ...(problems.length > 0 ? problems.map((text) => `problem: ${text}`) : ['No problems found.']),
  ];
}

function doctor(host: Host, _: undefined, options: CommonOptions): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    return scriptSubsystem([engine], async ({ use }) => {
      const diagnosis = await diagnose(environment.config, use(engine).scheduler);
      print(options, diagnosis, () => reportLines(diagnosis));
      if (diagnosis.problems.length > 0) process.exitCode = 1;
    });
  });
}

export function addDoctor(command: AddCommand): Command {
  return command('doctor', 'check the installation, and report versions, codecs, fonts and the cache', doctor).option(
    ...CACHE_DIR,
  );
}
