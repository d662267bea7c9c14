import { truncateSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openInput } from '../src/project/open-input.js';
import { studio } from './studio.js';

const { session, path, library } = studio();
const range = (count) => Array.from({ length: count }, (_, at) => at);
const chain = (levels, tracksOf) => ({
  tracks: [{ clips: [{ sequence: 's0' }] }],
  sequences: Object.fromEntries(
    range(levels).map((at) => [
      `s${at}`,
      { tracks: tracksOf(at + 1 < levels ? { sequence: `s${at + 1}` } : { color: 'red', duration: '1f' }) },
    ]),
  ),
});
const indented = (levels) =>
  `${range(levels)
    .map((at) => `${' '.repeat(at)}a:\n`)
    .join('')}b: 1`;
const aliases = range(12).map((at) => `l${at + 1}: &l${at + 1} [${Array(9).fill(`*l${at}`)}]`);

test.each([
  ['brackets', 'x.json', '['.repeat(100_000), 'nested more than 256 levels'],
  ['YAML brackets', 'x.yaml', `tracks: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /x\.yaml:1.*more than 256 levels/],
  ['YAML indentation', 'x.yaml', indented(3000), /x.yaml:257:\d+: this is nested more than 256 levels/],
  ['YAML lists', 'x.yaml', `${'- '.repeat(20_000)}a`, 'nested more than 256 levels'],
  ['aliases', 'x.yaml', ['l0: &l0 [a]', ...aliases].join('\n'), /alias/],
  ['an alias within itself', 'x.yaml', 'tracks: &t [{ tracks: *t }]', /nested more than|alias/],
  ['tracks', 'x.json', range(40).reduce((inner) => ({ tracks: [inner] }), {}), 'tracks are nested more than 32 deep'],
  ['sequences', 'x.json', chain(40, (clip) => [{ clips: [clip] }]), 'sequences are nested more than 32 deep'],
  ['picture size', 'x.json', { timeline: { width: 100_000 }, tracks: [] }, 'must be at most 16384'],
  ['duration', 'x.json', { tracks: [{ clips: [{ color: 'red', duration: '241:00:00' }] }] }, 'limit of 240 hours'],
])('too much in %s is refused', async (_, name, cut, message) => {
  await expect(session(cut, name)).rejects.toMatchObject({ class: 'invalid', message: expect.stringMatching(message) });
});

const red = (more) => ({ color: 'red', duration: '1f', ...more });
const only = (clip) => ({ tracks: [{ clips: [clip] }] });
/** The brackets around a clip's metadata are five of the levels. */
const withDepth = (levels) => only(red({ metadata: range(levels - 5).reduce((inner) => ({ inner }), 0) }));
const parentChain = (levels) => range(levels).map((at) => ({ id: `b${at}`, parent: at ? `b${at - 1}` : undefined }));

test.each([
  ['brackets of JSON', 256, withDepth],
  ['brackets of YAML', 256, withDepth, 'x.yaml'],
  ['nested tracks', 32, (levels) => range(levels).reduce((inner) => ({ tracks: [inner] }), { clips: [red()] })],
  // The main sequence is one of the levels.
  ['nested sequences', 32, (levels) => chain(levels - 1, (clip) => [{ clips: [clip] }])],
  ['nested bins', 32, (levels) => ({ bins: parentChain(levels), tracks: [] })],
  ['hours', 240, (hours) => only(red({ duration: `${hours}:00:00` }))],
  ['clips at once', 1000, (clips) => ({ tracks: range(clips).map(() => ({ clips: [red()] })) })],
  ['effects', 100, (effects) => only(red({ effects: range(effects).map(() => ({ type: 'blur' })) }))],
  ['characters', 20_000, (characters) => only({ text: 'x'.repeat(characters), duration: '1f' })],
])('the limit on %s takes %i, and no more', async (_, limit, cutWith, name) => {
  const faultOf = (count) =>
    session(cutWith(count), name).then(
      (dispatcher) => dispatcher.fixture().problems.find(({ severity }) => severity === 'error')?.message,
      ({ message }) => message,
    );
  expect([await faultOf(limit), await faultOf(limit + 1)]).toEqual([undefined, expect.stringContaining(`${limit}`)]);
});

test('a file that is too large is not read', async () => {
  writeFileSync(path('huge.json'), '');
  truncateSync(path('huge.json'), 2 ** 28);
  await expect(openInput(path('huge.json'), library)).rejects.toThrow('over the limit of 128 MB');
});

test.each([
  ['side by side', (clip) => range(4).map(() => ({ clips: [clip] })), 'more than 1000 clips play at once'],
  ['end to end', (clip) => [{ clips: range(3).map(() => clip) }], /more than 500000 cuts/],
])('sequences that multiply %s are an error, and are not expanded', async (_, tracksOf, message) => {
  const { problems } = (await session(chain(20, tracksOf))).fixture();
  expect(problems[0]).toMatchObject({ severity: 'error', code: 'limit', message: expect.stringMatching(message) });
});

test('ordinary use of YAML aliases is no problem', async () => {
  const clips = range(2000).map(() => '  - { <<: *shot, in: 1f }');
  const dispatcher = await session(
    ['tracks:', '- clips:', '  - &shot { src: A.mp4, duration: 2f }', ...clips].join('\n'),
    'x.yaml',
  );
  expect(dispatcher.fixture().frames).toBe(4002);
});
