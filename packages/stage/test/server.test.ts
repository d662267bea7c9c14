import { createHmac } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { UiBus } from '../src/index.js';
import { listDrives } from '../src/server/drives.js';
import { startEditor } from '../src/server/editor-server.js';
import { connect, editorServer } from './stand-in-core.js';

const server = editorServer();
const { path, write, files, stored } = server;
let url;
let token;

beforeEach(async () => {
  url = new URL(server.url());
  token = url.searchParams.get('token');
  const { socket, ask } = await connect(url);
  await ask('open', { path: path('film.kinora'), fresh: !existsSync(path('film.kinora')) });
  socket.close();
});

function get(target, headers = {}, method = 'GET', body = undefined) {
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port: url.port, path: target, headers, method }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') }),
    )
      .on('error', reject)
      .end(body);
  });
}

test('it serves on loopback, under a policy that lets nothing else load', async () => {
  expect(server.url()).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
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
  for (const target of ['/assets/../../index.js', '/assets/%2e%2e/%2e%2e/index.js'])
    expect((await get(target)).status).toBe(404);
  await expect(connect(`${url.origin}/?token=wrong`)).rejects.toThrow('403');
  await expect(connect(url, { origin: 'http://kinora.invalid' })).rejects.toThrow('403');
  await expect(connect(url, { headers: { host: 'kinora.invalid' } })).rejects.toThrow('403');
});

test('a proof of the token holds only for this port and launch, and tokens are kept private', async () => {
  const { text: challenge } = await get('/challenge');
  const resume = (signed) =>
    get(`/resume?proof=${createHmac('sha256', token).update(signed).digest('hex')}`, {}, 'POST');
  expect(await resume(`${url.port} ${challenge}`)).toMatchObject({ status: 200, text: token });
  expect([(await resume(`1 ${challenge}`)).status, (await resume(`${url.port} 0`)).status]).toEqual([403, 403]);
  expect(statSync(path(`.state/port-${url.port}.json`)).mode & 0o777).toBe(0o600);
});

test('each message is checked and bounded, and the server goes on', async () => {
  const { socket, ask } = await connect(url);
  expect((await ask('constructor', {})).error.code).toBe('bad-request');
  expect((await ask('seek', { viewer: 'timeline', frame: -1, scrub: false })).error.message).toBe('seek: bad frame');
  expect((await ask('render', { output: 'a.mp4', ffmpeg: ['-y'] })).error.code).toBe('bad-request');
  expect((await ask('act', { command: { cmd: 'clip.remove', id: 'x' } })).error.code).toBe('unknown-id');
  expect((await ask('open', { path: path('none.kinora') })).error.code).toBe('not-found');
  socket.close();
  for (const [message, code] of [
    ['{', 1008],
    ['[]', 1008],
    [Buffer.from('{}'), 1008],
    ['x'.repeat(17e6), 1009],
  ]) {
    const { socket: sender } = await connect(url);
    sender.on('error', () => undefined).send(message);
    expect([code, 1006]).toContain(await new Promise((resolve) => sender.on('close', resolve)));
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

test('a taken port is refused with the cause', async () => {
  const second = startEditor({ ...server.core, bus: new UiBus() }, { ...server.options, port: Number(url.port) });
  await expect(second).rejects.toThrow('another program has it');
});

test('a cut file is edited in a project beside it, which is made anew once the file has changed', async () => {
  write('cut.yaml', 'tracks: [{ clips: [{ id: a, color: red }] }]');
  const { socket, ask } = await connect(url);
  const projects = () => files().filter((name) => /^cut.*kinora$/.test(name));
  for (const input of ['cut.yaml', 'film.kinora', 'cut.yaml']) await ask('open', { path: path(input) });
  expect([projects(), (await stored('cut.kinora')).tracks[0].clips[0].id]).toEqual([['cut.kinora'], 'a']);
  utimesSync(path('cut.yaml'), Date.now() / 1000 + 5, Date.now() / 1000 + 5);
  await ask('open', { path: path('cut.yaml') });
  expect(projects()).toEqual(['cut-2.kinora', 'cut.kinora']);
  socket.close();
});

test('a project that has been replaced can be opened again', async () => {
  const { socket, ask } = await connect(url);
  const backup = readFileSync(path('film.kinora'));
  const add = (id) => ask('act', { command: { cmd: 'clip.add', track: 'story', clip: { id, color: 'red' } } });
  await add('lost');
  writeFileSync(path('film.kinora'), backup);
  expect((await add('refused')).error.code).toBe('project-replaced');
  await ask('open', { path: path('film.kinora') });
  await add('kept');
  expect((await stored('film.kinora')).tracks.flatMap(({ clips = [] }) => clips.map(({ id }) => id))).toEqual(['kept']);
  socket.close();
});

test('the drives that are mounted are offered', async () => {
  mkdirSync(path('Volumes/Card'), { recursive: true });
  write('Volumes/note.txt', '');
  expect(await listDrives('', [path('Volumes'), path('none')])).toEqual([
    { name: 'Computer', path: '/' },
    { name: 'Card', path: path('Volumes/Card') },
  ]);
});

test('a watched cut file is read-only, follows each save, and keeps its last good version', async () => {
  const cutOf = (fields) => `tracks:\n  - clips: [{ color: red, ${fields} }]`;
  write('watched.yaml', cutOf('id: a'));
  const watching = await startEditor(
    { ...server.core, bus: new UiBus() },
    { ...server.options, input: path('watched.yaml'), watch: true },
  );
  onTestFinished(() => watching.close());
  const { socket, ask } = await connect(watching.url);
  const afterSaving = (text) =>
    new Promise((resolve) => {
      socket.on('message', (data) => JSON.parse(data).project && resolve(JSON.parse(data).project.followed));
      write('watched.yaml', text);
    });
  const { error } = await ask('act', { command: { cmd: 'clip.remove', id: 'a' } });
  expect(error.code).toBe('read-only');
  expect(await afterSaving(cutOf('volume: 1, opacity: 7'))).toMatchObject({
    isStale: true,
    findings: [{ severity: 'error', text: expect.stringMatching(/watched.yaml:2:.*decibels/) }, { severity: 'error' }],
  });
  expect(await afterSaving(cutOf('effects: [{ type: fade }]'))).toMatchObject({
    isStale: false,
    findings: [{ severity: 'warning', text: expect.stringContaining('does nothing') }],
  });
  expect(files().filter((name) => name.startsWith('watched'))).toEqual(['watched.yaml']);
  socket.close();
});
