import { invalid, KinoraError } from '@kinora/common';
import {
  convert,
  cutFileJsonSchema,
  loadEditing,
  openInput,
  parseJson,
  SourceText,
  textLines,
  type Dispatcher,
} from '@kinora/steam';
import { editingSession, engineSubsystem, scriptSubsystem } from '../subsystems.js';
import { launch, print, type CommonOptions, type Host } from './launch.js';
import { table } from './reports.js';

function withSession(
  host: Host,
  path: string | undefined,
  mode: 'create' | 'existing',
  options: CommonOptions,
  work: (dispatcher: Dispatcher, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  return launch(host, options, (environment) => {
    const session = editingSession(environment, engineSubsystem(environment, 0), path, mode);
    return scriptSubsystem([session], ({ use, signal }) => work(use(session), signal));
  });
}

export function edit(host: Host, path: string | undefined, options: CommonOptions): Promise<void> {
  return withSession(host, path, 'create', options, async (dispatcher, signal) => {
    host.bus.connect((command) => dispatcher.execute(command));
    if (path === undefined)
      host.notifications.message({ severity: 'warning', text: 'without --session PROJECT, these edits are not kept' });
    for await (const { number, text } of textLines(process.stdin, 'stdin', signal)) {
      let answer: object;
      try {
        answer = { ok: true, ...(await host.bus.act(parseJson(new SourceText('stdin', text(), number)).value)) };
      } catch (thrown) {
        const { code, message } = KinoraError.from(thrown);
        answer = { ok: false, error: { code, message } };
      }
      await new Promise((resolve) => process.stdout.write(`${JSON.stringify(answer)}\n`, resolve));
    }
  });
}

export async function headless(
  host: Host,
  options: CommonOptions & { session?: string; script?: string },
): Promise<void> {
  const { session, script } = options;
  if (script === undefined) return edit(host, session, options);
  const { runScript } = await import('./script.js');
  return launch(host, options, (environment) =>
    scriptSubsystem([], ({ signal }) => runScript(script, session, environment, signal)),
  );
}

function runHistoryCommand(host: Host, path: string, options: CommonOptions, command: object): Promise<void> {
  return withSession(host, path, 'existing', options, async (dispatcher) => {
    const { seq } = await dispatcher.execute(command);
    print(options, { ok: true, seq }, () => [dispatcher.history.steps[seq - 1]?.title ?? '']);
  });
}

export function undo(host: Host, path: string, options: CommonOptions & { step?: string }): Promise<void> {
  const { step } = options;
  if (step !== undefined && !/^\d{1,15}$/.test(step))
    throw invalid('usage', `--step takes a number from kinora log, found "${step}"`);
  return runHistoryCommand(host, path, options, { cmd: 'undo', seq: step === undefined ? undefined : Number(step) });
}

export function redo(host: Host, path: string, options: CommonOptions): Promise<void> {
  return runHistoryCommand(host, path, options, { cmd: 'redo' });
}

export async function log(host: Host, path: string, options: CommonOptions): Promise<void> {
  const steps = (await loadEditing()).readLog(path, host.notifications);
  const rows = steps.map(({ seq, time, title, undone }) => [
    seq,
    `${time.slice(0, 19)}Z`,
    undone ? `${title} (undone)` : title,
  ]);
  print(options, { steps }, () => table(rows));
}

export function merge(
  host: Host,
  ours: string,
  options: CommonOptions & { ours?: boolean; theirs?: boolean },
  theirs: string,
): Promise<void> {
  return withSession(host, ours, 'existing', options, async (dispatcher) => {
    const side = options.ours ? 'ours' : options.theirs ? 'theirs' : undefined;
    const result = await (await loadEditing()).mergeInto(dispatcher, theirs, side);
    const conflicts = result.conflicts.map(({ object, message }) => `${object}: ${message}`);
    if (!result.merged) {
      const advice = 'Nothing was merged. Add --ours or --theirs to say whose version of these to keep.';
      const error = new KinoraError(
        'state',
        'conflict',
        [`${ours} and ${theirs} conflict:`, ...conflicts, advice].join('\n'),
      );
      throw Object.assign(error, { details: { conflicts: result.conflicts } });
    }
    const { name } = dispatcher.input;
    const outcome =
      result.changes + conflicts.length === 0
        ? `${name} already has all of ${theirs}`
        : `${name}: merged as step ${result.seq}; objects changed: ${result.changes}`;
    print(options, { seq: result.seq, changes: result.changes, conflicts: result.conflicts }, () => [
      ...conflicts.map((text) => `kept ${side ?? ''} for ${text}`),
      outcome,
    ]);
  });
}

export function convertInput(
  host: Host,
  path: string,
  options: CommonOptions & { output: string; overwrite?: boolean },
): Promise<void> {
  return launch(host, options, (environment) => {
    const engine = engineSubsystem(environment);
    return scriptSubsystem([engine], async ({ use, signal }) => {
      await convert(
        await openInput(path, use(engine).library, signal, environment.importing),
        options.output,
        options.overwrite ?? false,
        host.notifications,
      );
      print(options, { output: options.output });
    });
  });
}

export function schema(): Promise<void> {
  process.stdout.write(`${JSON.stringify(cutFileJsonSchema(), null, 2)}\n`);
  return Promise.resolve();
}
