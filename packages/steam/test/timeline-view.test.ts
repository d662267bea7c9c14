import { expect, test } from 'vitest';
import { Resolver } from '../src/resolve/resolver.js';
import { TimelineView } from '../src/views/timeline-view.js';
import { applyChanges, dataOf, sessionFrom } from '../src/session/session.js';
import { attempt, commandSource } from './random-commands.js';
import { studio } from './studio.js';

const { project, session } = studio();

test.each([1, 2])('a view that gets only diffs stays true through edits and rehearsals, seed %i', async (seed) => {
  const outline = new TimelineView();
  const next = commandSource(seed, '');
  const rows = new Map();
  let mirror = sessionFrom({});
  const committed = [];
  let shown = [];
  const dispatcher = await project(`outline-${seed}.kinora`, { diff: ({ changes }) => committed.push(...changes) });
  const follow = (resolver, rehearsed = []) => {
    const diff = JSON.parse(JSON.stringify(outline.advance(resolver, [...committed.splice(0), ...rehearsed], shown)));
    mirror = applyChanges(mirror, diff.changes);
    shown = rehearsed;
    for (const { row, head, items, tail, shift } of diff.rows) {
      const old = rows.get(row) ?? [];
      const moved = old
        .slice(old.length - tail)
        .map((item) => ({ ...item, start: item.start + shift, end: item.end + shift }));
      rows.set(row, [...old.slice(0, head), ...items, ...moved]);
    }
    const filled = (all) => JSON.stringify([...all].filter(([, blocks]) => blocks.length > 0).sort());
    const fresh = new TimelineView().advance(new Resolver(resolver.session, resolver.media), []).rows;
    expect(filled(rows)).toBe(filled(fresh.map(({ row, items }) => [row, items])));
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
  const outline = new TimelineView();
  outline.advance(dispatcher.input.resolver, []);
  const { resolver, changes } = await dispatcher.rehearse({ cmd: 'clip.rippleDelete', id: 'c1' });
  expect(outline.advance(resolver, changes).rows).toEqual([
    { row: 'tracks/v', head: 1, items: [], tail: 498, shift: -10 },
  ]);
});
