import type { RenderSummary } from '@kinora/steam';
import type { NodeShare } from '@kinora/vault';
import { Option, type Command } from 'commander';
import { parseArgsStringToArgv } from 'string-argv';
import { cacheOf } from '../config.js';
import { netSenderSubsystem } from '../net-node.js';
import { engineSubsystem, playOutSubsystem, readingSession, scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';
import {
  ALPHA,
  CACHE_DIR,
  INPUT,
  OVERWRITE,
  SIZE,
  subtitlesOption,
  addViewOptions,
  type AddCommand,
  type OutputFlags,
} from './options.js';
import { planReport, renderReport, sourceHint } from './reports.js';
import { filmPipe, READER_GONE } from './standard-output.js';

interface RenderFlags extends OutputFlags {
  readonly copy: boolean;
  readonly cache: boolean;
  readonly dryRun?: boolean;
  readonly farm?: string;
}

export function reportRender(
  { notifications }: Host,
  options: CommonOptions & { dryRun?: boolean; output?: string },
  output: string,
  summary: RenderSummary & { readonly nodes?: readonly NodeShare[] | undefined },
): void {
  const { parts, ...counts } = summary;
  const seconds = Number(process.uptime().toFixed(3));
  if (options.dryRun) {
    print(options, { ...counts, seconds, parts }, () => [
      ...planReport(parts),
      renderReport(output, summary),
      ...sourceHint(summary),
    ]);
    return;
  }
  const result = { ...counts, seconds };
  const piped = options.output === '-';
  const lines = [
    ...(options.verbose ? planReport(parts) : []),
    ...(options.json ? [] : [`${renderReport(output, summary)}, in ${seconds.toFixed(1)}s`, ...sourceHint(summary)]),
    ...(options.json && piped ? [JSON.stringify(result)] : []),
  ];
  if (lines.length > 0) notifications.message({ severity: 'info', text: lines.join('\n') });
  if (!piped) print(options, result);
}

async function render(host: Host, path: string, options: RenderFlags): Promise<void> {
  const piped = options.output === '-';
  const pipe = piped ? filmPipe(options) : undefined;
  const output = piped ? 'standard output' : options.output;
  await launch(host, options, (environment) => {
    const { threads, crf, encoderPreset } = environment.config;
    const url = options.dryRun ? undefined : options.farm;
    const engine = engineSubsystem(environment, url === undefined ? Math.min(threads, 4) : 1);
    const net = url === undefined ? undefined : netSenderSubsystem(environment, engine, url);
    const session = readingSession(environment, engine, path);
    const playOut = playOutSubsystem(environment, engine);
    return scriptSubsystem([...(net ? [net] : []), session, playOut], async ({ use, signal }) => {
      const cache = options.cache ? cacheOf(environment.config) : undefined;
      const farm = net && (await use(net));
      const settings = { ...options, output, crf, encoderPreset, cache, farm, pipe, signal };
      try {
        const summary = await use(playOut).player.render(use(session), settings);
        reportRender(host, options, output, { ...summary, nodes: farm?.shares });
      } catch (thrown) {
        if (thrown !== READER_GONE) throw thrown;
      }
    });
  });
}

export function addRender(command: AddCommand): Command {
  return addViewOptions(command('render', 'render a timeline to a file, or into another program', render))
    .argument(...INPUT)
    .requiredOption(
      '-o, --output <file>',
      'the extension picks the format: .mp4, .mov, .mkv, .webm, .gif, .wav and more; - streams NUT, or Y4M with --preset y4m',
    )
    .option('--preset <name>', "what to deliver, such as source for the footage's own format; see kinora presets")
    .option('--codec <name>', 'the same, by the name of the codec')
    .option(...SIZE)
    .option('--crf <n>', 'quality; lower is better (default: 20, and 30 for AV1 and VP9)')
    .addOption(new Option('--bitrate <rate>', 'an average bit rate in place of a CRF, such as 4M').conflicts('crf'))
    .option('--encoder-preset <name>', "the encoder's speed, from ultrafast to veryslow (default: veryfast)")
    .option('--range <a-b>', 'only from A up to B, such as 10s-20s')
    .option(...ALPHA)
    .addOption(subtitlesOption())
    .addOption(
      new Option('--sidecar <format>', 'also write the subtitles beside the film').choices([
        'srt',
        'vtt',
        'smpte',
        'interop',
      ]),
    )
    .option('--loudness <lufs>', 'normalise the sound by EBU R128, such as to -23 or -14')
    .option('--no-alpha', 'make it black, even in a format that has alpha')
    .option('--ffmpeg <arguments>', 'encode with your own ffmpeg and these output arguments', (text) =>
      parseArgsStringToArgv(text),
    )
    .option('--no-copy', 'encode every frame, even where the source could be copied')
    .option('--no-cache', 'neither reuse nor keep encoded chunks')
    .option(...CACHE_DIR)
    .option('--farm <url>', 'have render nodes encode the chunks, through this Redis; see kinora node')
    .option('--dry-run', 'show what would be copied, reused and encoded, and write nothing')
    .option(...OVERWRITE);
}
