// A Redis of their own for the tests and the benchmark, on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';

/** @returns {Promise<number>} A port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * Resolves once it takes connections.
 * @param {string} folder Where it may save its data.
 * @param {number} port
 * @param {string[]} [args] They override those before them.
 * @returns {Promise<() => Promise<void>>} Kills it.
 */
export async function startRedis(folder, port, args = []) {
  const usual = ['--bind', '127.0.0.1', '--port', String(port), '--dir', folder, '--save', ''];
  const server = spawn('redis-server', [...usual, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'close');
  let log = '';
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (data) => (log += String(data)).includes('Ready to accept') && resolve(undefined));
    ended.then(() => reject(new Error(`redis-server did not start:\n${log}`)), reject);
  });
  return async () => {
    server.kill('SIGKILL');
    await ended;
  };
}
