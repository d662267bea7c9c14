#!/usr/bin/env node
import { inspect } from 'node:util';
import { cancellation, fileError, invalid, KinoraError, systemCode } from '@kinora/common';
import { notificationFacade, TerminalView, UiBus } from '@kinora/stage';
import type { CommandResult } from '@kinora/steam';
import { CommanderError } from 'commander';
import { makeProgram } from './cli/program.js';

const bus = new UiBus<CommandResult>();
new TerminalView(bus, process.stderr);
const notifications = notificationFacade(bus);
const interrupt = new AbortController();

/** Under pnpm one Ctrl-C arrives twice. A later one means that the user will not wait for a clean stop. */
const FORCE_QUIT_AFTER_MS = 1000;
let interruptedAt = Infinity;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    if (performance.now() - interruptedAt > FORCE_QUIT_AFTER_MS) process.kill(process.pid, 'SIGKILL');
    interruptedAt = Math.min(interruptedAt, performance.now());
    interrupt.abort(cancellation(`interrupted by ${signal}`));
  });
}
// A reader that has seen enough, such as `head`, is no failure. Nor is a terminal that has gone.
process.stdout.on('error', (error) => {
  if (systemCode(error) !== 'EPIPE') fail(fileError('cannot write to standard output', error));
});
process.stderr.on('error', () => undefined);

const program = makeProgram({ bus, notifications, interrupt: interrupt.signal });

/** Tells whether standard output carries a film, which nothing else may get into. */
const isStreaming = (): boolean => program.commands.some((command) => command.opts().output === '-');

/** An error may quote an argument, and that may be a farm's URL with its password. */
const secrets = process.argv.flatMap((word) => /rediss?:\/*(.+@)/is.exec(word)?.[1] ?? []);
const withoutPassword = (text: string): string =>
  secrets.reduce((rest, secret) => rest.replaceAll(secret, '***@'), text);

function fail(error: KinoraError): void {
  const { verbose, json } = program.opts<{ verbose?: boolean; json?: boolean }>();
  const { code, details } = error;
  const message = withoutPassword(error.message);
  const text = verbose ? `${message}\n${withoutPassword(inspect(error, { depth: 5 }))}` : message;
  notifications.message({ severity: 'error', text });
  const stream = isStreaming() ? process.stderr : process.stdout;
  if (json && stream.writable) stream.write(`${JSON.stringify({ error: { code, message }, ...details })}\n`);
  process.exitCode = error.class === 'invalid' || error.class === 'config' ? 2 : 1;
}

// Any user of the machine can list a process's arguments.
if (secrets.length > 0) process.title = ['kinora', ...process.argv.slice(2).map(withoutPassword)].join(' ');

try {
  // `pnpm start -- ARGS` passes the dashes on, so they are skipped here.
  await program.parseAsync(process.argv.slice(process.argv[2] === '--' ? 3 : 2), { from: 'user' });
} catch (thrown) {
  if (!(thrown instanceof CommanderError)) fail(KinoraError.from(thrown));
  else if (thrown.exitCode !== 0)
    fail(invalid('usage', `${thrown.message.replace(/^error: /, '').replace('\n', ' ')}; see kinora --help`));
}
// A reader that has stopped reading would hold up the last write for ever.
if (process.exitCode && isStreaming()) process.stderr.write('', () => process.exit());
// A script that failed or was interrupted may have left timers behind.
if (process.exitCode && program.opts().script)
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
