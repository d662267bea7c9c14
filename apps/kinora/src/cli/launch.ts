import type { Notifications } from '@kinora/common';
import { printable, type UiBus } from '@kinora/stage';
import type { CommandResult, ImportOptions } from '@kinora/steam';
import { parseDefinition, loadConfig, type Config } from '../config.js';
import { Lifecycle } from '../runner/lifecycle.js';
import { runSubsystems, type Subsystem } from '../runner/subsystem-runner.js';
import type { Environment } from '../subsystems.js';

/** The process gives these parts to every command. */
export interface Host {
  readonly bus: UiBus<CommandResult>;
  readonly notifications: Notifications;
  readonly interrupt: AbortSignal;
}

/** Every command takes these options, which include the flags that stand for settings. */
export interface CommonOptions extends Partial<Record<Exclude<keyof Config, 'plugins'>, string>>, ImportOptions {
  readonly plugin?: readonly string[];
  readonly json?: boolean;
  readonly verbose?: boolean;
  readonly define?: readonly string[];
}

const FLAGS: Readonly<Partial<Record<keyof Config, string>>> = {
  threads: '--threads',
  crf: '--crf',
  encoderPreset: '--encoder-preset',
  cacheDir: '--cache-dir',
  trace: '--trace',
};

export function configFrom(options: CommonOptions): Config {
  const flags = Object.entries(FLAGS).flatMap(([name, place]) => {
    const text = options[name as 'threads'];
    return text === undefined ? [] : [{ name, text, place }];
  });
  const plugins = { name: 'plugins', text: JSON.stringify(options.plugin ?? []), place: '--plugin' };
  return loadConfig(process.env, [...(options.define ?? []).map(parseDefinition), ...flags, plugins]);
}

/** Runs the subsystem that `makeSubsystem` gives, with all that it needs. */
export function launch(
  host: Host,
  options: CommonOptions,
  makeSubsystem: (environment: Environment) => Subsystem,
): Promise<void> {
  const config = configFrom(options);
  const { notifications, interrupt } = host;
  const lifecycle = new Lifecycle();
  if (options.verbose) {
    lifecycle.observe((event) => {
      notifications.message({ severity: 'info', text: `[${process.uptime().toFixed(3)}s] ${event}` });
    });
  }
  const importing = { fps: options.fps, mediaDir: options.mediaDir };
  return runSubsystems([makeSubsystem({ config, lifecycle, notifications, importing })], lifecycle, interrupt);
}

/** Puts a command's result on standard output: `data` under `--json`, and otherwise `lines`. */
export function print(options: CommonOptions, data: object, lines: () => readonly string[] = () => []): void {
  const text = options.json ? JSON.stringify(data) : printable(lines().join('\n'));
  if (text) process.stdout.write(`${text}\n`);
}
