import { execFileSync } from 'node:child_process';
import { appendFileSync, copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { freePort, startRedis } from '@kinora/tools/redis-server';
import { ffmpeg, makeNumberedVideo, readNumbers, words } from '@kinora/tools/test-media';
import { Queue } from 'bullmq';
import { beforeAll, expect, test } from 'vitest';
import { eventually, farmWorkspace } from './farm-harness.js';
import { oneTrack, ROOT } from './harness.js';

const { path, write, start, node, farm, digest, home, cleanUps } = farmWorkspace();
const timeline = { width: 160, height: 96, fps: 25 };
const PLUGIN = join(ROOT, 'examples/plugin.js');

/** Renders without the farm, and checks on the way that this loads no Redis client. */
async function local(...args) {
  const spy = `import { appendFileSync, readFileSync } from 'node:fs';
    export function load(url, context, next) {
      if (url.startsWith('file:')) appendFileSync('loaded.txt', readFileSync(new URL(url)));
      return next(url, context);
    }`;
  const env = { NODE_OPTIONS: `--no-warnings --experimental-loader ./${write('spy.mjs', spy)}` };
  const result = await start(['render', ...args, '--no-cache', '--json', '--threads', '1'], { env }).result();
  const loaded = readFileSync(path('loaded.txt'), 'utf8');
  expect(['FilmSlot', 'ioredis', 'bullmq'].map((word) => loaded.includes(word))).toEqual([true, false, false]);
  return result;
}

beforeAll(() => {
  mkdirSync(path('media'));
  makeNumberedVideo(path('media/A.mp4'), {
    frames: 200,
    args: words`-f lavfi -i sine=440:d=8 -g 25 -preset ultrafast`,
  });
  ffmpeg(words`-i ${path('media/A.mp4')} -frames:v 4 ${path('media/%d.png')}`);
  copyFileSync(createRequire(ROOT + '/').resolve('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf'), path('media/serif.ttf'));
});

test('a farm gives the bytes of a local render, and gets only what is neither copied nor cached', async () => {
  const { url, node, render, untilEmpty } = await farm();
  const turning = { type: 'transform', rotation: [0, 30].map((value) => ({ at: `${value}f`, value })) };
  const story = [
    { src: 'media/A.mp4', duration: '150f' },
    { src: 'media/A.mp4', duration: '40f', transition: { duration: '10f' }, effects: [turning] },
    { src: 'media/A.mp4', duration: '100f', effects: [{ type: 'example.duotone' }, { type: 'blur', radius: 1 }] },
    { src: 'media/%d.png', duration: '3f' },
  ];
  const titles = [
    { text: 'Own', at: '200f', duration: '5f', style: { font: 'media/serif.ttf' } },
    { text: 'Installed', duration: '5f', style: { font: 'serif' }, opacity: 0.5 },
  ];
  write('rich.json', { kinora: 1, timeline, tracks: [{ clips: story }, { clips: titles }] });
  const flags = ['--plugin', PLUGIN, '--cache-dir', 'rich-cache'];

  const first = render('rich.json', 'farm.mp4', ...flags);
  await first.says(`no node is present at ${url}`);
  const worker = await node('one', ['--plugin', PLUGIN]);
  const { copied, encoded, nodes } = await first.result();
  expect(await local('rich.json', '-o', 'local.mp4', '--plugin', PLUGIN)).toMatchObject({ copied, encoded });
  expect(digest('farm.mp4')).toBe(digest('local.mp4'));
  expect(readNumbers(path('farm.mp4')).slice(0, 140)).toEqual([...Array(140).keys()]);
  expect(copied).toBeGreaterThan(100);
  expect(nodes).toMatchObject([{ name: 'one', frames: encoded }]);
  expect(first.stderr).toContain(`Frames by node: one ${encoded}`);

  const again = await render('rich.json', 'again.mp4', ...flags).result();
  expect(again).toMatchObject({ copied, cached: encoded, encoded: 0, nodes: [] });

  const hdr = words`-c:v libx265 -pix_fmt yuv420p10le -color_trc smpte2084 -x265-params log-level=none:max-cll=900,200`;
  makeNumberedVideo(path('media/hdr.mp4'), { frames: 4, args: hdr });
  write('hdr.json', { kinora: 1, tracks: [{ clips: [{ src: 'media/hdr.mp4', opacity: 0.9 }] }] });
  await render('hdr.json', 'farm-hdr.mp4', '--preset', 'source').result();
  await local('hdr.json', '-o', 'local-hdr.mp4', '--preset', 'source');
  expect(digest('farm-hdr.mp4')).toBe(digest('local-hdr.mp4'));
  await untilEmpty();
  expect((await worker.stop()).status).toBe(0);
});

test('a node that would give other bytes, or may not read the media, refuses and says why', async () => {
  const { node, render, untilEmpty } = await farm();
  // Too large for a sample to cover, and most of it is never decoded.
  const original = Buffer.concat([readFileSync(path('media/A.mp4')), Buffer.from('\0\0\0\0free'), Buffer.alloc(12e6)]);
  const changed = Buffer.from(original).fill(1, original.length - 200_000, original.length - 199_999);
  for (const [folder, bytes] of Object.entries({ here: original, copy: original, changed, linked: undefined })) {
    mkdirSync(path(folder));
    if (bytes) write(`${folder}/B.mp4`, bytes);
    else symlinkSync(path('here/B.mp4'), path(`${folder}/B.mp4`));
  }
  const clip = { src: 'here/B.mp4', duration: '10f', effects: [{ type: 'example.duotone' }] };
  const title = { text: 'Hello', duration: '10f', style: { font: 'serif' } };
  write('picky.json', { kinora: 1, timeline, tracks: [{ clips: [clip] }, { clips: [title] }] });

  cpSync(join(ROOT, 'dist'), join(home, 'other/dist'), { recursive: true });
  copyFileSync(join(ROOT, 'package.json'), join(home, 'other/package.json'));
  symlinkSync(join(ROOT, 'node_modules'), join(home, 'other/node_modules'));
  appendFileSync(join(home, 'other/dist/worker.js'), '// changed');
  cpSync(path('media/serif.ttf'), join(home, 'fonts/.fonts/extra.ttf'));
  write('other.mjs', `${readFileSync(PLUGIN, 'utf8')} // changed`);
  const seeing = (folder) => ['--plugin', PLUGIN, '--map', `${path('here')}=${folder}`];
  const refusing = await Promise.all([
    node('build', seeing('copy'), { command: [process.execPath, join(home, 'other/dist/kinora.js')] }),
    node('fonts', seeing('copy'), { env: { HOME: join(home, 'fonts') } }),
    node('plugin', ['--plugin', 'other.mjs']),
    node('changed', seeing('changed')),
    node('linked', seeing('linked')),
  ]);
  const refused = await render('picky.json', 'picky.mp4', '--plugin', PLUGIN, '--no-cache').ended;
  expect(refused.status).toBe(1);
  const { code, message } = JSON.parse(refused.stdout).error;
  expect(code).toBe('farm-refused');
  expect(message).toContain('build: it has another build');
  expect(message).toContain('fonts: it has other fonts');
  expect(message).toContain('plugin: it lacks the plug-in of example.duotone@1');
  expect(message).toMatch(/changed: its .*changed\/B.mp4 is not the same file as the render's here\/B.mp4/);
  expect(message).toMatch(/linked: .*linked\/B.mp4 lies outside its media roots/);
  for (const refuser of refusing) expect(refuser.stderr).toContain('this node refuses render');
  expect(existsSync(path('picky.mp4'))).toBe(false);

  await Promise.all(refusing.splice(1).map((refuser) => refuser.stop()));
  refusing.push(await node('copy', seeing('copy')));
  const { nodes } = await render('picky.json', 'picky.mp4', '--plugin', PLUGIN, '--no-cache').result();
  expect(nodes).toMatchObject([{ name: 'copy', frames: 10 }]);
  await untilEmpty();
  await Promise.all(refusing.map((refuser) => refuser.stop()));
});

test('a node takes the job of every codec, and no job that names a file to write, a module or another task', async () => {
  const { node, render, redis } = await farm();
  write('plain.json', {
    kinora: 1,
    ...oneTrack({ ...timeline, width: 256, height: 128 }, [{ color: 'red', duration: '1f' }]),
  });
  const sender = render('plain.json', 'plain.mp4', '--no-cache');
  await sender.says('no node is present');
  const [round] = await redis.smembers('kinora:rounds');
  const queue = new Queue(round, { connection: redis, prefix: 'kinora', skipMetasUpdate: true });
  const { data } = await eventually(async () => (await queue.getWaiting())[0] ?? expect.fail());

  const { VIDEO_CODECS, chooseCoding } =
    await import('../../../packages/steam/dist/player/export/delivery/video-codecs.js');
  const { checkedJob } = await import('../../../packages/vault/dist/farm/job-schema.js');
  for (const [name, { crf }] of Object.entries(VIDEO_CODECS)) {
    for (const quality of crf ? [{}, { bitrate: 1e6 }] : [{}]) {
      const { settings } = chooseCoding(name, quality, { size: data.run.type, depth: 8, alpha: false });
      expect(checkedJob({ ...data, settings }).settings).toEqual(settings);
    }
  }

  const withOptions = (options) => ({ ...data, settings: { ...data.settings, options } });
  const [stretch] = data.run.stretches;
  const bad = {
    'settings.options.x264-params is missing or wrong': withOptions({ 'x264-params': `dump-yuv=${path('dump')}` }),
    'settings.options.stats is unknown': withOptions({ stats: path('dump') }),
    'chunk is unknown': { ...data, chunk: { path: path('dump') } },
    'key is missing or wrong': { ...data, key: '../dump' },
    'graph.kind is missing or wrong': {
      ...data,
      run: { ...data.run, stretches: [{ ...stretch, graph: { kind: 'module', path: PLUGIN } }] },
    },
    'it is missing or wrong': 'mux',
  };
  for (const job of Object.values(bad)) await queue.add('foreign', job, { lifo: true });
  await queue.close();
  const worker = await node('careful');
  expect(await sender.result()).toMatchObject({ encoded: 1 });
  for (const cause of Object.keys(bad)) expect(worker.stderr).toContain(cause);
  expect(existsSync(path('dump'))).toBe(false);
  await worker.stop();
});

test('a password and TLS work, and the password is never shown', async () => {
  const port = await freePort();
  const closed = await freePort();
  const key = path('key.pem');
  const certificate = path('cert.pem');
  const request = words`req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=farm
    -addext subjectAltName=IP:127.0.0.1 -keyout ${key} -out ${certificate}`;
  execFileSync('openssl', request, { stdio: 'ignore' });
  const settings = words`--port 0 --tls-port ${port} --tls-cert-file ${certificate} --tls-key-file ${key}
    --tls-auth-clients no --requirepass s3cret/@#`;
  cleanUps.push(await startRedis(home, port, settings));
  const url = `rediss://default:s3cret%2F%40%23@127.0.0.1:${port}/2`;
  const trusting = { env: { NODE_EXTRA_CA_CERTS: certificate } };
  const worker = await node(url, 'safe', ['--verbose'], trusting);
  expect(readFileSync(`/proc/${worker.pid}/cmdline`, 'utf8')).not.toContain('s3cret');

  const cases = [
    [
      ['render', 'media/1.png', '-o', 'safe.mp4', '--range', '0-2f', '--threads', '1', '--farm', url],
      trusting,
      0,
      'safe 2',
    ],
    [['node', '--farm', url], {}, 1, 'self-signed certificate'],
    [['node', '--farm', url.replace('%23', '')], trusting, 2, 'the user or the password is wrong'],
    [['node', '--farm', `redis://:s3cret@127.0.0.1:${closed}`], {}, 1, `reach the farm at redis://127.0.0.1:${closed}`],
    [['node', '--farm', decodeURIComponent(url)], {}, 2, '--farm takes redis://HOST:PORT'],
    [['presets', `--farm=${url}`], {}, 2, 'unknown option'],
  ];
  for (const [args, options, expected, text] of cases) {
    const { status, stdout, stderr } = await start([...args, '--verbose', '--json'], options).ended;
    expect([status, stderr]).toEqual([expected, expect.stringContaining(text)]);
    expect(stdout + stderr).not.toContain('s3cret');
  }
  expect((await worker.stop()).stderr).not.toContain('s3cret');
});
