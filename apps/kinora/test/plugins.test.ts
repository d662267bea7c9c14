import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRgb, readSound } from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { expectColor, oneTrack, ROOT, workspace } from './harness.js';

const { path, render, run, json, write, edit, home } = workspace();
const timeline = { width: 64, height: 32, fps: 10 };
const grey = (...effects) => ({ color: '#666', duration: '2f', effects });

/** Its effect makes red `level`, and loading it leaves a file behind. */
const source = (version, level, more = '') => `
  import { writeFileSync } from 'node:fs';
  writeFileSync(${JSON.stringify(path('loaded'))}, '');
  export default {
    id: 'acme.tint', version: ${version}, description: 'Sets red.', accepts: ['rgb'],
    parameters: { offset: { type: 'number', min: 0, max: 1, default: 0, description: 'Added.' } },
    rgb: ({ values }) => ({ red }) => { ${more}; red.fill(${level} + values.offset); },
  };`;

test('opening or rendering loads no code that a film names, and none that it does not use', () => {
  write('one.mjs', source(1, 0.2));
  write(
    'named.json',
    oneTrack(timeline, [grey({ type: './one.mjs' }, { type: 'acme.tint', plugin: './one.mjs', src: 'one.mjs' })]),
  );
  expect(run(['render', 'named.json', '-o', 'named.y4m']).status).toBe(2);
  render(oneTrack(timeline, [grey({ type: 'blur', radius: 1 })]), 'unused.y4m', '--plugin', 'one.mjs');
  expect(existsSync(path('loaded'))).toBe(false);
});

test('the example gives an effect on picture and on sound, a transition and a generator', () => {
  const clips = [
    grey({ type: 'example.duotone', dark: '#0000ff', light: '#ff0000' }),
    { generator: { type: 'example.stripes', period: 32 }, duration: '8f' },
    { color: 'lime', duration: '4f', transition: { type: 'example.blinds', slats: 2, duration: '2f' } },
  ];
  const tone = {
    generator: { type: 'tone', frequency: 12000, level: 0 },
    duration: 1,
    effects: [{ type: 'example.tremolo', rate: 2 }],
  };
  const file = render(
    { timeline, tracks: [{ clips }, { clips: [tone] }] },
    'example.mkv',
    '--codec',
    'ffv1',
    '--plugin',
    join(ROOT, 'examples/plugin.js'),
  );
  const film = readRgb(file);
  expectColor(film.at(0, 9, 9), [102, 0, 153]);
  for (const frame of [2, 5])
    expectColor(film.at(frame, 20, 9), Array(3).fill(255 * Math.sin(Math.PI * (20 / 32 - (frame - 2) / 10)) ** 2));
  expect([3, 12, 19, 28].map((y) => film.at(9, 5, y)[1] - film.at(9, 5, y)[0] > 200)).toEqual([
    true,
    false,
    true,
    false,
  ]);
  const sound = readSound(file);
  for (const at of [6001, 12001, 24001])
    expect(sound[at]).toBeCloseTo(1 - 0.5 * Math.sin((Math.PI * at) / 24000) ** 2, 3);
});

test('a picture that does not change is computed once, while it moves and fades over others', () => {
  const counting = source(1, 0.2)
    .replace('rgb: ({ values }) =>', "rgb: ({ values }) => (writeFileSync('calls', '.', { flag: 'a' }), true) &&")
    .replace('({ red }) => {', '(({ red }) => {')
    .replace('offset); },', 'offset); }),');
  const effects = [
    { type: 'acme.tint' },
    {
      type: 'transform',
      x: [
        { at: 0, value: 0 },
        { at: 3, value: 9 },
      ],
    },
    { type: 'fade', in: 1 },
  ];
  render(
    oneTrack(timeline, [{ text: 'Once', duration: 3, effects }]),
    'once.y4m',
    '--threads',
    '1',
    '--plugin',
    write('count.mjs', counting),
  );
  expect(readFileSync(path('calls'), 'utf8')).toBe('.');
});

test('two versions live side by side, one from a package that the config file names', () => {
  const folder = join(home, 'config/kinora/node_modules/acme-tint');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'acme-tint', type: 'module', exports: { import: './main.js' } }),
  );
  writeFileSync(join(folder, 'main.js'), source(2, 0.8));
  const env = { XDG_CONFIG_HOME: join(home, 'config') };
  writeFileSync(join(home, 'config/kinora/config.json'), JSON.stringify({ plugins: ['acme-tint'] }));
  const cut = oneTrack(timeline, [
    grey({ type: 'acme.tint@1' }),
    grey({ type: 'acme.tint' }),
    grey({
      type: 'acme.tint@1',
      offset: [
        { at: 0, value: 0 },
        { at: '2f', value: 0.4 },
      ],
    }),
  ]);
  const film = readRgb(render(cut, 'versions.y4m', '--plugin', 'one.mjs'));
  [51, 51, 204, 204, 51, 102].forEach((red, frame) => expectColor(film.at(frame, 9, 9), [red, 102, 102]));
  const listed = JSON.parse(run(['effects', 'acme.tint', '--json', '--plugin', 'one.mjs'], { env }).stdout).effects;
  expect(listed.map(({ version, plugin }) => [version, plugin])).toEqual([
    [2, 'acme-tint'],
    [1, 'one.mjs'],
  ]);
  writeFileSync(join(home, 'config/kinora/config.json'), '{}');
});

test('a missing plug-in is a problem on its object, whose settings outlast edits', () => {
  const offset = [
    { at: '0f', value: 0 },
    { at: '4f', value: 0.8 },
  ];
  write(
    'kept.json',
    oneTrack(timeline, [{ id: 'a', color: '#666', duration: '4f', effects: [{ id: 'e', type: 'acme.tint', offset }] }]),
  );
  json('convert', 'kept.json', '-o', 'kept.kinora');
  const [split, { inspection }] = edit('kept.kinora', [{ cmd: 'clip.split', id: 'a', at: '2f' }, { cmd: 'inspect' }]);
  expect(split.ok).toBe(true);
  expect(inspection.problems[0]).toMatchObject({
    id: 'e',
    code: 'unknown-effect',
    message: expect.stringContaining('--plugin'),
  });
  json('render', 'kept.kinora', '-o', 'kept.y4m', '--plugin', 'one.mjs');
  const film = readRgb(path('kept.y4m'));
  [51, 102, 153, 204].forEach((red, frame) => expectColor(film.at(frame, 9, 9), [red, 102, 102]));
});

test('changed code is rendered again, and a failure names the object and the cause', () => {
  write('own.json', oneTrack(timeline, [grey({ type: 'acme.tint' })]));
  const attempt = (text) =>
    run(['render', 'own.json', '-o', 'own.mp4', '--overwrite', '--json', '--plugin', write('own.mjs', text)]);
  expect([0.1, 0.1, 0.3].map((level) => JSON.parse(attempt(source(1, level)).stdout).encoded)).toEqual([2, 0, 2]);
  const good = readFileSync(path('own.mp4'));
  for (const [text, status, message] of [
    [source(1, 0, "throw new Error('out of ink')"), 1, 'acme.tint@1 failed: out of ink'],
    ['throw new Error("no licence")', 2, 'the plug-in own.mjs cannot be loaded: no licence'],
    [source(1, 0).replace('default: 0', 'default: 7'), 2, 'parameters.offset.default: must be at most 1'],
  ]) {
    const result = attempt(text);
    expect([result.status, result.stderr]).toEqual([
      status,
      expect.stringMatching(/own\.json:\d+:\d+: tracks\[0\]\.clips\[0\]\.effects\[0\]/),
    ]);
    expect(result.stderr).toContain(message);
  }
  expect(readFileSync(path('own.mp4')).equals(good)).toBe(true);
});
