// Plug-ins are loaded only when named and used, and their failures are told as those of a film's objects.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectColor, mapInSeries, readRgb, readSound } from '@kinora/tools/test-media';
import { expect, test } from 'vitest';
import { oneTrack, ROOT, workspace } from './workspace.js';

const { path, write, render, renderFile, convertFile, edit, refusal } = workspace();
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

test('opening or rendering loads no code that a film names, and none that it does not use', async () => {
  write('tint.mjs', source(1, 0.2));
  write(
    'named.json',
    oneTrack(timeline, [grey({ type: './tint.mjs' }, { type: 'acme.tint', plugin: './tint.mjs', src: 'tint.mjs' })]),
  );
  await expect(renderFile('named.json', 'named.y4m')).rejects.toMatchObject({
    class: expect.stringMatching(/^(invalid|config)$/),
  });
  await render(oneTrack(timeline, [grey({ type: 'blur', radius: 1 })]), 'unused.y4m', { plugins: ['tint.mjs'] });
  expect(existsSync(path('loaded'))).toBe(false);
});

test('the example gives an effect on picture and on sound, a transition and a generator', async () => {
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
  const file = await render({ timeline, tracks: [{ clips }, { clips: [tone] }] }, 'example.mkv', {
    codec: 'ffv1',
    plugins: [join(ROOT, 'examples/plugin.js')],
  });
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

test('a picture that does not change is computed once, while it moves and fades over others', async () => {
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
  await render(oneTrack(timeline, [{ text: 'Once', duration: 3, effects }]), 'once.y4m', {
    plugins: [write('count.mjs', counting)],
  });
  expect(readFileSync(path('calls'), 'utf8')).toBe('.');
});

test('two versions live side by side', async () => {
  const plugins = [write('first.mjs', source(1, 0.2)), write('second.mjs', source(2, 0.8))];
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
  const film = readRgb(await render(cut, 'versions.y4m', { plugins }));
  [51, 51, 204, 204, 51, 102].forEach((red, frame) => expectColor(film.at(frame, 9, 9), [red, 102, 102]));
});

test('a missing plug-in is a problem on its object, whose settings outlast edits', async () => {
  const offset = [
    { at: '0f', value: 0 },
    { at: '4f', value: 0.8 },
  ];
  write(
    'kept.json',
    oneTrack(timeline, [{ id: 'a', color: '#666', duration: '4f', effects: [{ id: 'e', type: 'acme.tint', offset }] }]),
  );
  await convertFile('kept.json', 'kept.kinora');
  const [split, { inspection }] = await edit('kept.kinora', [
    { cmd: 'clip.split', id: 'a', at: '2f' },
    { cmd: 'inspect' },
  ]);
  expect(split.ok).toBe(true);
  expect(inspection.problems[0]).toMatchObject({
    id: 'e',
    code: 'unknown-effect',
    message: expect.stringContaining('--plugin'),
  });
  await renderFile('kept.kinora', 'kept.y4m', { plugins: [write('tint.mjs', source(1, 0.2))] });
  const film = readRgb(path('kept.y4m'));
  [51, 102, 153, 204].forEach((red, frame) => expectColor(film.at(frame, 9, 9), [red, 102, 102]));
});

/** Renders on a worker that lives on, as in the editor, and gives the red in fifths. */
const redOf = async (name, options) => {
  const { encoded, warnings } = await renderFile('parts.json', `${name}.mp4`, { overwrite: true, ...options });
  return { encoded, warnings, red: Math.round(readRgb(path(`${name}.mp4`)).at(0, 9, 9)[0] / 51) };
};
const REQUIRE = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
const READ = "import { readFileSync } from 'node:fs'; const read = () => +readFileSync('level.txt', 'utf8');";

test('the key covers all files that a plug-in loads, and a worker never runs an older version of one', async () => {
  write('parts.json', oneTrack(timeline, [grey({ type: 'acme.tint' })]));
  mkdirSync(path('node_modules/levels'), { recursive: true });
  const parts = {
    'named.mjs': (level) => `export default ${level}`,
    'computed.mjs': (level) => `export default ${level}`,
    'required.cjs': (level) => `module.exports = ${level}`,
    'node_modules/levels/index.js': (level) => `module.exports = ${level}`,
    'level.txt': String,
  };
  for (const [name, text] of Object.entries(parts)) write(name, text(0));
  const head = `${REQUIRE} ${READ} import named from './named.mjs'; import library from 'levels';
    const { default: computed } = await import(['.', 'computed.mjs'].join('/'));
    const level = named + library + computed + require('./required' + '.cjs') + read();`;
  const plugins = [write('parts.mjs', head + source(1, 'level'))];
  let red = 0;
  expect(await redOf('parts', { plugins })).toEqual({ encoded: 2, warnings: '', red });
  for (const [name, text] of Object.entries(parts)) {
    write(name, text(0.2));
    expect(await redOf('parts', { plugins }), name).toEqual({ encoded: 2, warnings: '', red: ++red });
  }
  expect(await redOf('parts', { plugins })).toMatchObject({ encoded: 0, red });
});

test('what a plug-in makes of a file that it reads only for a frame is not cached', async () => {
  write('parts.json', oneTrack(timeline, [grey({ type: 'acme.tint' })]));
  const plugins = [write('late.mjs', `${READ} let level; ${source(1, '(level ??= read())')}`)];
  const warnings = expect.stringMatching(/acme.tint@1 reads .*level.txt while it renders/);
  for (const red of [1, 3]) {
    write('level.txt', String(red / 5));
    expect(await redOf('late', { plugins })).toEqual({ encoded: 2, warnings, red });
    expect(await redOf('late', { plugins })).toEqual({ encoded: 2, warnings, red });
  }
});

test('changed code is rendered again, and a failure names the object and the cause', async () => {
  write('changing.json', oneTrack(timeline, [grey({ type: 'acme.tint' })]));
  const attempt = (text) =>
    renderFile('changing.json', 'changing.mp4', { overwrite: true, plugins: [write('changing.mjs', text)] });
  expect(await mapInSeries([0.1, 0.1, 0.3], async (level) => (await attempt(source(1, level))).encoded)).toEqual([
    2, 0, 2,
  ]);
  const good = readFileSync(path('changing.mp4'));
  for (const [text, errorClass, message] of [
    [source(1, 0, "throw new Error('out of ink')"), 'external', 'acme.tint@1 failed: out of ink'],
    ['throw new Error("no licence")', 'config', 'the plug-in changing.mjs cannot be loaded: no licence'],
    [source(1, 0).replace('default: 0', 'default: 7'), 'config', 'parameters.offset.default: must be at most 1'],
  ]) {
    const refused = await refusal(() => attempt(text), errorClass);
    expect(refused).toMatch(/changing\.json:\d+:\d+: tracks\[0\]\.clips\[0\]\.effects\[0\]/);
    expect(refused).toContain(message);
  }
  expect(readFileSync(path('changing.mp4')).equals(good)).toBe(true);
});
