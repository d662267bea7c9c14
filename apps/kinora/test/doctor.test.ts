import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from './harness.js';

const { run, json, write, home, path, env } = workspace();

test('doctor reports versions, codecs, fonts, plug-ins and the cache', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const plugin = join(ROOT, 'examples/plugin.js');
  expect(json('doctor', '--plugin', plugin)).toMatchObject({
    versions: { kinora: version, node: process.versions.node, ffmpeg: expect.stringMatching(/^8\./) },
    codecs: { encoders: expect.arrayContaining(['libx264', 'aac']), decoders: expect.arrayContaining(['hevc']) },
    fonts: { families: expect.arrayContaining(['Kinora Sans']) },
    plugins: [{ name: plugin }],
    cache: { folder: join(home, 'cache/kinora'), chunks: 0, limit: 20e9 },
    problems: [],
  });
});

test('doctor names each part that does not work, and still reports the rest', () => {
  const { status, stdout } = run(['doctor', '--plugin', 'gone.js', '--cache-dir', `${write('file', '')}/cache`]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Encoders +libx264/m);
  expect(stdout).toContain('problem: plug-in gone.js: there is no such file');
  expect(stdout).toMatch(/problem: cache: cannot write to .*file\/cache: a part of the path is not a folder/);
});

test('an installation without its native parts says so', () => {
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), path(`bare/${name}`), { recursive: true });
  mkdirSync(path('bare/node_modules'));
  symlinkSync(join(ROOT, 'node_modules/piscina'), path('bare/node_modules/piscina'));
  const { status, stdout } = spawnSync(process.execPath, [path('bare/dist/kinora.js'), 'doctor', '--json'], { env });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    codecs: null,
    fonts: null,
    problems: [/^libav: .*node-av/, /^fonts: .*canvas/, /^project files: .*libsql/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  });
});
