import { fileError, invalid, KinoraError, systemCode } from '@kinora/common';

/** A write throws this when the reading program has closed the pipe. That is no failure. */
export const READER_GONE = new KinoraError('state', 'reader-gone', 'the reader has gone');

/** Gives a function that writes a film's bytes, and resolves once the reader has made room for them. */
export function filmPipe({ dryRun }: { dryRun?: boolean }): (bytes: Uint8Array, signal: AbortSignal) => Promise<void> {
  const { stdout } = process;
  if (stdout.isTTY && !dryRun)
    throw invalid('usage', 'standard output is a terminal; pipe it into a program, as with | ffplay -');
  // Each write's callback reports its failure, so the stream's error event would report it a second time.
  stdout.removeAllListeners('error').on('error', () => undefined);
  return (bytes, signal) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const abort = (): void => reject(signal.reason as Error);
      signal.addEventListener('abort', abort);
      stdout.write(bytes, (error) => {
        signal.removeEventListener('abort', abort);
        if (!error) resolve();
        else if (['EPIPE', 'ECONNRESET'].includes(systemCode(error) ?? '')) reject(READER_GONE);
        else reject(fileError('cannot write to standard output', error));
      });
    });
}
