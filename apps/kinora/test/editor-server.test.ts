import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { startEditor } from '@kinora/tools/browser';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { COMMAND, workspace } from './harness.js';

const { folder, home, env, run, json, write, path, files } = workspace();
const serve = (...args) => startEditor([...COMMAND, '--port', '0', ...args], { cwd: folder, env });
let server;
let url;
let token;

beforeAll(async () => {
  server = await serve('film.kinora');
  url = new URL(server.url);
  token = url.searchParams.get('token');
});
afterAll(async () => expect(await server.stop('SIGINT')).toBe(0));

function get(target, headers = {}, method = 'GET', body = undefined) {
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port: url.port, path: target, headers, method }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') }),
    )
      .on('error', reject)
      .end(body);
  });
}

async function connect(query = `token=${token}`, options = {}) {
  const socket = new WebSocket(`ws://${url.host}/bus?${query}`, options);
  await once(socket, 'open');
  const ask = (call, args) =>
    new Promise((resolve) => {
      socket.on('message', (data) =>
        [JSON.parse(data)].map((message) => message.kind === 'answer' && resolve(message)),
      );
      socket.send(JSON.stringify({ id: 1, call, args }));
    });
  return { socket, ask };
}

test('it serves on loopback, under a policy that lets nothing else load', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  const { status, headers, text } = await get(`/?token=${token}`);
  expect([status, text]).toEqual([200, expect.stringContaining('<title>Kinora')]);
  expect(headers['content-security-policy']).toMatch(/default-src 'none';.*frame-ancestors 'none'; script-src 'self';/);
});

test('nothing of the user is to be had without the token, or from another host or site', async () => {
  const refused = [
    ...['/', '/?token=wrong', '/thumbnail?asset=a', '/index.html', '//'].map((target) => get(target)),
    get('/upload?name=a.txt', {}, 'POST', 'text'),
    get('/resume?proof=', {}, 'POST'),
    get(`/?token=${token}`, { host: `kinora.invalid:${url.port}` }),
    get(`/?token=${token}`, { origin: 'http://kinora.invalid' }),
    get('/challenge', { origin: 'null' }),
  ];
  for (const { status } of await Promise.all(refused)) expect(status).toBe(403);
  for (const target of ['/assets/../../kinora.js', '/assets/%2e%2e/%2e%2e/kinora.js'])
    expect((await get(target)).status).toBe(404);
  await expect(connect('token=wrong')).rejects.toThrow('403');
  await expect(connect(undefined, { origin: 'http://kinora.invalid' })).rejects.toThrow('403');
  await expect(connect(undefined, { headers: { host: 'kinora.invalid' } })).rejects.toThrow('403');
});

test('a proof of the token holds only for this port and launch, and tokens are kept private', async () => {
  const { text: challenge } = await get('/challenge');
  const resume = (signed) =>
    get(`/resume?proof=${createHmac('sha256', token).update(signed).digest('hex')}`, {}, 'POST');
  expect(await resume(`${url.port} ${challenge}`)).toMatchObject({ status: 200, text: token });
  expect([(await resume(`1 ${challenge}`)).status, (await resume(`${url.port} 0`)).status]).toEqual([403, 403]);
  expect(statSync(join(home, `.local/state/kinora/port-${url.port}.json`)).mode & 0o777).toBe(0o600);
});

test('each message is checked and bounded, and the server goes on', async () => {
  const { socket, ask } = await connect();
  expect((await ask('constructor', {})).error.code).toBe('bad-request');
  expect((await ask('seek', { slot: 'timeline', frame: -1, scrub: false })).error.message).toBe('seek: bad frame');
  expect((await ask('render', { output: 'a.mp4', ffmpeg: ['-y'] })).error.code).toBe('bad-request');
  expect((await ask('act', { command: { cmd: 'clip.remove', id: 'x' } })).error.code).toBe('unknown-id');
  expect((await ask('open', { path: 'none.kinora' })).error.code).toBe('not-found');
  socket.close();
  for (const [message, code] of [
    ['{', 1008],
    ['[]', 1008],
    [Buffer.from('{}'), 1008],
    ['x'.repeat(17e6), 1009],
  ]) {
    const { socket: own } = await connect();
    own.on('error', () => undefined).send(message);
    expect([code, 1006]).toContain(await new Promise((resolve) => own.on('close', resolve)));
  }
  expect((await get(`/?token=${token}`)).status).toBe(200);
});

test('a dropped file lands in the media folder whatever its name, and replaces none', async () => {
  const upload = async (name, text) =>
    (await get(`/upload?${new URLSearchParams({ token, name })}`, {}, 'POST', text)).text;
  expect([await upload('../a.txt', 'one'), await upload('a.txt', 'two'), await upload('..', '')]).toEqual([
    path('film-media/a.txt'),
    path('film-media/a-2.txt'),
    '".." is not the name of a file',
  ]);
  expect([readFileSync(path('film-media/a.txt'), 'utf8'), existsSync(path('a.txt'))]).toEqual(['one', false]);
});

test('a taken port and an open project are refused with the cause', () => {
  expect(run(['--no-open', '--port', url.port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('another program has it'),
  });
  expect(run(['film.kinora', '--no-open', '--port', '0']).stderr).toContain('already open for editing');
  expect(run(['--port', 'high'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--port takes a number'),
  });
});

test('a cut file is edited in a project beside it, which is made anew once the file has changed', async () => {
  write('cut.yaml', 'tracks: [{ clips: [{ id: a, color: red }] }]');
  const { socket, ask } = await connect();
  const projects = () => files().filter((name) => /^cut.*kinora$/.test(name));
  for (const input of ['cut.yaml', 'film.kinora', 'cut.yaml']) await ask('open', { path: input });
  expect([projects(), json('inspect', 'cut.kinora').clips[0].id]).toEqual([['cut.kinora'], 'a']);
  utimesSync(path('cut.yaml'), Date.now() / 1000 + 5, Date.now() / 1000 + 5);
  await ask('open', { path: 'cut.yaml' });
  expect(projects()).toEqual(['cut-2.kinora', 'cut.kinora']);
  socket.close();
});
