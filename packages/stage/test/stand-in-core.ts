// This stands in for the app. It gives the editor's server a core of real steam and vault parts, in the test's process.
import { once } from 'node:events';
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { convert, fromSession, loadEditing, MediaLibrary, openInput, Player, PlayOut } from '@kinora/steam';
import { ChunkCache, Scheduler } from '@kinora/vault';
import { afterAll, beforeAll, expect } from 'vitest';
import { WebSocket } from 'ws';
import { notificationFacade, UiBus } from '../src/index.js';
import { startEditor } from '../src/server/editor-server.js';

/** This bus can hold commands back, as a busy engine does. */
class HoldingBus extends UiBus {
  released = Promise.resolve();

  async act(command) {
    await this.released;
    return super.act(command);
  }
}

/** Opens a page's socket. `ask` gives the whole answer, with its `result` or its `error`. */
export async function connect(address, options = {}) {
  const { host, search } = new URL(address);
  const socket = new WebSocket(`ws://${host}/bus${search}`, options);
  await once(socket, 'open');
  let count = 0;
  const ask = (call, args) =>
    new Promise((resolve) => {
      const id = ++count;
      socket.on('message', function listener(data) {
        const message = JSON.parse(data);
        if (message.kind !== 'answer' || message.id !== id) return;
        socket.off('message', listener);
        resolve(message);
      });
      socket.send(JSON.stringify({ id, call, args }));
    });
  return { socket, ask };
}

/** Runs one server, in a new folder, for all tests of a file. */
export function editorServer() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kinora-stage-')));
  const path = (name) => join(folder, name);
  const bus = new HoldingBus();
  const notifications = notificationFacade(bus);
  const scheduler = new Scheduler(1, notifications);
  const library = new MediaLibrary(scheduler);
  const cache = new ChunkCache(path('.cache'), 1e9);
  const live = new PlayOut(scheduler, notifications, cache);
  let dispatcher;
  let server;
  let projects = 0;
  const core = {
    bus,
    notifications,
    library,
    live,
    rendering: { encoderPreset: 'ultrafast', cache },
    playerFor: (listener) => new Player(scheduler, listener),
    openSession: async (project) => {
      const opened = await (await loadEditing()).openProject(project, false, { library, notifications });
      dispatcher = opened;
      return { dispatcher: opened, close: () => opened.close() };
    },
    makeDemo: () => Promise.reject(new Error('the stand-in core has no demo')),
  };
  const options = { port: 0, pageFolder: join(import.meta.dirname, '../dist/editor'), stateFolder: path('.state') };
  beforeAll(async () => void (server = await startEditor(core, options)));
  afterAll(async () => {
    await server.close();
    live.close();
    await scheduler.close();
    rmSync(folder, { recursive: true });
  });

  const write = (name, content) => writeFileSync(path(name), content);
  const read = (name) => openInput(path(name), library);
  /** Makes a project of a cut, and gives its name without the extension. */
  const makeProject = async (cut) => {
    const name = `film-${++projects}`;
    write(`${name}.json`, JSON.stringify(cut));
    await convert(await read(`${name}.json`), path(`${name}.kinora`), false, notifications);
    return name;
  };
  return {
    core,
    options,
    path,
    write,
    makeProject,
    url: () => server.url,
    files: () => readdirSync(folder).sort(),
    /** Has the server open a project that `makeProject` has made. */
    open: async (name) => {
      const { socket, ask } = await connect(server.url);
      expect((await ask('open', { path: path(`${name}.kinora`) })).error).toBeUndefined();
      socket.close();
    },
    /** Gives the open project as a cut, or with a name, that file. */
    stored: (name) =>
      name ? read(name).then((input) => fromSession(input.resolver.session)) : fromSession(dispatcher.session),
    /** Gives the titles of the steps in the open project's history. */
    titles: () => dispatcher.history.steps.map(({ title }) => title),
    /** Runs some work, during which no command is answered. */
    whileBusy: async (work) => {
      let release;
      bus.released = new Promise((resolve) => (release = resolve));
      await work().finally(release);
    },
  };
}
