// This is the page's end of the UI-Bus: a WebSocket that reconnects by itself.
import { KinoraError } from '@kinora/common';
import {
  HEADER_BYTES,
  type Args,
  type Call,
  type ServerMessage,
  type Header,
  type Result,
} from '../../src/protocol/messages.js';

const RETRY_MS = 400;

export type Mark =
  ServerMessage | { readonly kind: 'lost'; readonly refused: boolean } | (Header & { readonly data: ArrayBuffer });

const terminals = new Set<(mark: Mark) => void>();
const waiting = new Map<number, { resolve: (result: never) => void; reject: (error: Error) => void }>();
let token = new URLSearchParams(location.search).get('token') ?? '';
let socket: WebSocket | undefined;
let count = 0;

/** Listens to one kind of message from the server. Gives a function that stops listening. */
export function onMark<Kind extends Mark['kind']>(
  kind: Kind,
  listener: (mark: Extract<Mark, { kind: Kind }>) => void,
): () => void {
  const terminal = (mark: Mark): void => {
    if (mark.kind === kind) listener(mark as Extract<Mark, { kind: Kind }>);
  };
  terminals.add(terminal);
  return () => void terminals.delete(terminal);
}

export const urlFor = (route: string, query: Record<string, string> = {}): string =>
  `/${route}?${new URLSearchParams({ ...query, token }).toString()}`;

function send(request: object): boolean {
  if (socket?.readyState !== WebSocket.OPEN) return false;
  socket.send(JSON.stringify(request));
  return true;
}

/** Sends a request that needs no answer. */
export function post<Name extends Call>(call: Name, args: Args<Name>): void {
  send({ call, args });
}

export function ask<Name extends Call>(call: Name, args: Args<Name>): Promise<Result<Name>> {
  return new Promise((resolve, reject) => {
    if (send({ id: ++count, call, args })) waiting.set(count, { resolve, reject });
    else reject(new KinoraError('state', 'offline', 'Kinora is not running, so nothing was changed'));
  });
}

function deliver(mark: Mark): void {
  for (const terminal of terminals) terminal(mark);
}

function receive({ data }: MessageEvent<string | ArrayBuffer>): void {
  if (typeof data !== 'string') {
    deliver({ ...(JSON.parse(new TextDecoder().decode(new Uint8Array(data, 0, HEADER_BYTES))) as Header), data });
    return;
  }
  const message = JSON.parse(data) as ServerMessage;
  if (message.kind !== 'answer') {
    deliver(message);
    return;
  }
  const { id, error, result } = message;
  if (error) waiting.get(id)?.reject(new KinoraError('invalid', error.code, error.message));
  else waiting.get(id)?.resolve(result as never);
  waiting.delete(id);
}

/** A restarted server has a new token, which it gives to a page that proves it has the old one. */
async function resume(): Promise<void> {
  const bytes = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
  const challenge = await (await fetch('/challenge')).text();
  const key = await crypto.subtle.importKey('raw', bytes(token), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
  const signature = new Uint8Array(await crypto.subtle.sign('HMAC', key, bytes(`${location.port} ${challenge}`)));
  const proof = [...signature].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  const response = await fetch(`/resume?proof=${proof}`, { method: 'POST' });
  if (!response.ok) {
    deliver({ kind: 'lost', refused: true });
    return;
  }
  token = await response.text();
  history.replaceState(null, '', urlFor(''));
  connect();
}

const retry = (): void => void setTimeout(() => void resume().catch(retry), RETRY_MS);

export function connect(): void {
  socket = new WebSocket(`ws://${location.host}${urlFor('bus')}`);
  socket.binaryType = 'arraybuffer';
  socket.onmessage = receive;
  socket.onclose = () => {
    const unsure = new KinoraError(
      'state',
      'offline',
      'Kinora stopped before it answered; see History for what it kept',
    );
    for (const { reject } of waiting.values()) reject(unsure);
    waiting.clear();
    deliver({ kind: 'lost', refused: false });
    retry();
  };
}
