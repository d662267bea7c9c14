// Runs the built command in a folder of its own.
import { spawn, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { scratchFolder } from '@kinora/tools/test-media';
import { afterAll, expect } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../..');
export const COMMAND = [process.execPath, join(ROOT, 'dist/kinora.js')];

/** Where the number of workers plays no part, `threads: 1` spares each command the start of the others. */
export function workspace({ threads } = {}) {
  const { folder, path, write, files, remove } = scratchFolder();
  const { folder: home, remove: removeHome } = scratchFolder();
  afterAll(() => {
    remove();
    removeHome();
  });
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_CONFIG_HOME: join(home, 'config'),
    XDG_CACHE_HOME: join(home, 'cache'),
    ...(threads && { KINORA_THREADS: String(threads) }),
  };

  /** `before` is a shell command, for setting limits. */
  const run = (args, { before, ...options } = {}) => {
    const [program, ...rest] = before ? ['bash', '-c', `${before} && exec "$@"`, '-', ...COMMAND] : COMMAND;
    return spawnSync(program, [...rest, ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      ...options,
      env: { ...env, ...options.env },
    });
  };
  const json = (...args) => {
    const { status, stdout, stderr } = run([...args, '--json']);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return {
    folder,
    home,
    env,
    path,
    run,
    json,
    write,
    /** Sends commands, or lines as they are, and gives the answers. */
    edit: (project, commands, options) => {
      const input = commands
        .map((command) => `${typeof command === 'string' ? command : JSON.stringify(command)}\n`)
        .join('');
      const { status, stdout, stderr } = run(['edit', project], { input, ...options });
      expect(status, stderr).toBe(0);
      return stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
    },
    files,
    start: (args) => spawn(COMMAND[0], [COMMAND[1], ...args], { cwd: folder, env }),
    /** Renders a cut, and gives the output's path. */
    render: (cut, output, ...args) => {
      json('render', write('cut.json', { kinora: 1, ...cut }), '-o', output, '--overwrite', ...args);
      return path(output);
    },
  };
}

export const oneTrack = (timeline, clips) => ({ timeline, tracks: [{ clips }] });

/** Resolves once a stream has given text that matches. */
export function untilOutput(stream, pattern) {
  let text = '';
  return new Promise((resolve) => stream.on('data', (data) => pattern.test((text += data)) && resolve(text)));
}
