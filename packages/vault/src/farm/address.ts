import { isIP } from 'node:net';
import { invalid, KinoraError, messageOf } from '@kinora/common';
import type { RedisOptions } from 'ioredis';

const USUAL_PORT = 6379;

/** The error does not quote the URL, in which a password may stand anywhere once it is malformed. */
function malformedUrlError(): KinoraError {
  return invalid(
    'bad-option',
    '--farm takes redis://HOST:PORT, or rediss://HOST:PORT for TLS. USER:PASSWORD@ may go before the host, with signs ' +
      'such as / # ? and % written as %2F, %23, %3F and %25, and /DATABASE after the port',
  );
}

function decodeCredential(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    throw malformedUrlError();
  }
}

/** Where a farm's Redis is. Only `options` gives away the user and the password. */
export class FarmAddress {
  /** The address as messages show it, without the user and the password. */
  readonly name: string;
  readonly database: number;
  readonly #options: RedisOptions;

  constructor(text: string) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (!url?.hostname || !/^rediss?:$/.test(url.protocol) || !/^\/?\d{0,5}$/.test(url.pathname) || /[?#]/.test(text))
      throw malformedUrlError();
    const host = url.hostname.replace(/^\[|\]$/g, '');
    this.database = Number(url.pathname.slice(1));
    this.name = `${url.protocol}//${url.host}${this.database ? url.pathname : ''}`;
    this.#options = {
      host,
      port: url.port ? Number(url.port) : USUAL_PORT,
      db: this.database,
      username: decodeCredential(url.username),
      password: decodeCredential(url.password),
      ...(url.protocol === 'rediss:' && { tls: isIP(host) ? {} : { servername: host } }),
    };
  }

  options(): RedisOptions {
    return { ...this.#options };
  }

  /**
   * Makes the error for a failed `action`. It keeps no cause, as the client's errors carry the arguments of their
   * commands, and so the password.
   */
  failure(action: string, thrown: unknown): KinoraError {
    const { password } = this.#options;
    const message = (thrown instanceof AggregateError ? (thrown.errors as unknown[]) : [thrown])
      .map(messageOf)
      .join('; ');
    const refused = /^(NOAUTH|WRONGPASS)/.test(message);
    const reason = refused
      ? password === undefined
        ? 'it wants a password'
        : 'the user or the password is wrong'
      : // A server quotes the arguments of a command that it does not know.
        message.replace(/, with args beginning with.*/s, '');
    return new KinoraError(refused ? 'config' : 'external', 'farm-failed', `${action} ${this.name}: ${reason}`);
  }
}
