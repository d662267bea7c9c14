import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { EditorStateStore } from './editor-state-store.js';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const equalInConstantTime = (a: string, b: string): boolean => timingSafeEqual(digest(a), digest(b));

/** This class decides who may talk to the server, which can read all of the user's files. */
export class Access {
  readonly token = randomBytes(24).toString('base64url');
  /** The challenge is public, and new at each launch. */
  readonly challenge = randomBytes(16).toString('hex');
  readonly #earlierTokens: readonly string[];

  constructor(
    readonly port: number,
    private readonly stateStore: EditorStateStore,
  ) {
    this.#earlierTokens = stateStore.recordLaunch(port, this.token);
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}/?token=${this.token}`;
  }

  /** Records the token again, as a page can resume after a restart only with a token that was recorded within a day. */
  renew(): void {
    this.stateStore.recordLaunch(this.port, this.token);
  }

  /**
   * Tells whether a request is from the editor's own address. The Host header exposes a name that another site points
   * at this machine, and the Origin header exposes that site's page.
   */
  isLocal({ headers: { host = '', origin } }: IncomingMessage): boolean {
    const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${this.port}`).host);
    return hosts.includes(host) && (origin === undefined || origin === `http://${host}`);
  }

  hasToken(url: URL): boolean {
    return equalInConstantTime(url.searchParams.get('token') ?? '', this.token);
  }

  /**
   * Tells whether a page has the token of this or an earlier launch. The page proves that without sending it, as
   * another
   * program may have taken the port meanwhile.
   */
  isValidProof(proof: string): boolean {
    const proofFor = (token: string): string =>
      createHmac('sha256', token).update(`${this.port} ${this.challenge}`).digest('hex');
    return [this.token, ...this.#earlierTokens].some((token) => equalInConstantTime(proof, proofFor(token)));
  }
}
