// Project files that are replaced, moved or damaged.
import { copyFileSync, readdirSync, readFileSync, readlinkSync, renameSync, utimesSync } from 'node:fs';
import { count } from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { openProject, readLog } from '../src/project/open-project.js';
import { workspace } from './workspace.js';

const { path, write, files, engine, inspectFile, edit, withWarnings } = workspace();
const add = (id, more) => ({ cmd: 'clip.add', track: 'story', clip: { id, color: 'red', duration: '1f', ...more } });
const idsIn = async (project) => (await inspectFile(project)).clips.map(({ id }) => id);
const codeOf = (dispatcher, command) =>
  dispatcher.execute(command).then(
    () => 'ok',
    ({ code }) => code,
  );

test.each([
  ['an older copy', [], copyFileSync],
  ['a copy with as many other steps', [add('x')], copyFileSync],
  ['a copy that is moved there', [], renameSync],
])('an open project that is replaced by %s takes no edit, and that copy stays whole', async (name, more, put) => {
  const project = `${name}.kinora`;
  await edit(project, [add('a')]);
  copyFileSync(path(project), path('backup.kinora'));
  await edit('backup.kinora', more);
  const backup = readFileSync(path('backup.kinora'));
  const dispatcher = await openProject(project, false, engine());
  await dispatcher.execute(add('b'));
  put(path('backup.kinora'), path(project));
  for (const command of [add('c'), { cmd: 'undo' }]) expect(await codeOf(dispatcher, command)).toBe('project-replaced');
  await dispatcher.close();
  expect(readFileSync(path(project)).equals(backup)).toBe(true);
});

test('a moved project takes no edit until it is back, and one that is touched or synced goes on', async () => {
  const dispatcher = await openProject('moved.kinora', true, engine());
  await dispatcher.execute(add('a'));
  renameSync(path('moved.kinora'), path('away.kinora'));
  expect(await codeOf(dispatcher, add('b'))).toBe('project-moved');
  expect(files()).not.toContain('moved.kinora');
  copyFileSync(path('away.kinora'), path('moved.kinora'));
  await dispatcher.execute(add('c'));
  utimesSync(path('moved.kinora'), 1, 1);
  await dispatcher.execute(add('d'));
  await dispatcher.close();
  expect(await idsIn('moved.kinora')).toEqual(['a', 'c', 'd']);
});

test.runIf(process.platform === 'linux')('no descriptor of a project stays open, as Windows needs', async () => {
  await edit('closed.kinora', [add('a'), { cmd: 'undo' }]);
  readLog('closed.kinora');
  const targets = readdirSync('/proc/self/fd').flatMap((name) => {
    try {
      return readlinkSync(`/proc/self/fd/${name}`);
    } catch {
      return [];
    }
  });
  expect(targets.filter((target) => target.includes('closed.kinora'))).toEqual([]);
});

function spoil(project, text, byte) {
  const bytes = readFileSync(path(project));
  for (let at; (at = bytes.indexOf(text)) >= 0;) bytes[at] = byte;
  write(project, bytes);
  return bytes;
}

test.each([
  ['a letter', 0x21],
  ['no UTF-8', 0xff],
])('a journal in which a byte has become %s opens up to its last good step, as one copy', async (name, byte) => {
  const project = `${name}.kinora`;
  const copy = `${name}-recovered.kinora`;
  await edit(project, [add('a'), add('b'), add('c', { name: 'needle' }), add('d')]);
  const bytes = spoil(project, 'needle', byte);
  const { clips, problems } = await inspectFile(project);
  expect([clips.length, files().includes(copy)]).toEqual([2, false]);
  expect(problems[0].message).toMatch(/step 3 of its journal is lost.*as of step 2 .*up to step 4, is lost/);
  expect((await withWarnings(() => edit(project, [{ cmd: 'undo' }, add('e')]))).warnings).toContain(`the copy ${copy}`);
  await edit(project, [add('f')]);
  expect(await idsIn(copy)).toEqual(['a', 'e', 'f']);
  expect(readFileSync(path(project)).equals(bytes)).toBe(true);
});

test('a project that is cut short opens with the steps before the cut', async () => {
  const ids = count(20).map((at) => `c${at}`);
  await edit(
    'long.kinora',
    ids.map((id) => add(id, { name: 'x'.repeat(1000) })),
  );
  write('long.kinora', readFileSync(path('long.kinora')).subarray(0, 10 * 4096));
  const kept = await idsIn('long.kinora');
  expect(kept.length).toBeGreaterThan(4);
  expect(kept).toEqual(ids.slice(0, Math.min(19, kept.length)));
});

test('damage before the last snapshot costs only the history, and damage to that snapshot costs nothing', async () => {
  const bulky = count(70).map((at) => add(`c${at}`, { name: 'x'.repeat(4000) }));
  const rename = { cmd: 'clip.set', id: 'a', set: { name: 'plain' } };
  await edit('early.kinora', [add('a', { name: 'needle' }), rename, { cmd: 'batch', commands: bulky }]);
  await edit('early.kinora', [add('last')]);
  copyFileSync(path('early.kinora'), path('snapshot.kinora'));
  spoil('early.kinora', 'needle', 0x21);
  spoil('snapshot.kinora', '"clips":[{', 0x21);
  for (const [project, steps] of Object.entries({ 'early.kinora': 0, 'snapshot.kinora': 4 })) {
    const { clips, problems } = await inspectFile(project);
    expect([clips.length, readLog(project).length]).toEqual([72, steps]);
    expect(problems[0].message).toContain('is damaged');
  }
});
