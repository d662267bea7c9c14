// The commands that edit a project, and what kills and full disks do to it.
import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { makeNumberedVideo, readNumbers, seededRandom } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { untilOutput, workspace } from './harness.js';

const { path, run, json, write, edit, files, start } = workspace({ threads: 1 });
beforeAll(() => void makeNumberedVideo(path('A.mp4'), { frames: 100 }));

const add = (id, more = { color: 'red', duration: '1f' }) => ({
  cmd: 'clip.add',
  track: 'story',
  clip: { id, ...more },
});
const shot = (id, more) => add(id, { src: 'A.mp4', in: '1s', duration: '3f', ...more });
const idsIn = (project) => json('inspect', project).clips.map(({ id }) => id);

test('edit answers each line, goes on after a refusal, and leaves one whole file', () => {
  const before = files();
  const lines = [
    shot('c9', { duration: '30f' }),
    { cmd: 'clip.set', id: 'c9', set: { duration: '2f' } },
    '{oops',
    { cmd: 'clip.remove', id: 'c8' },
    '',
    { cmd: 'clip.remove', id: 'c9' },
    { cmd: 'undo' },
  ];
  expect(edit('first.kinora', lines)).toEqual([
    { ok: true, seq: 1, id: 'c9' },
    { ok: true, seq: 2 },
    { ok: false, error: { code: 'syntax', message: expect.stringContaining('stdin:3:2') } },
    { ok: false, error: { code: 'unknown-id', message: expect.stringContaining('did you mean "c9"') } },
    { ok: true, seq: 3 },
    { ok: true, seq: 4 },
  ]);
  expect(files()).toEqual([...before, 'first.kinora'].sort());
  expect(json('inspect', 'first.kinora').timeline).toMatchObject({ width: 160, height: 96, fps: 25 });
  json('render', 'first.kinora', '-o', 'first.y4m');
  expect(readNumbers(path('first.y4m'))).toEqual([25, 26]);
});

test('edit reads UTF-8 and UTF-16, and refuses a line in a code page', () => {
  const line = (id) => `${JSON.stringify(add(id))}\r\n`;
  const answersTo = (input) => edit('encodings.kinora', [], { input });
  expect(answersTo(Buffer.from(`\ufeff${line('é🎬')}\r\n${line('ü')}`, 'utf16le'))).toMatchObject([
    { id: 'é🎬' },
    { id: 'ü' },
  ]);
  expect(answersTo(Buffer.from(line('ö'), 'utf16le').swap16())).toMatchObject([{ id: 'ö' }]);
  expect(
    answersTo(Buffer.concat([Buffer.from(`\ufeff${line('à')}`), Buffer.from(line('ß') + line('z'), 'latin1')])),
  ).toMatchObject([
    { id: 'à' },
    { ok: false, error: { code: 'bad-encoding', message: expect.stringContaining('stdin:2') } },
    { id: 'z' },
  ]);
});

test('undo, redo and the log work across runs', () => {
  edit(
    'history.kinora',
    ['a', 'b', 'c'].map((id) => add(id)),
  );
  json('undo', 'history.kinora');
  json('undo', 'history.kinora');
  expect(run(['redo', 'history.kinora']).stdout).toBe('redo step 2 (clip.add b)\n');
  expect(idsIn('history.kinora')).toEqual(['a', 'b']);
  expect(run(['undo', 'history.kinora', '--step', '1'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('step 2 (clip.add b) depends on it'),
  });
  expect(json('log', 'history.kinora').steps.map(({ seq, kind, undone }) => `${seq} ${kind} ${undone}`)).toEqual([
    '1 edit false',
    '2 edit false',
    '3 edit true',
    '4 undo false',
    '5 undo false',
    '6 redo false',
  ]);
  expect(run(['log', 'history.kinora']).stdout).toMatch(/^3 +\S+Z +clip.add c \(undone\)$/m);
});

test('--headless reads commands as edit does', () => {
  const { stdout } = run(['--headless', '--session', 'headless.kinora'], {
    input: `\ufeff${JSON.stringify(add('a'))}\r\n`,
  });
  expect([JSON.parse(stdout), idsIn('headless.kinora')]).toEqual([{ ok: true, seq: 1, id: 'a' }, ['a']]);
});

test('while a project is open, a second writer is refused and a reader sees each acknowledged edit', async () => {
  const writer = start(['edit', 'shared.kinora']);
  writer.stdin.write(`${JSON.stringify(shot('a'))}\n`);
  await untilOutput(writer.stdout, /\n/);
  for (const args of [
    ['edit', 'shared.kinora'],
    ['undo', 'shared.kinora'],
    ['convert', 'A.mp4', '-o', 'shared.kinora', '--overwrite'],
  ]) {
    expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('shared.kinora is locked') });
  }
  expect(json('render', 'shared.kinora', '-o', 'shared.y4m').frames).toBe(3);
  writer.kill('SIGTERM');
  await once(writer, 'close');
  expect([edit('shared.kinora', [add('b')]), files().filter((name) => name.includes('.lock'))]).toMatchObject([
    [{ seq: 2 }],
    [],
  ]);
});

const KILLS = process.env.KINORA_TEST_ALL ? 200 : 60;

test(`${KILLS} kills at random moments lose no acknowledged edit`, async () => {
  const random = seededRandom(1);
  const acknowledged = [];
  for (let round = 0; round < KILLS; round++) {
    const child = start(['edit', 'killed.kinora']);
    child.stdin.on('error', () => {});
    // Long names make snapshots due, so that some kills fall within one.
    const sent = Array.from({ length: 40 }, (_, at) => `r${round}-${at}`);
    child.stdin.write(
      sent.map((id) => `${JSON.stringify(add(id, { color: 'red', duration: '1f', name: id.repeat(50) }))}\n`).join(''),
    );
    const kill = (limit) => setTimeout(() => child.kill('SIGKILL'), random() * limit);
    if (round % 10 === 0) kill(250);
    const answers = createInterface({ input: child.stdout });
    answers.once('line', () => kill(round % 3 === 0 ? 90 : 15));
    answers.on('line', (line) => acknowledged.push(JSON.parse(line)));
    expect((await once(child, 'close'))[1]).toBe('SIGKILL');
  }
  const kept = new Set(idsIn('killed.kinora'));
  expect(acknowledged.length).toBeGreaterThan(KILLS);
  expect(acknowledged.filter(({ ok, id }) => !ok || !kept.has(id))).toEqual([]);
  expect(json('log', 'killed.kinora').steps).toHaveLength(kept.size);
});

describe('a full disk refuses edits, and loses none', () => {
  const commands = Array.from({ length: 300 }, (_, at) =>
    add(`c${at}`, { color: 'red', duration: '1f', name: 'x'.repeat(at * 3 + 1) }),
  );
  function expectNothingLost(project, answers) {
    const refused = answers.filter(({ ok }) => !ok);
    expect(new Set(refused.map(({ error }) => error.code))).toEqual(new Set(['disk-full']));
    expect(refused.length).toBeLessThan(280);
    expect(idsIn(project)).toEqual(answers.filter(({ ok }) => ok).map(({ id }) => id));
    expect(edit(project, [add('later')])[0].ok).toBe(true);
  }

  test('under a limit on file size', () =>
    expectNothingLost('limited.kinora', edit('limited.kinora', commands, { before: 'ulimit -f 100' })));

  test('on a real file system', ({ skip }) => {
    mkdirSync(path('disk'));
    if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=128k', 'tmpfs', path('disk')]).status !== 0)
      skip('mounting needs root');
    try {
      const answers = edit('disk/full.kinora', commands);
      execFileSync('mount', ['-o', 'remount,size=1m', path('disk')]);
      expectNothingLost('disk/full.kinora', answers);
    } finally {
      execFileSync('umount', [path('disk')]);
    }
  });
});

test('edit, inspect and log refuse a file that is no project, and leave it as it is', () => {
  write('text.kinora', 'tracks: []\n');
  for (const command of ['edit', 'inspect', 'log']) {
    expect(run([command, 'text.kinora'], { input: JSON.stringify(add('x')) })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('is not a Kinora project'),
    });
  }
  expect(readFileSync(path('text.kinora'), 'utf8')).toBe('tracks: []\n');
});

test('merge lists a conflict, and settles it as a flag says', () => {
  const rename = (name) => ({ cmd: 'clip.set', id: 'a', set: { name } });
  edit('ours.kinora', [add('a')]);
  copyFileSync(path('ours.kinora'), path('theirs.kinora'));
  for (const side of ['ours', 'theirs']) edit(`${side}.kinora`, [rename(side)]);
  const before = readFileSync(path('ours.kinora'));
  const args = ['merge', 'ours.kinora', 'theirs.kinora'];
  expect(run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('clip "a": both changed its name') });
  for (const [side, changes] of [
    ['ours', 0],
    ['theirs', 1],
  ]) {
    write('ours.kinora', before);
    expect(json(...args, `--${side}`)).toEqual({ seq: 3, changes, conflicts: [expect.objectContaining({ id: 'a' })] });
    expect(json('inspect', 'ours.kinora').clips[0].name).toBe(side);
  }
});
