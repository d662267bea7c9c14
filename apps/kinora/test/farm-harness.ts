// Real Redis servers on loopback, and real node processes.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { freePort, startRedis } from '@kinora/tools/redis-server';
import { Redis } from 'ioredis';
import { afterAll, expect, vi } from 'vitest';
import { COMMAND, workspace } from './harness.js';

export const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 50 });

export function farmWorkspace() {
  const space = workspace();
  const cleanUps = [];
  afterAll(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });

  function start(args, { command = COMMAND, env } = {}) {
    const child = spawn(command[0], [command[1], ...args], { cwd: space.folder, env: { ...space.env, ...env } });
    const closed = once(child, 'close');
    const run = {
      pid: child.pid,
      stdout: '',
      stderr: '',
      signal: (name) => child.kill(name),
      says: (text) => eventually(() => expect(run.stderr).toMatch(text)),
      ended: closed.then(([status]) => ({ status, stdout: run.stdout, stderr: run.stderr })),
      stop: (name = 'SIGTERM') => (child.kill(name), run.ended),
      /** What it prints under `--json`, once it has succeeded. */
      result: async () => {
        expect((await run.ended).status, run.stderr).toBe(0);
        return JSON.parse(run.stdout);
      },
    };
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (run[stream] += data));
    cleanUps.push(() => run.stop('SIGKILL'));
    return run;
  }

  async function node(url, name, args = [], options = {}) {
    const run = start(['node', '--farm', url, '--name', name, '--threads', '1', ...args], options);
    await run.says('is ready');
    return run;
  }

  /** Each test that calls it has a farm to itself. */
  async function farm() {
    const port = await freePort();
    const url = `redis://127.0.0.1:${port}`;
    const data = ['--dbfilename', `${port}.rdb`];
    let stop = await startRedis(space.home, port, data);
    const redis = new Redis({ host: '127.0.0.1', port, maxRetriesPerRequest: null }).on('error', () => undefined);
    cleanUps.push(() => (redis.disconnect(), stop()));
    return {
      url,
      redis,
      node: (...args) => node(url, ...args),
      render: (cut, output, ...args) =>
        start(['render', cut, '-o', output, '--farm', url, '--json', '--threads', '1', ...args]),
      stopRedis: () => stop(),
      startRedis: async () => void (stop = await startRedis(space.home, port, data)),
      untilEmpty: () => eventually(async () => expect(await redis.keys('*')).toEqual([])),
    };
  }

  const digest = (name) =>
    createHash('sha256')
      .update(readFileSync(space.path(name)))
      .digest('hex');
  return { ...space, start, node, farm, digest, cleanUps };
}
