import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { makeNumberedVideo, readNumbers, seededRandom } from '@kinora/tools/test-media';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, untilOutput, workspace } from './harness.js';

const { path, run, json, write, start, files, edit } = workspace({ threads: 1 });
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

test('the journal grows with the edit, not with the project', () => {
  const clips = Array.from({ length: 5000 }, (_, at) => ({ id: `c${at}`, src: 'A.mp4', duration: '10f' }));
  json('convert', write('large.json', { tracks: [{ clips }] }), '-o', 'large.kinora');
  const { size } = statSync(path('large.kinora'));
  const answers = edit(
    'large.kinora',
    Array.from({ length: 100 }, (_, at) => ({ cmd: 'clip.rippleTrim', id: `c${at}`, edge: 'end', by: '-1f' })),
  );
  expect(answers.at(-1)).toEqual({ ok: true, seq: 100 });
  expect(statSync(path('large.kinora')).size - size).toBeLessThan(100 * 400);
});

describe('a file that cannot be opened is left untouched:', () => {
  const damage = (change) => () => {
    edit('sound.kinora', [add(`c${files().length}`, { color: 'red', name: 'needle' })]);
    return change(readFileSync(path('sound.kinora')));
  };
  test.each([
    ['newer', damage((bytes) => bytes.fill(4, 63, 64)), 'has format 4, from a newer Kinora'],
    ['truncated', damage((bytes) => bytes.subarray(0, 9000)), 'is damaged'],
    ['scrambled', damage((bytes) => bytes.fill(0xab, 4096, 3 * 4096)), 'is damaged'],
    [
      'altered',
      damage((bytes) => Buffer.from(bytes.toString('latin1').replaceAll('needle', 'noodle'), 'latin1')),
      'step 1 of its journal is lost',
    ],
    ['text', () => Buffer.from('tracks: []\n'), 'is not a Kinora project'],
    ['empty', () => Buffer.alloc(0), 'the file is empty'],
  ])('%s', (name, make, message) => {
    const bytes = make();
    const project = `${name}.kinora`;
    write(project, bytes);
    const before = files();
    for (const command of ['edit', 'inspect', 'log']) {
      expect(run([command, project], { input: JSON.stringify(add('x')) })).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(message),
      });
    }
    expect([readFileSync(path(project)).equals(bytes), files()]).toEqual([true, before]);
  });
});

test.each([
  ['1', 5, ['wide']],
  ['2', 5, []],
  ['2-imported', 1, ['a']],
  ['3-hdr', 1, ['a']],
])('a project of format %s opens whole, with its history', (format, steps, first) => {
  const Database = createRequire(join(ROOT, 'package.json'))('libsql');
  const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');
  const database = new Database(path(`format-${format}.kinora`));
  database.exec(fixture(`format-${format}.sql`));
  database.close();
  const cutOf = () => {
    json('convert', `format-${format}.kinora`, '-o', `format-${format}.json`, '--overwrite');
    return JSON.parse(readFileSync(path(`format-${format}.json`), 'utf8'));
  };
  expect(cutOf()).toEqual(JSON.parse(fixture(`format-${format}.json`)));
  const undone = edit(`format-${format}.kinora`, Array(20).fill({ cmd: 'undo' })).filter(({ ok }) => ok);
  expect([undone.length, idsIn(`format-${format}.kinora`)]).toEqual([steps, first]);
  edit(
    `format-${format}.kinora`,
    undone.map(() => ({ cmd: 'redo' })),
  );
  expect(cutOf()).toEqual(JSON.parse(fixture(`format-${format}.json`)));
});

describe('media', () => {
  test('is found after the folder moves, whether it came along or stayed behind', () => {
    mkdirSync(path('here/footage'), { recursive: true });
    copyFileSync(path('A.mp4'), path('here/footage/inside.mp4'));
    edit('here/film.kinora', [
      shot('a', { src: path('here/footage/inside.mp4') }),
      shot('b', { src: 'here/footage/inside.mp4' }),
      shot('c', { src: '../A.mp4' }),
    ]);
    mkdirSync(path('far'));
    renameSync(path('here'), path('far/away'));
    const { clips, problems } = json('inspect', 'far/away/film.kinora');
    expect([clips.map(({ src }) => src), problems]).toEqual([
      ['footage/inside.mp4', 'footage/inside.mp4', '../A.mp4'],
      [],
    ]);
  });

  test('that is missing keeps its place, stops a render, and can be relinked', () => {
    for (const name of ['one.mp4', 'two.mp4']) copyFileSync(path('A.mp4'), path(name));
    edit('offline.kinora', [add('a', { src: 'one.mp4', in: '90f' }), shot('b', { src: 'two.mp4' })]);
    for (const name of ['one', 'two']) renameSync(path(`${name}.mp4`), path(`${name} (moved).mp4`));
    expect(json('inspect', 'offline.kinora')).toMatchObject({
      timeline: { frames: 13, fps: 25 },
      problems: [{ id: 'a', code: 'not-found' }, { id: 'b' }],
    });
    expect(run(['render', 'offline.kinora', '-o', 'offline.y4m'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/one\.mp4[^]*two\.mp4/),
    });
    const relink = (name) => ({ cmd: 'asset.relink', id: `${name}.mp4`, src: `${name} (moved).mp4` });
    const answers = edit('offline.kinora', [
      { cmd: 'clip.slip', id: 'b', by: '1f' },
      relink('one'),
      { cmd: 'asset.search', offline: true },
      relink('two'),
    ]);
    expect(answers[2].assets).toMatchObject([{ id: 'two.mp4' }]);
    json('render', 'offline.kinora', '-o', 'offline.y4m');
    expect(readNumbers(path('offline.y4m')).slice(8)).toEqual([98, 99, 26, 27, 28]);
  });
});

describe('merge', () => {
  function copies(name, ours, theirs) {
    const a = `${name}-a.kinora`;
    const b = `${name}-b.kinora`;
    edit(a, [shot('p'), shot('q')]);
    copyFileSync(path(a), path(b));
    expect([...edit(a, ours), ...edit(b, theirs)].filter(({ ok }) => !ok)).toEqual([]);
    return [a, b];
  }
  const set = (id, fields) => ({ cmd: 'clip.set', id, set: fields });
  const clipsOf = (project) => {
    json('convert', project, '-o', 'merged.json', '--overwrite');
    return JSON.parse(readFileSync(path('merged.json'), 'utf8')).tracks[0].clips;
  };

  test('combines independent edits as one step, again and again in both directions', () => {
    const [a, b] = copies('apart', [set('p', { gain: -3 }), add('ours')], [set('p', { opacity: 0.5 }), add('theirs')]);
    const theirs = readFileSync(path(b));
    expect(json('merge', a, b)).toEqual({ seq: 5, changes: 2, conflicts: [] });
    expect(clipsOf(a)).toMatchObject([
      { id: 'p', gain: -3, opacity: 0.5 },
      { id: 'q' },
      { id: 'ours' },
      { id: 'theirs' },
    ]);
    expect(readFileSync(path(b)).equals(theirs)).toBe(true);
    edit(a, [{ cmd: 'clip.insert', track: 'story', at: '7f', clip: { id: 'between', color: 'red', duration: '1f' } }]);
    edit(b, [set('p', { opacity: 0.25 })]);
    json('merge', b, a);
    edit(b, [set('p', { gain: -4 })]);
    json('merge', a, b);
    expect(clipsOf(a)).toMatchObject([
      { gain: -4, opacity: 0.25 },
      { id: 'q' },
      { id: 'ours' },
      { id: 'between' },
      { id: 'theirs' },
    ]);
    json('undo', a);
    expect(json('merge', a, b).changes).toBe(1);
  });

  test.each([
    [
      'the same field',
      set('q', { gain: -1 }),
      set('q', { gain: -2 }),
      'clip "q": both changed its gain',
      [{ gain: 1 }, { gain: -1 }],
      [{ gain: 1 }, { gain: -2 }],
    ],
    [
      'a removal',
      { cmd: 'clip.remove', id: 'q' },
      set('q', { gain: -2 }),
      'clip "q": ours removed it, and theirs changed it',
      [{ gain: 1 }],
      [{ gain: 1 }, { gain: -2 }],
    ],
    [
      'a lost anchor',
      { cmd: 'clip.remove', id: 'q' },
      shot('r', { at: { end: 'q' } }),
      'clip "r": no clip or label has the ID "q"',
      [{ gain: 1 }],
      [{ gain: 1 }, { id: 'q' }, { id: 'r' }],
    ],
    [
      'one place',
      shot('x', { at: '20f' }),
      shot('y', { at: '21f' }),
      'clip "y": it would overlap clip "x"',
      [{ gain: 1 }, {}, { id: 'x' }],
      [{ gain: 1 }, {}, { id: 'y' }],
    ],
  ])('lists a conflict over %s, and settles it only as told', (name, ours, theirs, message, asOurs, asTheirs) => {
    const [a, b] = copies(name, [ours], [theirs, set('p', { gain: 1 })]);
    const before = readFileSync(path(a));
    expect(run(['merge', a, b])).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(readFileSync(path(a)).equals(before)).toBe(true);
    for (const [flag, expected] of [
      ['--ours', asOurs],
      ['--theirs', asTheirs],
    ]) {
      write(a, before);
      expect(json('merge', a, b, flag).conflicts).toHaveLength(1);
      expect(clipsOf(a)).toMatchObject(expected);
    }
  });

  test('refuses projects that are not copies of one another', () => {
    for (const name of ['x.kinora', 'y.kinora']) edit(name, [add('a')]);
    expect(run(['merge', 'x.kinora', 'y.kinora'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is not a copy of'),
    });
  });
});
