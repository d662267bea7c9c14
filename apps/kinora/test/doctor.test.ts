import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from './harness.js';

const { run, json, write, home } = workspace();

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
