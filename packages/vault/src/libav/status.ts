import { getSystemErrorMap } from 'node:util';
import { AV_LOG_QUIET, AV_NOPTS_VALUE, AVERROR_EOF } from 'node-av/constants';
import { FFmpegError, Log, PosixError } from 'node-av/lib';

// Failures come back as statuses, and Kinora words its own messages.
Log.setLevel(AV_LOG_QUIET);

/** A failed libav call. Its `code` is the system's name for the cause, when there is one. */
class LibavError extends Error {
  readonly code: string;

  constructor(status: number, action: string) {
    super(`${action} (${FFmpegError.strerror(status)})`);
    this.code = getSystemErrorMap().get(status)?.[0] ?? 'LIBAV';
  }
}

export function check(status: number, action: string): void {
  if (status < 0) throw new LibavError(status, action);
}

/** Whether a codec or filter has nothing more to give for now. */
export function isDrained(status: number): boolean {
  return status === AVERROR_EOF || status === AGAIN;
}

const AGAIN: number = FFmpegError.AVERROR(PosixError.EAGAIN);

/** A libav timestamp as a number, or NaN when it is unset. */
export function timestampOf(value: bigint): number {
  return value === AV_NOPTS_VALUE ? NaN : Number(value);
}

export function setOptions(
  target: { setOption(name: string, value: string): number },
  options: Readonly<Record<string, string | number>>,
): void {
  // Dictionaries crash node-av's synchronous calls, so options are set one by one.
  for (const [name, value] of Object.entries(options)) {
    check(target.setOption(name, String(value)), `cannot set ${name} to ${value}`);
  }
}
