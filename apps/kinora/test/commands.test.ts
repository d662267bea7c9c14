// The commands that report, and where settings come from.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectColor, makeNumberedVideo, makeSound, readRgb, warble, words } from '@kinora/tools/test-media';
import { beforeAll, expect, test } from 'vitest';
import { oneTrack, ROOT, workspace } from './harness.js';

const { home, env, path, run, json, write, render } = workspace({ threads: 1 });
beforeAll(() => {
  const sound = makeSound(path('sound.wav'), { seconds: 8, sampleRate: 44100, sample: warble(1) });
  mkdirSync(path('footage'));
  makeNumberedVideo(path('footage/A.mp4'), { frames: 200, args: words`-i ${sound}` });
});

test('--version and --help answer on standard output', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/--headless[^]*render[^]*demo/) });
  expect(run(['render', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--overwrite') });
});

test('probe reports both streams', () => {
  expect(json('probe', 'footage/A.mp4')).toMatchObject({
    duration: 8,
    video: { codec: 'h264', width: 160, height: 96, fps: '25', frames: 200, constantRate: true },
    audio: { codec: 'aac', sampleRate: 44100, channels: 2, samples: 8 * 44100 },
  });
});

test('settings come from the config file, then variables, then --define, then flags', () => {
  const crfOf = (args, variables) => {
    const { status, stderr } = run(
      [
        '--headless',
        'render',
        'footage/A.mp4',
        '--range',
        '1f-3f',
        '--no-copy',
        '-o',
        'crf.mp4',
        '--overwrite',
        ...args,
      ],
      { env: variables },
    );
    return status === 0 ? /crf=(\d+)/.exec(readFileSync(path('crf.mp4'), 'latin1'))[1] : stderr;
  };
  const config = join(env.XDG_CONFIG_HOME, 'kinora/config.json');
  expect(crfOf([])).toBe('20');
  mkdirSync(join(config, '..'), { recursive: true });
  writeFileSync(config, '{ "crf": 31 }');
  expect(crfOf([])).toBe('31');
  expect(crfOf([], { KINORA_CRF: '32' })).toBe('32');
  expect(crfOf(['--define', 'crf=33'], { KINORA_CRF: '32' })).toBe('33');
  expect(crfOf(['--crf', '34', '--define', 'crf=33'])).toBe('34');
  expect(crfOf([], { KINORA_THREADS: 'many' })).toContain('KINORA_THREADS: expected a whole number');
  writeFileSync(config, '{\n "thraeds": 1 }');
  expect(crfOf([])).toContain('config.json:2:2: thraeds: unknown setting "thraeds"; did you mean "threads"?');
  writeFileSync(config, '{}');
});

test('presets lists what the manual does', () => {
  const manual = readFileSync(new URL('../../../docs/delivery.md', import.meta.url), 'utf8');
  const names = json('presets').presets.map(({ name }) => name);
  expect([names.length > 12, names.filter((name) => !manual.includes(`| \`${name}\``))]).toEqual([true, []]);
});

test('the reference page says what the definitions do', () => {
  const plain = (text) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---').trim();
  expect(plain(readFileSync(join(ROOT, 'docs/effect-reference.md'), 'utf8'))).toBe(
    plain(run(['effects', '--markdown']).stdout),
  );
});

test('a plug-in is loaded from a package that the config file names, beside one from a flag', () => {
  const source = (version, red) => `export default {
    id: 'acme.tint', version: ${version}, description: 'Sets red.', accepts: ['rgb'], parameters: {},
    rgb: () => (rows) => rows.red.fill(${red}),
  };`;
  const folder = join(home, 'config/kinora/node_modules/acme-tint');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'acme-tint', type: 'module', exports: { import: './main.js' } }),
  );
  writeFileSync(join(folder, 'main.js'), source(2, 0.8));
  writeFileSync(join(home, 'config/kinora/config.json'), JSON.stringify({ plugins: ['acme-tint'] }));
  write('first.mjs', source(1, 0.2));
  const clips = ['acme.tint@1', 'acme.tint'].map((type) => ({ color: '#666', duration: '1f', effects: [{ type }] }));
  const film = readRgb(render(oneTrack({ width: 64, height: 32 }, clips), 'versions.y4m', '--plugin', 'first.mjs'));
  [51, 204].forEach((red, frame) => expectColor(film.at(frame, 9, 9), [red, 102, 102]));
  const listed = json('effects', 'acme.tint', '--plugin', 'first.mjs').effects;
  expect(listed.map(({ version, plugin }) => [version, plugin])).toEqual([
    [2, 'acme-tint'],
    [1, 'first.mjs'],
  ]);
  writeFileSync(join(home, 'config/kinora/config.json'), '{}');
});
