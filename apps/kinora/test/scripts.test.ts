import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { decodingErrors, readSound, readStreams } from '@kinora/tools/test-media';
import { Ajv } from 'ajv';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, untilOutput, workspace } from './harness.js';

const { folder, env, path, run, json, write, start, files } = workspace();
const script = (name, text, ...args) => run(['--headless', '--script', write(name, text), ...args]);
const node = (...args) => spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });

let demo;
beforeAll(() => {
  demo = run(['demo', '.', '--json'], { env: { PATH: '' } });
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
});

test('the demo makes its own footage and renders it, with no other program to call', () => {
  expect(demo.status, demo.stderr).toBe(0);
  const film = path('demo.mp4');
  const { frames, copied, cached, encoded } = JSON.parse(demo.stdout);
  expect([Number(readStreams(film)[0].nb_frames), copied + cached + encoded]).toEqual([frames, frames]);
  expect(decodingErrors(film)).toBe('');
  expect(readSound(film).some((sample) => sample > 0.1)).toBe(true);
  expect(json('inspect', 'cut.yaml').problems).toEqual([]);
});

test('a script runs from a folder in which Kinora is not installed', () => {
  expect(run(['--headless', '--script', 'first-cut.ts'])).toMatchObject({ status: 0, stdout: '105 frames\n' });
  expect(readStreams(path('first-cut.mp4'))[0].nb_frames).toBe('105');
});

test('a default export gets the session, and its batch is one step', () => {
  json('convert', 'cut.yaml', '-o', 'film.kinora');
  const lengths = () =>
    json('inspect', 'film.kinora')
      .clips.slice(0, 2)
      .map(({ frames }) => frames);
  expect(run(['--headless', '--session', 'film.kinora', '--script', 'tighten.ts'])).toMatchObject({
    status: 0,
    stdout: '2 shots trimmed\n',
  });
  expect(lengths()).toEqual([90, 90]);
  json('undo', 'film.kinora');
  expect([lengths(), files().filter((name) => name.endsWith('.lock'))]).toEqual([[120, 180], []]);
});

test('a watcher gets a diff that fills it, then one for each step, also in work that the script does not await', () => {
  const { stdout } = script(
    'watch.js',
    `import { open } from 'kinora';
    open().then(async (film) => {
      film.watch(({ seq, changes }) => console.log(seq, changes.map(({ op, table }) => op + ' ' + table).join()));
      await new Promise((resolve) => setTimeout(resolve, 100));
      await film.edit({ cmd: 'label.add', label: { at: 1 } });
      await film.undo();
    });`,
  );
  expect(stdout).toBe(
    '0 insert sequences,insert timelines,insert buses,insert buses\n1 insert labels\n2 delete labels\n',
  );
});

test.each([
  [
    "import { open } from 'kinora';\nconst film = await open();\nawait film.edit({ cmd: 'clip.remove', id: 'x' });",
    2,
    /failing\.ts(:3)?: clip.remove: id: there is no clip "x"/,
  ],
  ['setInterval(() => {}, 1000);\nconst n: number = 1;\nthrow new Error(`no ${n}`);', 1, /failing\.ts:3: no 1/],
  ["setTimeout(() => { throw new Error('late'); });", 1, /failing\.ts:1: late/],
  ['const = ;', 2, /failing\.ts.*Unexpected token/],
])('the script %j fails with one message', (text, status, message) => {
  const result = script('failing.ts', text);
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test("Ctrl-C ends a script's render, and closes its project", async () => {
  const before = [...files(), 'long.js', 'long.kinora'].sort();
  write(
    'long.js',
    `export default async (film) => {
    await film.edit({ cmd: 'clip.add', track: 'v', clip: { color: 'red', duration: '10:00:00' } });
    setTimeout(() => console.log('rendering'), 500);
    await film.render('long.mp4');
  };`,
  );
  const child = start(['--headless', '--session', 'long.kinora', '--script', 'long.js']);
  await untilOutput(child.stdout, /rendering/);
  child.kill('SIGINT');
  expect([(await once(child, 'close'))[0], files()]).toEqual([1, before]);
});

describe('as a package', () => {
  beforeAll(() => {
    mkdirSync(path('node_modules'));
    symlinkSync(ROOT, path('node_modules/kinora'));
    write('package.json', { type: 'module' });
  });

  test('it is the same API in plain Node', () => {
    expect(node('versions.js')).toMatchObject({ status: 0, stderr: '' });
    expect(readStreams(path('phone.mp4'))[0]).toMatchObject({ width: 360, height: 640, nb_frames: '60' });
    expect(readSound(path('music.wav')).some((sample) => sample > 0.1)).toBe(true);
  });

  test('it exports little, and lets a program end without closing', () => {
    const program =
      "import * as all from 'kinora'; const film = await all.open('film.kinora'); console.log(Object.keys(all).join(), film.log().length);";
    expect(node(write('exports.js', program))).toMatchObject({ status: 0, stdout: 'KinoraError,open 2\n' });
    expect(files().filter((name) => name.endsWith('.lock'))).toEqual([]);
  });

  test('its types take the examples, and catch a mistyped command', () => {
    write(
      'wrong.ts',
      "import { open } from 'kinora';\nawait (await open()).edit({ cmd: 'clip.slip', id: 'a', bye: '1f' });",
    );
    const options = '--noEmit --strict --checkJs --module nodenext --target es2022'.split(' ');
    const { stdout } = node(
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      ...options,
      'first-cut.ts',
      'tighten.ts',
      'versions.js',
      'wrong.ts',
    );
    expect(stdout).toMatch(/^wrong\.ts\(2,\d+\): error .*'bye'.*\n$/);
  });
});

test('the JSON Schema takes what Kinora writes, and refuses a mistyped field', () => {
  const schema = JSON.parse(run(['schema']).stdout);
  expect(schema).toEqual(JSON.parse(readFileSync(join(ROOT, 'dist/cut.schema.json'), 'utf8')));
  const validate = new Ajv({ strict: false }).compile(schema);
  expect(
    validate(JSON.parse(readFileSync(join(ROOT, 'packages/steam/test/fixtures/format-1.json'), 'utf8'))),
    JSON.stringify(validate.errors),
  ).toBe(true);
  expect(validate({ tracks: [{ tracks: [{ clips: [{ src: 'a', duraton: 1 }] }] }] })).toBe(false);
});
