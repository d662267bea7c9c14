// Two copies of a project that were edited apart are merged.
import { copyFileSync, readFileSync } from 'node:fs';
import { makeNumberedVideo } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { mergeInto, openProject } from '../src/project/open-project.js';
import { workspace } from './workspace.js';

const { path, write, engine, convertFile, edit, refusal } = workspace();
beforeAll(() => void makeNumberedVideo(path('A.mp4'), { frames: 100 }));

const add = (id, more = { color: 'red', duration: '1f' }) => ({
  cmd: 'clip.add',
  track: 'story',
  clip: { id, ...more },
});
const shot = (id, more) => add(id, { src: 'A.mp4', in: '1s', duration: '3f', ...more });

async function merge(ours, theirs, side) {
  const dispatcher = await openProject(ours, false, engine());
  try {
    return await mergeInto(dispatcher, theirs, side);
  } finally {
    await dispatcher.close();
  }
}

async function copies(name, ours, theirs) {
  const a = `${name}-a.kinora`;
  const b = `${name}-b.kinora`;
  await edit(a, [shot('p'), shot('q')]);
  copyFileSync(path(a), path(b));
  expect([...(await edit(a, ours)), ...(await edit(b, theirs))].filter(({ ok }) => !ok)).toEqual([]);
  return [a, b];
}
const set = (id, fields) => ({ cmd: 'clip.set', id, set: fields });
const clipsOf = async (project) => {
  await convertFile(project, 'merged.json', { overwrite: true });
  return JSON.parse(readFileSync(path('merged.json'), 'utf8')).tracks[0].clips;
};

test('a merge combines independent edits as one step, again and again in both directions', async () => {
  const [a, b] = await copies(
    'apart',
    [set('p', { gain: -3 }), add('ours')],
    [set('p', { opacity: 0.5 }), add('theirs')],
  );
  const theirs = readFileSync(path(b));
  expect(await merge(a, b)).toEqual({ merged: true, seq: 5, changes: 2, conflicts: [] });
  expect(await clipsOf(a)).toMatchObject([
    { id: 'p', gain: -3, opacity: 0.5 },
    { id: 'q' },
    { id: 'ours' },
    { id: 'theirs' },
  ]);
  expect(readFileSync(path(b)).equals(theirs)).toBe(true);
  await edit(a, [
    { cmd: 'clip.insert', track: 'story', at: '7f', clip: { id: 'between', color: 'red', duration: '1f' } },
  ]);
  await edit(b, [set('p', { opacity: 0.25 })]);
  await merge(b, a);
  await edit(b, [set('p', { gain: -4 })]);
  await merge(a, b);
  expect(await clipsOf(a)).toMatchObject([
    { gain: -4, opacity: 0.25 },
    { id: 'q' },
    { id: 'ours' },
    { id: 'between' },
    { id: 'theirs' },
  ]);
  expect(await edit(a, [{ cmd: 'undo' }])).toMatchObject([{ ok: true }]);
  expect((await merge(a, b)).changes).toBe(1);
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
])(
  'a merge lists a conflict over %s, and settles it only as told',
  async (name, ours, theirs, message, asOurs, asTheirs) => {
    const [a, b] = await copies(name, [ours], [theirs, set('p', { gain: 1 })]);
    const before = readFileSync(path(a));
    const { merged, conflicts } = await merge(a, b);
    const listed = conflicts.map((conflict) => `${conflict.object}: ${conflict.message}`);
    expect([merged, listed]).toEqual([false, [expect.stringContaining(message)]]);
    expect(readFileSync(path(a)).equals(before)).toBe(true);
    for (const [side, expected] of [
      ['ours', asOurs],
      ['theirs', asTheirs],
    ]) {
      write(a, before);
      expect((await merge(a, b, side)).conflicts).toHaveLength(1);
      expect(await clipsOf(a)).toMatchObject(expected);
    }
  },
);

const slip = { cmd: 'clip.slip', id: 'q', by: '5f' };
const lengthen = { cmd: 'clip.trim', id: 'q', edge: 'end', by: '4f' };

test.each([
  ['length', lengthen, { in: '25f', duration: '7f' }],
  ['speed', set('q', { speed: 2 }), { in: '25f', duration: '3f', speed: 2 }],
])('a slip and a new %s conflict, and all timing then comes from one side', async (name, theirs, asTheirs) => {
  const [a, b] = await copies(`timing-${name}`, [slip, set('q', { gain: -3 })], [theirs]);
  expect(await merge(a, b)).toMatchObject({
    merged: false,
    conflicts: [{ id: 'q', message: expect.stringContaining('timing') }],
  });
  const before = readFileSync(path(a));
  for (const [side, timing] of Object.entries({ ours: { in: '30f', duration: '3f' }, theirs: asTheirs })) {
    write(a, before);
    await merge(a, b, side);
    expect((await clipsOf(a))[1]).toEqual({ id: 'q', src: 'A.mp4', gain: -3, ...timing });
  }
});

test('timing does not conflict where one side has made the change of the other too', async () => {
  const [a, b] = await copies('further', [slip], [slip, lengthen]);
  expect((await merge(a, b)).conflicts).toEqual([]);
  expect((await clipsOf(a))[1]).toMatchObject({ in: '30f', duration: '7f' });
});

test('undoing one step is refused if that puts two clips in one place, unless they were so before it', async () => {
  const colour = (id, more) => ({ id, color: 'red', duration: '2s', ...more });
  const answers = await edit('selective.kinora', [
    ...[colour('a'), colour('b'), colour('c', { at: '4s' })].map((clip) => add(clip.id, clip)),
    { cmd: 'clip.remove', id: 'b' },
    { cmd: 'clip.overwrite', track: 'story', at: '2s', clip: colour('n') },
    { cmd: 'undo', seq: 4 },
    add('over', colour('over', { at: '5s' })),
    { cmd: 'clip.remove', id: 'over' },
    set('a', { opacity: 0.5 }),
    { cmd: 'undo', seq: 7 },
  ]);
  expect(answers.map(({ error }) => error?.code).filter(Boolean)).toEqual(['depended-on']);
  expect(answers[5].error.message).toMatch(/step 5 .* depends on it.*would overlap/);
});

test('a merge refuses projects that are not copies of one another', async () => {
  for (const name of ['x.kinora', 'y.kinora']) await edit(name, [add('a')]);
  expect(await refusal(() => merge('x.kinora', 'y.kinora'))).toContain('is not a copy of');
});
