import { readFile } from 'node:fs/promises';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { Grid, KinoraError, parseTime, rate } from '@kinora/common';
import { mediaOfAsset } from '@kinora/steam';
import sirv from 'sirv';
import type { Access } from './access.js';
import type { ProjectHost } from './project-host.js';
import { saveUpload } from './disk.js';

const CACHE_FOR_A_DAY = 'private, max-age=86400, immutable';
const TEXT = 'text/plain; charset=utf-8';

function securityHeaders(hostHeader: string): Record<string, string> {
  const selfOnly = ['script-src', 'font-src', 'img-src'].map((kind) => `${kind} 'self'`);
  // The component library adds style elements, which can load nothing under the other rules.
  const inlineAndSocket = ["style-src 'self' 'unsafe-inline'", `connect-src 'self' ws://${hostHeader}`];
  const forbidden = ['default-src', 'base-uri', 'form-action', 'frame-ancestors'].map((kind) => `${kind} 'none'`);
  return {
    'Content-Security-Policy': [...forbidden, ...selfOnly, ...inlineAndSocket].join('; '),
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
  };
}

export function urlOf(request: IncomingMessage): URL {
  const base = 'http://localhost';
  return new URL(URL.canParse(request.url ?? '', base) ? (request.url ?? '') : '/unknown', base);
}

interface Reply {
  readonly body: string | Uint8Array;
  readonly status?: number;
  readonly type?: string;
  readonly cache?: string;
}

const refusal = (body: string): Reply => ({ status: 403, body });

/**
 * Makes the handler of HTTP requests. `folder` holds the built page, whose scripts and fonts are the same for everyone
 * and so need no token.
 */
export function routes(access: Access, host: ProjectHost, folder: string): RequestListener {
  const serveStatic = sirv(folder, { maxAge: 31_536_000, immutable: true, extensions: [] });
  const replyTo = async (request: IncomingMessage, url: URL): Promise<Reply> => {
    const route = `${request.method ?? ''} ${url.pathname}`;
    const query = (name: string): string => url.searchParams.get(name) ?? '';
    if (route === 'GET /challenge') return { body: access.challenge };
    if (route === 'POST /resume' && access.isValidProof(query('proof'))) return { body: access.token };
    if (!access.hasToken(url)) return refusal('Open the whole address that kinora printed when it started.');
    const { previews } = host.core.live;
    switch (route) {
      case 'GET /':
        return { body: await readFile(join(folder, 'index.html')), type: 'text/html; charset=utf-8' };
      case 'GET /thumbnail': {
        const media = mediaOfAsset(host.dispatcher.input, query('asset'));
        const time = parseTime(query('time'), new Grid(rate(1)));
        return { body: await previews.thumbnail(media, time), type: 'image/jpeg', cache: CACHE_FOR_A_DAY };
      }
      case 'GET /waveform': {
        const { peaks } = await previews.waveform(mediaOfAsset(host.dispatcher.input, query('asset')));
        return { body: new Uint8Array(peaks.buffer), type: 'application/octet-stream', cache: CACHE_FOR_A_DAY };
      }
      case 'POST /upload':
        host.refuseIfReadOnly();
        return { body: await saveUpload(host.dispatcher.input.path, query('name'), request) };
      default:
        return { status: 404, body: 'There is no such page.' };
    }
  };
  const send = (response: ServerResponse, { body, status = 200, type = TEXT, cache = 'no-store' }: Reply): void =>
    void response.writeHead(status, { 'Content-Type': type, 'Cache-Control': cache }).end(body);

  return (request, response) => {
    if (!access.isLocal(request)) {
      send(response, refusal('The editor answers only its own page.'));
      return;
    }
    for (const header of Object.entries(securityHeaders(request.headers.host ?? ''))) response.setHeader(...header);
    const url = urlOf(request);
    if (request.method === 'GET' && request.url?.startsWith('/assets/')) serveStatic(request, response);
    else
      replyTo(request, url).then(
        (reply) => send(response, reply),
        (thrown: unknown) => {
          const error = KinoraError.from(thrown);
          send(response, { status: error.class === 'invalid' ? 400 : 500, body: error.message });
        },
      );
  };
}
