/**
 * What a failure means for the user.
 * `invalid`: the input is wrong. `config`: a setting is wrong. `external`: the system failed us.
 * `state`: not possible just now. `logic`: a fault in Kinora.
 */
export type ErrorClass = 'invalid' | 'config' | 'external' | 'state' | 'logic';

/** An error as it crosses threads. */
export interface ErrorData {
  readonly class: ErrorClass;
  readonly code: string;
  readonly message: string;
  readonly stack?: string;
  readonly details?: object;
}

/** A failure with a stable code, and a message that is fit to show as it is. */
export class KinoraError extends Error {
  override readonly name = 'KinoraError';
  readonly class: ErrorClass;
  /** Data for programs to read, such as the conflicts of a merge. */
  details?: object;

  constructor(
    errorClass: ErrorClass,
    readonly code: string,
    message: string,
    cause?: unknown,
  ) {
    super(message, cause === undefined ? undefined : { cause });
    this.class = errorClass;
  }

  /** Wraps any thrown value. Anything that nobody has explained is a fault in Kinora. */
  static from(thrown: unknown): KinoraError {
    if (thrown instanceof KinoraError) return thrown;
    return new KinoraError('logic', 'internal', `internal error: ${messageOf(thrown)}`, thrown);
  }

  static fromData(data: ErrorData): KinoraError {
    return Object.assign(new KinoraError(data.class, data.code, data.message, data.stack), { details: data.details });
  }

  toData(): ErrorData {
    const { stack } = this.cause instanceof Error ? this.cause : this;
    return { class: this.class, code: this.code, message: this.message, stack, details: this.details };
  }

  /** Gives the same error, with where it happened in front. */
  at(place: string): KinoraError {
    return new KinoraError(this.class, this.code, `${place}: ${this.message}`, this);
  }
}

export function invalid(code: string, message: string, cause?: unknown): KinoraError {
  return new KinoraError('invalid', code, message, cause);
}

export function cancellation(message = 'cancelled'): KinoraError {
  return new KinoraError('state', 'cancelled', message);
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Gives a value that the code's own logic guarantees to be there, and throws an internal error if it is not. */
export function present<T>(value: T | undefined | null, description = 'a value'): T {
  if (value === undefined || value === null) {
    throw new KinoraError('logic', 'internal', `internal error: ${description} is missing`);
  }
  return value;
}

const SYSTEM_REASONS: Readonly<Record<string, readonly [ErrorClass, code: string, reason: string]>> = {
  ENOENT: ['invalid', 'not-found', 'no such file or folder'],
  ENOTDIR: ['invalid', 'not-found', 'a part of the path is not a folder'],
  EISDIR: ['invalid', 'not-a-file', 'it is a folder'],
  ELOOP: ['invalid', 'not-found', 'its links form a loop'],
  ENAMETOOLONG: ['invalid', 'bad-path', 'the name is too long'],
  ERR_INVALID_ARG_VALUE: ['invalid', 'bad-path', 'the name is not a valid path'],
  EACCES: ['external', 'no-permission', 'permission denied'],
  EPERM: ['external', 'no-permission', 'permission denied'],
  EROFS: ['external', 'no-permission', 'the disk is read-only'],
  ENOSPC: ['external', 'disk-full', 'no space left on the disk'],
  EDQUOT: ['external', 'disk-full', 'the disk quota is used up'],
  EFBIG: ['external', 'disk-full', 'the file is too large for the disk or its limits'],
};

/** The `code` of an error from the operating system or a native library. */
export function systemCode(thrown: unknown): string | undefined {
  if (thrown instanceof KinoraError || !(thrown instanceof Error)) return undefined;
  return 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
}

/** Explains a failed file operation, such as `cannot read A.mp4`. Other errors pass through. */
export function fileError(action: string, thrown: unknown): KinoraError {
  const system = systemCode(thrown);
  if (system === undefined) return KinoraError.from(thrown);
  const [errorClass, code, reason] = SYSTEM_REASONS[system] ?? ['external', 'io', messageOf(thrown)];
  return new KinoraError(errorClass, code, `${action}: ${reason}`, thrown);
}
