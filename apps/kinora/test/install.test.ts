// Installs Kinora outside the checkout, as users do, with the npm registry at hand.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { startEditor } from '@kinora/tools/browser';
import { decodingErrors, expectColor, readRgb, readStreams } from '@kinora/tools/test-media';
import { describe, expect, test } from 'vitest';
import { oneTrack, ROOT, workspace } from './harness.js';

const { path, env: userEnv, json } = workspace();

/** Without what pnpm and vitest have added, through which the checkout's own packages could be found. */
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const OF_THIS_RUN = /^(npm_(?!config_(registry|cache|userconfig|globalconfig)$)|NODE_(PATH|ENV)$|INIT_CWD$|pnpm_)/;
const npmEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THIS_RUN.test(name))),
  PATH,
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
  // The checkout has just compiled these very sources.
  TURBO_CACHE_DIR: join(ROOT, '.turbo/cache'),
};

async function sh(cwd, [program, ...args], env = npmEnv) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

async function install(name, source) {
  mkdirSync(path(name));
  writeFileSync(path(`${name}/package.json`), '{ "type": "module" }');
  await sh(path(name), ['npm', 'install', await source]);
  return path(name);
}

async function tarball() {
  const [{ filename }] = JSON.parse(await sh(ROOT, ['npm', 'pack', '--json', '--pack-destination', path('')]));
  return path(filename);
}

/** Of the working tree, so that what is not yet committed is tested too. */
async function repository() {
  const files = await sh(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0'))
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), path(`repository/${file}`));
  const git = (...args) => sh(path('repository'), ['git', '-c', 'user.name=test', '-c', 'user.email=', ...args]);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-gpg-sign', '--message', 'Snapshot');
  return `git+${pathToFileURL(path('repository'))}`;
}

// All three begin at once, as each spends much of its time waiting for the registry.
const installs = { tarball: install('tarball', tarball()), git: install('git', repository()) };
const node24 = install('node24', 'node@24');
for (const begun of [...Object.values(installs), node24]) begun.catch(() => undefined);

const PROGRAM = `import { KinoraError, open, type Command } from 'kinora';
  const film = await open('film.kinora');
  const command: Command = { cmd: 'clip.add', track: 'story', clip: { color: 'red', duration: '3f' } };
  await film.edit(command);
  const { frames }: { frames: number } = await film.render('script.mp4', { size: '64x36' });
  // @ts-expect-error The types are more than a stand-in.
  const refusal: unknown = await film.edit({ cmd: 'clip.paint' }).catch((error: unknown) => error);
  await film.close();
  console.log(frames, refusal instanceof KinoraError);`;

describe.concurrent.each(Object.keys(installs))('an installation from %s', (source) => {
  /** Runs a program in the folder of the installation. */
  const inside = async (...command) => sh(await installs[source], command, { ...userEnv, PATH });
  const kinora = (...args) => inside('node_modules/.bin/kinora', ...args);

  test("is the checkout's build, has all its parts, and brings no more than it needs", async () => {
    const { build, problems } = JSON.parse(await kinora('doctor', '--json'));
    expect([build, problems]).toEqual([json('doctor').build, []]);
    const listing = (root) => readdirSync(join(root, 'dist'), { recursive: true }).sort();
    expect(listing(path(`${source}/node_modules/kinora`))).toEqual(listing(ROOT));
    // Its install script would download an ffmpeg.
    expect(existsSync(path(`${source}/node_modules/node-av`))).toBe(false);
  });

  test('renders, with its workers, kernels and fonts', async () => {
    const clips = [
      { color: 'black', duration: '4f' },
      { color: 'white', duration: '4f', transition: { duration: '4f' } },
      { text: '█', duration: '1f', style: { size: 60, color: 'lime' } },
    ];
    await installs[source];
    const cut = { kinora: 1, ...oneTrack({ width: 64, height: 64, fps: 25 }, clips) };
    writeFileSync(path(`${source}/cut.json`), JSON.stringify(cut));
    await kinora('render', 'cut.json', '-o', 'film.mp4', '--no-cache');
    const film = readRgb(path(`${source}/film.mp4`));
    expectColor(film.at(2, 32, 32), [128, 128, 128]);
    expectColor(film.at(4, 32, 32), [0, 255, 0], 8);
  });

  test("gives `import 'kinora'`, with types", async () => {
    await installs[source];
    writeFileSync(path(`${source}/program.ts`), PROGRAM);
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    await inside('node', tsc, 'program.ts', '--strict', '--module', 'nodenext', '--skipDefaultLibCheck');
    expect(await inside('node', 'program.js')).toBe('3 true\n');
  });

  test('serves the editor, with all that its page refers to', async () => {
    const editor = await startEditor(['node_modules/.bin/kinora', '--port', '0'], {
      cwd: await installs[source],
      env: userEnv,
    });
    const found = new Set(['/']);
    try {
      for (const file of found) {
        const response = await fetch(new URL(file + new URL(editor.url).search, editor.url));
        expect(response.status, file).toBe(200);
        for (const [name] of (await response.text()).matchAll(/\/assets\/[\w.-]+/g)) found.add(name);
      }
    } finally {
      await editor.stop();
    }
    expect([...found].join(' ')).toMatch(/^(?=.*\.css)(?=.*\.woff2)(?=.*sound-worklet)/);
  });
});

test.concurrent('the demo runs on Node 24', async () => {
  const folder = await installs.tarball;
  const bin = join(await node24, 'node_modules/.bin');
  const kinora = (...args) =>
    sh(folder, ['node_modules/.bin/kinora', ...args, '--json'], { ...userEnv, PATH: bin + delimiter + PATH });
  expect(JSON.parse(await kinora('doctor'))).toMatchObject({
    versions: { node: expect.stringMatching(/^24\./) },
    problems: [],
  });
  const { frames } = JSON.parse(await kinora('demo'));
  const film = join(folder, 'kinora-demo/demo.mp4');
  expect(readStreams(film)).toMatchObject([{ codec_name: 'h264', nb_frames: String(frames) }, { codec_name: 'aac' }]);
  expect(decodingErrors(film)).toBe('');
});
