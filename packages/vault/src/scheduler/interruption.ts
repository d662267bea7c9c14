/**
 * Runs the exit handlers of a worker that is stuck in JavaScript. Terminating it skips them, and libav's binding then takes
 * the whole process down. The inspector is the one way to run code in a busy thread; it opens no port.
 */
export async function runExitHandlers(threadId: number): Promise<void> {
  const session = new (await import('node:inspector')).Session();
  session.connect();
  await new Promise((resolve) => {
    session.on('NodeWorker.receivedMessageFromWorker', resolve);
    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId, workerInfo } }) => {
      const message = JSON.stringify({
        id: 1,
        method: 'Runtime.evaluate',
        params: { expression: "process.emit('exit')" },
      });
      if (workerInfo.title.startsWith(`[worker ${threadId}]`))
        session.post('NodeWorker.sendMessageToWorker', { sessionId, message });
    });
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  });
  session.disconnect();
}
