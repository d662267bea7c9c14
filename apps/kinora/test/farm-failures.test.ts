// Most of the time here is spent waiting for leases to lapse, so the tests run side by side, each on its own farm.
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { eventually, farmWorkspace } from './farm-harness.js';
import { oneTrack } from './harness.js';

const { path, write, start, farm, digest, files } = farmWorkspace();

/** In a node, it stops at the middle of the film for as long as the file `$GATE` is there, and then notes its process. */
const PLUGIN = `import { existsSync, writeFileSync } from 'node:fs';
  const { GATE, BROKEN, NOISE } = process.env;
  export default {
    id: 'test.gate', version: 1, description: 'Waits.', accepts: ['yuv'], timed: true, parameters: {},
    yuv: ({ time }, planes) => {
      if (BROKEN) throw new Error(BROKEN);
      if (GATE && time === 2.4 && existsSync(GATE)) writeFileSync(GATE + '.reached', String(process.pid));
      while (GATE && time === 2.4 && existsSync(GATE)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
      planes[0].samples.fill(16 + Math.round(time * 25));
      if (NOISE) for (const { samples } of planes) process.getBuiltinModule('node:crypto').randomFillSync(samples);
    },
  };`;
const FLAGS = ['--plugin', 'gate.mjs', '--codec', 'ffv1'];
const cut = (width, height, duration) => ({
  kinora: 1,
  ...oneTrack({ width, height, fps: 25 }, [{ color: 'gray', duration, effects: [{ type: 'test.gate' }] }]),
});

beforeAll(async () => {
  write('gate.mjs', PLUGIN);
  write('cut.json', cut(32, 32, '120f'));
  await start(['render', 'cut.json', '-o', 'local.mkv', '--no-cache', '--json', '--threads', '1', ...FLAGS]).result();
});

/** A farm whose render of `name`.mkv is held up at its third chunk. */
async function heldFarm(name, setUp) {
  const held = await farm();
  await setUp?.(held.redis);
  const gate = write(`${name}.gate`, '');
  const node = (nodeName, env = { GATE: gate }) => held.node(nodeName, FLAGS.slice(0, 2), { env });
  const render = () => held.render('cut.json', `${name}.mkv`, ...FLAGS, '--cache-dir', `${name}-cache`);
  const first = await node('first');
  const sender = render();
  await eventually(() => expect(readFileSync(path(`${gate}.reached`), 'utf8')).toBe(String(first.pid)));
  await eventually(() => expect(readdirSync(path(`${name}-cache/chunks`)).length).toBeGreaterThan(2));
  const finished = async (run) => {
    const result = await run.result();
    expect(digest(`${name}.mkv`)).toBe(digest('local.mkv'));
    await held.untilEmpty();
    return result;
  };
  return { ...held, node, render, first, sender, finished, open: () => rmSync(path(gate)) };
}

test.concurrent('another node makes the chunks of one that is killed, and of one that keeps failing', async () => {
  const { node, first, sender, finished } = await heldFarm('killed');
  await node('faulty', { BROKEN: 'out of ink' });
  await sender.says('node faulty refuses this render: its last 3 chunks failed');
  await first.stop('SIGKILL');
  await node('second', {});
  const { nodes } = await finished(sender);
  expect(nodes).toMatchObject([
    { name: 'first', frames: 48 },
    { name: 'second', frames: 72 },
  ]);
});

test.concurrent('a render outlasts a Redis that comes back with old data, and one that loses all', async () => {
  const { redis, first, sender, stopRedis, startRedis, open, finished } = await heldFarm('restart');
  const [old] = await redis.smembers('kinora:rounds');
  await redis.save();
  await stopRedis();
  await Promise.all([sender, first].map((run) => run.says('lost the farm')));
  await startRedis();
  await eventually(async () => expect(await redis.smembers('kinora:rounds')).toEqual([expect.not.stringMatching(old)]));
  await redis.flushall();
  await sender.says('has lost the jobs');
  open();
  expect(await finished(sender)).toMatchObject({ encoded: 120, nodes: [{ name: 'first', frames: 120 }] });
});

test.concurrent('a Redis that evicts keys is warned of, and the jobs that it loses are sent again', async () => {
  const evicting = (redis) => redis.config('SET', 'maxmemory', '1gb', 'maxmemory-policy', 'allkeys-lru');
  const { redis, sender, open, finished } = await heldFarm('evicted', evicting);
  await sender.says('evicts keys when it is full (allkeys-lru)');
  const [queue] = await redis.keys('kinora:*:wait');
  await redis.del(queue);
  await sender.says(/has lost \d of the jobs/);
  await eventually(async () => expect(await redis.llen(queue)).toBeGreaterThan(0));
  await redis.del(queue.replace(/wait$/, await redis.lindex(queue, 0)), queue.replace(/wait$/, 'id'));
  open();
  expect(await finished(sender)).toMatchObject({ encoded: 120 });
});

test.concurrent('jobs that wait long for a node are not taken for lost', async () => {
  const { node, render, redis } = await farm();
  const sender = render('cut.json', 'waited.mkv', ...FLAGS, '--no-cache');
  await eventually(async () => expect(await redis.keys('kinora:*:wait')).toHaveLength(1));
  const looks = async () => Number(/cmdstat_hkeys:calls=(\d+)/.exec(await redis.info('commandstats'))?.[1] ?? 0);
  await eventually(async () => expect(await looks()).toBeGreaterThan(2));
  await node('late', FLAGS.slice(0, 2));
  expect(await sender.result()).toMatchObject({ encoded: 120 });
  expect(sender.stderr).not.toContain('lost');
});

test.concurrent('a cancelled render leaves nothing, and a killed one resumes', async () => {
  const { redis, render, sender, open, finished, untilEmpty } = await heldFarm('resumed');
  const { status, stderr } = await sender.stop('SIGINT');
  expect([status, stderr]).toEqual([1, expect.stringContaining('resumed.mkv was not written')]);
  await untilEmpty();
  expect(files().filter((name) => name === 'resumed.mkv' || name.includes(`-${sender.pid}-`))).toEqual([]);

  const killed = render();
  await eventually(async () => expect(await redis.keys('kinora:*:wait')).toHaveLength(1));
  await killed.stop('SIGKILL');
  open();
  expect(await finished(render())).toMatchObject({ cached: 48, encoded: 72 });
});

test.concurrent('a chunk that keeps failing ends the render with the cause', async () => {
  const { node, render, untilEmpty } = await farm();
  await node('faulty', FLAGS.slice(0, 2), { env: { BROKEN: 'out of ink' } });
  write('short.json', cut(32, 32, '10f'));
  const { status, stdout } = await render('short.json', 'failed.mkv', ...FLAGS, '--no-cache').ended;
  expect(status).toBe(1);
  expect(JSON.parse(stdout).error.message).toMatch(/frames 0 to 9 failed 3 times, last on node faulty: .*out of ink/);
  expect(existsSync(path('failed.mkv'))).toBe(false);
  await untilEmpty();
});

test.concurrent('chunks wait on the node while the sender takes none, so Redis stays small', async () => {
  const { node, render, redis } = await farm();
  write('noise.json', cut(1024, 768, '24f'));
  const sender = render('noise.json', 'noise.mkv', ...FLAGS, '--no-cache');
  const lease = await eventually(
    async () => (await redis.keys('kinora:*:wait'))[0]?.replace(/wait$/, 'lease') ?? expect.fail(),
  );
  sender.signal('SIGSTOP');
  await redis.persist(lease);
  await node('eager', FLAGS.slice(0, 2), { env: { NOISE: '1' } });
  const reports = lease.replace(/lease$/, 'reports');
  const waiting = async () =>
    (await redis.xrangeBuffer(reports, '-', '+')).reduce((sum, [, fields]) => sum + fields[3].length, 0);
  await eventually(async () => expect(await redis.xlen(reports)).toBeGreaterThanOrEqual(32));
  await sleep(1000);
  expect(await waiting()).toBeLessThanOrEqual(2 ** 24);
  sender.signal('SIGCONT');
  expect(await sender.result()).toMatchObject({ encoded: 24 });
  expect(readFileSync(path('noise.mkv')).length).toBeGreaterThan(1.5 * 2 ** 24);
});
