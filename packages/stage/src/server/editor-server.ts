import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { KinoraError, messageOf, systemCode } from '@kinora/common';
import type { ImportOptions } from '@kinora/steam';
import { WebSocketServer } from 'ws';
import { Access } from './access.js';
import { ProjectHost, type Core } from './project-host.js';
import { Exports } from './exports.js';
import { EditorStateStore } from './editor-state-store.js';
import { PageLink } from './page-link.js';
import { routes, urlOf } from './routes.js';

/** The port is the same at each launch, so that an open page finds a restarted server. */
const DEFAULT_PORT = 7424;
const MAX_MESSAGE_BYTES = 16 * 2 ** 20;
const MAX_PAGES = 16;
const RENEW_EVERY_MS = 3_600_000;

export interface EditorOptions {
  /** The project or other input to open. Without one, the page starts with its welcome screen. */
  readonly input: string | undefined;
  /** This shows the input itself, read-only, and follows each save of it. */
  readonly watch?: boolean | undefined;
  readonly importing: ImportOptions | undefined;
  /** Without a port, the server takes the default one, or any if that is taken. */
  readonly port: number | undefined;
  /** This folder holds the built page. */
  readonly pageFolder: string;
  /** Recent projects, layouts and tokens are kept in this folder. */
  readonly stateFolder: string;
}

export interface EditorServer {
  readonly url: string;
  close(): Promise<void>;
}

async function listen(server: Server, port: number | undefined): Promise<number> {
  try {
    await once(server.listen(port ?? DEFAULT_PORT, '127.0.0.1'), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (thrown) {
    if (port === undefined) return listen(server, 0);
    const cause = systemCode(thrown) === 'EADDRINUSE' ? 'another program has it' : messageOf(thrown);
    throw new KinoraError('external', 'port', `cannot listen on port ${port}: ${cause}`, thrown);
  }
}

export async function startEditor(core: Core, options: EditorOptions): Promise<EditorServer> {
  const stateStore = new EditorStateStore(options.stateFolder, core.notifications);
  const host = new ProjectHost(core, stateStore);
  const exports = new Exports(host);
  // There is no request timeout, as the upload of a dropped file may take long.
  const server = createServer({ requestTimeout: 0, headersTimeout: 60_000 });
  const { input, importing } = options;
  if (input !== undefined)
    await (options.watch ? host.follow(input, importing) : host.open(input, undefined, importing));
  const port = await listen(server, options.port).catch(async (thrown: unknown) => {
    await host.close();
    throw thrown;
  });
  const access = new Access(port, stateStore);
  const renewal = setInterval(() => access.renew(), RENEW_EVERY_MS);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });
  server.on('request', routes(access, host, options.pageFolder));
  server.on('upgrade', (request, socket, head) => {
    const url = urlOf(request);
    socket.on('error', () => socket.destroy());
    const allowed = url.pathname === '/bus' && access.isLocal(request) && access.hasToken(url);
    if (allowed && sockets.clients.size < MAX_PAGES)
      sockets.handleUpgrade(request, socket, head, (page) => new PageLink(page, host, exports));
    else socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => socket.destroy());
  });
  return {
    url: access.url,
    close: async () => {
      clearInterval(renewal);
      server.close().closeAllConnections();
      const disconnected = [...sockets.clients].map(
        (page) => new Promise((resolve) => page.on('close', resolve).terminate()),
      );
      await Promise.all([...disconnected, exports.close()]);
      await host.close();
    },
  };
}

/** Opens an address in the user's browser, and gives whether the system accepted the request. */
export async function showInBrowser(url: string): Promise<boolean> {
  const { default: open } = await import('open');
  return open(url).then(
    (browser) => Boolean(browser.on('error', () => undefined)),
    () => false,
  );
}
