// This drives Chromium with nothing listening in. Playwright has each WebSocket message copied to it as text, and for a
// stream of pictures that costs more than all that is to be measured.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { CHROMIUM_FLAGS } from '../test-media/browser.js';

interface Answer {
  readonly id?: number;
  readonly result: Readonly<Record<string, unknown>>;
  readonly error?: object;
}

export interface BarePage {
  goto(url: string): Promise<unknown>;
  /** `work` runs in the page, as if its user had just pressed a key. */
  evaluate<Input, Result>(work: (input: Input) => Promise<Result>, input: Input): Promise<Result>;
  close(): Promise<unknown>;
}

export async function openBarePage(profile: string, width: number, height: number): Promise<BarePage> {
  const flags = [
    '--headless',
    '--no-first-run',
    '--disable-sync',
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const browser = spawn('chromium', [...CHROMIUM_FLAGS, ...flags, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const [input, output] = browser.stdio.slice(3) as [Writable, Readable];
  const waiting: ((answer: Answer) => void)[] = [];
  let partialMessage = '';
  output.on('data', (data: Buffer) => {
    const messages = (partialMessage + data.toString()).split('\0');
    partialMessage = messages.pop() ?? '';
    for (const answer of messages.map((text) => JSON.parse(text) as Answer)) waiting[answer.id ?? -1]?.(answer);
  });
  const send = async (method: string, params: object, sessionId?: unknown): Promise<Answer['result']> => {
    const { result, error } = await new Promise<Answer>((resolve) =>
      input.write(`${JSON.stringify({ id: waiting.push(resolve) - 1, method, params, sessionId })}\0`),
    );
    if (error ?? result.exceptionDetails)
      throw new Error(`${method}: ${JSON.stringify(error ?? result.exceptionDetails)}`);
    return result;
  };
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  await send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: 1, mobile: false }, sessionId);
  return {
    goto: (url) => send('Page.navigate', { url }, sessionId),
    evaluate: async (work, given) => {
      const expression = `(${work.toString()})(${JSON.stringify(given)})`;
      const { result } = await send(
        'Runtime.evaluate',
        { expression, awaitPromise: true, returnByValue: true, userGesture: true },
        sessionId,
      );
      return (result as { value: never }).value;
    },
    close: () => {
      input.end();
      return once(browser, 'exit');
    },
  };
}
