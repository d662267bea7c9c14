import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { EditorStateStore } from './editor-state-store.js';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const same = (a: string, b: string): boolean => timingSafeEqual(digest(a), digest(b));

/** Decides who may talk to the server, which can read all of the user's files. */
export class Access {
  readonly token = randomBytes(24).toString('base64url');
  /** Public, and new at each launch. */
  readonly challenge = randomBytes(16).toString('hex');
  readonly #earlier: readonly string[];

  constructor(
    readonly port: number,
    private readonly memory: EditorStateStore,
  ) {
    this.#earlier = memory.launched(port, this.token);
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}/?token=${this.token}`;
  }

  /** Keeps the token young enough for a page to come back with after a restart. */
  renew(): void {
    this.memory.launched(this.port, this.token);
  }

  /** The Host tells us from a name that another site points at this machine, and the Origin from that site's page. */
  isLocal({ headers: { host = '', origin } }: IncomingMessage): boolean {
    const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${this.port}`).host);
    return hosts.includes(host) && (origin === undefined || origin === `http://${host}`);
  }

  admits(url: URL): boolean {
    return same(url.searchParams.get('token') ?? '', this.token);
  }

  /**
   * Whether a page was opened by an earlier launch. It proves that it has that token without sending it, as another
   * program may have taken the port meanwhile.
   */
  remembers(proof: string): boolean {
    const signed = (token: string): string =>
      createHmac('sha256', token).update(`${this.port} ${this.challenge}`).digest('hex');
    return [this.token, ...this.#earlier].some((token) => same(proof, signed(token)));
  }
}
