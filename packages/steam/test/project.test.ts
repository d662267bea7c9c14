// Project files: their journal, their stored formats, damage, and media that moves.
import { copyFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { makeNumberedVideo, readNumbers } from '@kinora/tools/test-media';
import Database from 'libsql';
import { beforeAll, describe, expect, test } from 'vitest';
import { readLog } from '../src/project/open-project.js';
import { workspace } from './workspace.js';

const { path, write, files, renderFile, inspectFile, convertFile, edit, refusal } = workspace();
beforeAll(() => void makeNumberedVideo(path('A.mp4'), { frames: 100 }));

const add = (id, more = { color: 'red', duration: '1f' }) => ({
  cmd: 'clip.add',
  track: 'story',
  clip: { id, ...more },
});
const shot = (id, more) => add(id, { src: 'A.mp4', in: '1s', duration: '3f', ...more });
const idsIn = async (project) => (await inspectFile(project)).clips.map(({ id }) => id);

test('the journal grows with the edit, not with the project', async () => {
  const clips = Array.from({ length: 5000 }, (_, at) => ({ id: `c${at}`, src: 'A.mp4', duration: '10f' }));
  await convertFile(write('large.json', { tracks: [{ clips }] }), 'large.kinora');
  const { size } = statSync(path('large.kinora'));
  const answers = await edit(
    'large.kinora',
    Array.from({ length: 100 }, (_, at) => ({ cmd: 'clip.rippleTrim', id: `c${at}`, edge: 'end', by: '-1f' })),
  );
  expect(answers.at(-1)).toEqual({ ok: true, seq: 100 });
  expect(statSync(path('large.kinora')).size - size).toBeLessThan(100 * 400);
});

describe('a file that cannot be opened is left untouched:', () => {
  const damage = (change) => async () => {
    await edit('intact.kinora', [add(`c${files().length}`, { color: 'red', name: 'needle' })]);
    return change(readFileSync(path('intact.kinora')));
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
  ])('%s', async (name, make, message) => {
    const bytes = await make();
    const project = `${name}.kinora`;
    write(project, bytes);
    for (const openIt of [() => edit(project, [add('x')]), () => inspectFile(project), () => readLog(project)])
      expect(await refusal(openIt)).toContain(message);
    expect(readFileSync(path(project)).equals(bytes)).toBe(true);
  });
});

test.each([
  ['1', 5, ['wide']],
  ['2', 5, []],
  ['2-imported', 1, ['a']],
  ['3-hdr', 1, ['a']],
  ['3-revised', 1, ['a', 'b', 'c']],
])('a project of format %s opens whole, with its history', async (format, steps, first) => {
  const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');
  const database = new Database(path(`format-${format}.kinora`));
  database.exec(fixture(`format-${format}.sql`));
  database.close();
  const cutOf = async () => {
    await convertFile(`format-${format}.kinora`, `format-${format}.json`, { overwrite: true });
    return JSON.parse(readFileSync(path(`format-${format}.json`), 'utf8'));
  };
  expect(await cutOf()).toEqual(JSON.parse(fixture(`format-${format}.json`)));
  const undone = (await edit(`format-${format}.kinora`, Array(20).fill({ cmd: 'undo' }))).filter(({ ok }) => ok);
  expect([undone.length, await idsIn(`format-${format}.kinora`)]).toEqual([steps, first]);
  await edit(
    `format-${format}.kinora`,
    undone.map(() => ({ cmd: 'redo' })),
  );
  expect(await cutOf()).toEqual(JSON.parse(fixture(`format-${format}.json`)));
});

describe('media', () => {
  test('is found after the folder moves, whether it came along or stayed behind', async () => {
    mkdirSync(path('here/footage'), { recursive: true });
    copyFileSync(path('A.mp4'), path('here/footage/inside.mp4'));
    await edit('here/film.kinora', [
      shot('a', { src: path('here/footage/inside.mp4') }),
      shot('b', { src: 'here/footage/inside.mp4' }),
      shot('c', { src: '../A.mp4' }),
    ]);
    mkdirSync(path('far'));
    renameSync(path('here'), path('far/away'));
    const { clips, problems } = await inspectFile('far/away/film.kinora');
    expect([clips.map(({ src }) => src), problems]).toEqual([
      ['footage/inside.mp4', 'footage/inside.mp4', '../A.mp4'],
      [],
    ]);
  });

  test('that is missing keeps its place, stops a render, and can be relinked', async () => {
    for (const name of ['one.mp4', 'two.mp4']) copyFileSync(path('A.mp4'), path(name));
    await edit('offline.kinora', [add('a', { src: 'one.mp4', in: '90f' }), shot('b', { src: 'two.mp4' })]);
    for (const name of ['one', 'two']) renameSync(path(`${name}.mp4`), path(`${name} (moved).mp4`));
    expect(await inspectFile('offline.kinora')).toMatchObject({
      timeline: { frames: 13, fps: 25 },
      problems: [{ id: 'a', code: 'not-found' }, { id: 'b' }],
    });
    expect(await refusal(() => renderFile('offline.kinora', 'offline.y4m'))).toMatch(/one\.mp4[^]*two\.mp4/);
    const relink = (name) => ({ cmd: 'asset.relink', id: `${name}.mp4`, src: `${name} (moved).mp4` });
    const answers = await edit('offline.kinora', [
      { cmd: 'clip.slip', id: 'b', by: '1f' },
      relink('one'),
      { cmd: 'asset.search', offline: true },
      relink('two'),
    ]);
    expect(answers[2].assets).toMatchObject([{ id: 'two.mp4' }]);
    await renderFile('offline.kinora', 'offline.y4m');
    expect(readNumbers(path('offline.y4m')).slice(8)).toEqual([98, 99, 26, 27, 28]);
  });
});
