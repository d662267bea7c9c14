import { copyFileSync } from 'node:fs';
import { changed } from '@kinora/common';
import { describe, expect, test } from 'vitest';
import { Builder } from '../src/builder/builder.js';
import { Resolver } from '../src/resolve/resolver.js';
import { fromSession } from '../src/cut-file/from-session.js';
import { cutFileText } from '../src/cut-file/write.js';
import { mergeInto } from '../src/project/open-project.js';
import { dataOf, populatingChanges } from '../src/session/session.js';
import { attempt, commandSource } from './random-commands.js';
import { frameKeys, graphsOf, studio } from './studio.js';

const { project, session: openCut, path } = studio();
const SEEDS = Array.from(
  { length: Number(process.env.KINORA_TEST_SEEDS ?? (process.env.KINORA_TEST_ALL ? 12 : 4)) },
  (_, seed) => seed + 1,
);

async function edit(dispatcher, seed, count, after = () => {}, prefix = '') {
  const next = commandSource(seed, prefix);
  let taken = 0;
  for (let step = 0; step < count; step++) {
    const command = next(dispatcher.session);
    if (!(await attempt(dispatcher, command))) continue;
    taken++;
    await after(command);
  }
  return taken;
}

describe.each(SEEDS)('random commands, seed %i', (seed) => {
  test('keep the builder, a mirror, the journal and the cut file in step with the session', async () => {
    const mirror = new Map();
    const reflect = ({ changes }) => {
      for (const change of JSON.parse(JSON.stringify(changes))) {
        const key = `${change.table}/${change.id}`;
        const object = changed(mirror.get(key), change);
        if (object) mirror.set(key, object);
        else mirror.delete(key);
      }
    };
    const dispatcher = await project(`run-${seed}.kinora`, { diff: reflect });
    const start = dataOf(dispatcher.session);
    reflect({ changes: populatingChanges(dispatcher.session) });

    const taken = await edit(dispatcher, seed, 220, (command) => {
      const { session, media } = dispatcher.input.resolver;
      const fresh = new Resolver(session, media);
      expect(fresh.fault(), JSON.stringify(command)).toBeUndefined();
      for (const { id: timeline } of session.timelines.group().slice(0, 2)) {
        const incremental = dispatcher.fixture({ timeline });
        const full = new Builder({ timeline }).build(fresh);
        expect(JSON.stringify(graphsOf(incremental)), JSON.stringify(command)).toBe(JSON.stringify(graphsOf(full)));
      }
    });
    expect(taken).toBeGreaterThan(60);
    const end = dataOf(dispatcher.session);
    expect(mirror).toEqual(
      new Map(populatingChanges(dispatcher.session).map(({ table, id, object }) => [`${table}/${id}`, object])),
    );

    for (const name of ['trip.json', 'trip.yaml']) {
      const text = await cutFileText(fromSession(dispatcher.session), name);
      const reread = await openCut(text, name);
      expect(await cutFileText(fromSession(reread.session), name)).toBe(text);
      expect(graphsOf(reread.fixture())).toEqual(graphsOf(dispatcher.fixture()));
      await reread.close();
    }
    await dispatcher.close();

    const reopened = await project(`run-${seed}.kinora`);
    expect(dataOf(reopened.session)).toStrictEqual(end);
    let undone = 0;
    while (await attempt(reopened, { cmd: 'undo' })) undone++;
    expect(dataOf(reopened.session)).toStrictEqual(start);
    while (undone-- > 0) await reopened.execute({ cmd: 'redo' });
    expect(dataOf(reopened.session)).toStrictEqual(end);
    await reopened.close();
  });

  test('in two copies merge into a sound session, the same one from either side', async () => {
    const base = await project(`a-${seed}.kinora`);
    await edit(base, seed, 70);
    await base.close();
    copyFileSync(path(`a-${seed}.kinora`), path(`b-${seed}.kinora`));
    for (const side of ['a', 'b']) {
      const copy = await project(`${side}-${seed}.kinora`);
      await edit(copy, seed * 100 + side.charCodeAt(0), 14, undefined, side);
      await copy.close();
      copyFileSync(path(`${side}-${seed}.kinora`), path(`${side}-${seed}-kept.kinora`));
    }
    const results = [];
    for (const [target, other, side] of [
      ['a', 'b', 'ours'],
      ['b', 'a', 'theirs'],
    ]) {
      const copy = await project(`${target}-${seed}.kinora`);
      await mergeInto(copy, path(`${other}-${seed}-kept.kinora`), side);
      expect(new Resolver(copy.session, copy.input.resolver.media).fault()).toBeUndefined();
      expect(await mergeInto(copy, path(`${other}-${seed}-kept.kinora`), undefined)).toMatchObject({
        merged: true,
        changes: 0,
      });
      results.push(graphsOf(copy.fixture()));
      await copy.close();
    }
    expect(results[0]).toEqual(results[1]);
  });
});

test('splitting a clip or detaching its sound leaves every frame as it was', async () => {
  let checked = 0;
  for (const seed of SEEDS) {
    const dispatcher = await openCut({
      tracks: [{ effects: [{ type: 'fade', in: '9f', out: '7f' }], clips: [{ src: 'A.mp4', duration: 9 }] }, {}, {}],
    });
    await edit(dispatcher, seed, 70);
    const before = frameKeys(dispatcher.fixture());
    const { resolver } = dispatcher.input;
    const { clips } = resolver.resolve('main');
    for (const { clip, start, end, trackIndex: layer } of clips) {
      // What it means for one clip to lie within another changes with a split.
      const within = resolver
        .problems('main')
        .some(
          ({ id, code }) =>
            code === 'inside-clip' && clips.some((other) => other.clip.id === id && other.trackIndex === layer),
        );
      const split = within
        ? []
        : [{ cmd: 'clip.split', id: clip.id, at: `${resolver.frames.round((start + end) / 2)}f` }];
      for (const command of [...split, { cmd: 'clip.detachSound', id: clip.id }]) {
        if (!(await attempt(dispatcher, command))) continue;
        expect(frameKeys(dispatcher.fixture()), `seed ${seed}: ${JSON.stringify(command)}`).toEqual(before);
        await dispatcher.execute({ cmd: 'undo' });
        checked++;
      }
    }
    await dispatcher.close();
  }
  expect(checked).toBeGreaterThan(50);
});
