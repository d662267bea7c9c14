import { expect, test } from 'vitest';
import { Resolver } from '../src/resolve/resolver.js';
import { Outline } from '../src/views/outline.js';
import { applyChanges, dataOf, sessionFrom } from '../src/session/session.js';
import { attempt, commandSource } from './random-commands.js';
import { studio } from './studio.js';

const { project, session } = studio();

test.each([1, 2])('a view that gets only diffs stays true through edits and rehearsals, seed %i', async (seed) => {
  const outline = new Outline();
  const next = commandSource(seed, '');
  const lanes = new Map();
  let mirror = sessionFrom({});
  let touched = [];
  const dispatcher = await project(`outline-${seed}.kinora`, { diff: ({ changes }) => touched.push(...changes) });
  const follow = (resolver, changes = []) => {
    const diff = JSON.parse(JSON.stringify(outline.advance(resolver, [...touched, ...changes])));
    mirror = applyChanges(mirror, diff.changes);
    touched = [...changes];
    for (const { lane, head, blocks, tail, shift } of diff.lanes) {
      const old = lanes.get(lane) ?? [];
      const moved = old
        .slice(old.length - tail)
        .map((one) => ({ ...one, start: one.start + shift, end: one.end + shift }));
      lanes.set(lane, [...old.slice(0, head), ...blocks, ...moved]);
    }
    const filled = (all) => JSON.stringify([...all].filter(([, blocks]) => blocks.length > 0).sort());
    const fresh = new Outline().advance(new Resolver(resolver.session, resolver.media), []).lanes;
    expect(filled(lanes)).toBe(filled(fresh.map(({ lane, blocks }) => [lane, blocks])));
    expect(dataOf(mirror)).toEqual(dataOf(resolver.session));
  };
  follow(dispatcher.input.resolver);
  for (let step = 0; step < 80; step++) {
    const before = dispatcher.session;
    const rehearsal = await dispatcher.rehearse(next(before)).catch(() => undefined);
    if (rehearsal) follow(rehearsal.resolver, rehearsal.changes);
    expect(dispatcher.session).toBe(before);
    await attempt(dispatcher, next(before));
    follow(dispatcher.input.resolver);
  }
  await dispatcher.close();
});

test('a ripple is told as one shift', async () => {
  const clips = Array.from({ length: 500 }, (_, at) => ({ id: `c${at}`, src: 'A.mp4', duration: '10f' }));
  const dispatcher = await session({ tracks: [{ id: 'v', clips }] });
  const outline = new Outline();
  outline.advance(dispatcher.input.resolver, []);
  const { resolver, changes } = await dispatcher.rehearse({ cmd: 'clip.rippleDelete', id: 'c1' });
  expect(outline.advance(resolver, changes).lanes).toEqual([
    { lane: 'tracks/v', head: 1, blocks: [], tail: 498, shift: -10 },
  ]);
});
