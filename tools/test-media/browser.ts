import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { chromium, type Browser } from 'playwright-core';
import type { Browser as FirefoxBrowser } from 'playwright-for-firefox';

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
];

/** The system's Chromium, kept off the network. */
export function launchChromium(): Promise<Browser> {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
}

/** Keeps Firefox off the network: it looks up no names, and its only proxy is the test's server, which passes nothing on. */
function firefoxPreferences(port: number): Record<string, string | number | boolean> {
  return {
    'network.dns.disabled': true,
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'media.autoplay.default': 0,
  };
}

/** Playwright drives the system's Firefox through WebDriver BiDi. From 1.65 on, it sends a command that ESR 153 lacks. */
export async function launchFirefox(): Promise<FirefoxBrowser> {
  const { firefox } = await import('playwright-for-firefox');
  const proxy = createServer((_, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  await once(proxy.unref(), 'listening');
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim(),
    firefoxUserPrefs: firefoxPreferences((proxy.address() as AddressInfo).port),
  });
  return browser.on('disconnected', () => proxy.close().closeAllConnections());
}

/** Calls a function in a page of the system's Firefox, which starts sooner without a driver. Its argument and result are JSON. */
export async function evaluateInFirefox<Input>(
  run: (input: Input) => Promise<unknown>,
  input: Input,
): Promise<unknown> {
  const page = `<!doctype html><body><script type="module">
    const outcome = await (${run.toString()})(${JSON.stringify(input)}).then((result) => ({ result }), (error) => ({ error: String(error) }));
    fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) });</script>`;
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  const profile = mkdtempSync(join(tmpdir(), 'kinora-firefox-'));
  const preferences = Object.entries(firefoxPreferences(port)).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, 'user.js'), preferences.join(''));
  const args = ['--headless', '--no-remote', '--profile', profile, `http://127.0.0.1:${port}/`];
  const child = spawn('firefox-esr', args, { env: { ...process.env, HOME: profile }, stdio: 'ignore' });
  const ended = once(child, 'close');
  try {
    const { result, error } = (await new Promise<unknown>((resolve, reject) => {
      server.on('request', (request, response) => {
        if (request.url === '/') response.setHeader('content-type', 'text/html').end(page);
        else if (request.url === '/outcome') json(request).then(resolve, reject);
        else response.writeHead(404).end();
      });
      ended.then(() => reject(new Error('Firefox ended before its page answered')), reject);
    })) as { result?: unknown; error?: string };
    if (error !== undefined) throw new Error(`in Firefox: ${error}`);
    return result;
  } finally {
    child.kill();
    server.close().closeAllConnections();
    await ended;
    rmSync(profile, { recursive: true, maxRetries: 10 });
  }
}

export interface RunningEditor {
  readonly url: string;
  readonly process: ChildProcess;
  /** Gives the exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Runs a command that starts the editor, and resolves once it has printed its address. */
export function startEditor(
  [program = '', ...args]: readonly string[],
  options: { cwd: string; env: NodeJS.ProcessEnv },
): Promise<RunningEditor> {
  const child = spawn(program, [...args, '--no-open'], { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(child, 'close');
  let said = '';
  child.stderr.on('data', (data: Buffer) => (said += data.toString()));
  const stop = async (signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> => {
    child.kill(signal);
    await ended;
    return child.exitCode;
  };
  return new Promise((resolve, reject) => {
    child.stdout.once('data', (data: Buffer) => resolve({ url: data.toString().trim(), process: child, stop }));
    ended.then(() => reject(new Error(`the editor did not start: ${said}`)), reject);
  });
}
