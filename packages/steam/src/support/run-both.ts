/** Runs two tasks at once. If one fails the other is cancelled, and the failure is thrown once both have stopped. */
export async function runBothOrCancel<A, B>(
  signal: AbortSignal | undefined,
  first: (signal: AbortSignal) => Promise<A>,
  second: (signal: AbortSignal) => Promise<B>,
): Promise<[A, B]> {
  const failed = new AbortController();
  const either = signal ? AbortSignal.any([signal, failed.signal]) : failed.signal;
  const tasks = [first(either), second(either)] as const;
  await Promise.all(tasks.map((task) => task.catch((reason: unknown) => failed.abort(reason))));
  failed.signal.throwIfAborted();
  return Promise.all(tasks);
}
