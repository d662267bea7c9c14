import { once } from 'node:events';
import { accessSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileError, KinoraError, messageOf } from '@kinora/common';
import { createJiti } from 'jiti';
import * as api from '../api/index.js';
import { scriptHost, type ScriptHost } from '../api/open.js';
import type { Environment } from '../subsystems.js';

/** Makes the error for a failed script. It names the script's line if the stack has that. */
function scriptFailure(thrown: unknown, script: string, path: string): KinoraError {
  const line = thrown instanceof Error ? thrown.stack?.split(`${path}:`)[1]?.match(/^\d+/)?.[0] : undefined;
  const place = line === undefined ? script : `${script}:${line}`;
  if (thrown instanceof KinoraError) return thrown.at(place);
  const unreadable = messageOf(thrown).startsWith('ParseError');
  return new KinoraError(
    unreadable ? 'invalid' : 'state',
    'script-failed',
    `${place}: ${messageOf(thrown).trim()}`,
    thrown,
  );
}

/**
 * Runs a TypeScript or JavaScript file, in which 'kinora' is this very program. If its default export is a function,
 * that is called with the session. It ends as a Node program does: when it has nothing left to wait for.
 */
export async function runScript(
  script: string,
  session: string | undefined,
  environment: Environment,
  signal: AbortSignal,
): Promise<void> {
  const path = resolve(script);
  try {
    accessSync(path);
  } catch (thrown) {
    throw fileError(`cannot read ${script}`, thrown);
  }
  const ending = new AbortController();
  const host: ScriptHost = { ...environment, signal: AbortSignal.any([signal, ending.signal]), runs: [] };
  const jiti = createJiti(path, { virtualModules: { kinora: api }, fsCache: false, interopDefault: false });
  const main = async (): Promise<void> => {
    const project = session === undefined ? undefined : await api.open(session);
    const { default: entry } = await jiti.import<{ default?: unknown }>(path);
    if (typeof entry === 'function') await (entry as (project: api.Project) => unknown)(project ?? (await api.open()));
  };
  const events = { signal: ending.signal };
  try {
    await Promise.race([
      scriptHost.run(host, main).then(() => once(process, 'beforeExit', events)),
      once(process, 'uncaughtException', events).then(([thrown]) => Promise.reject(thrown as Error)),
      once(signal, 'abort', events),
    ]);
  } catch (thrown) {
    if (!signal.aborted) throw scriptFailure(thrown, script, path);
  } finally {
    ending.abort();
    await Promise.all(host.runs);
  }
}
