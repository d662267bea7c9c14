import { expect, test } from 'vitest';
import { Lifecycle } from '../src/runner/lifecycle.js';
import { runSubsystems } from '../src/runner/subsystem-runner.js';

function stage() {
  const log = [];
  const lifecycle = new Lifecycle();
  const interrupt = new AbortController();
  lifecycle.observe(async (event) => {
    await new Promise(setImmediate);
    log.push(event);
  });
  const subsystem = (name, needs = [], more = () => ({})) => ({
    name,
    needs,
    start(context) {
      const overrides = more(context);
      log.push(`+${name}`);
      return { facade: name, stop: () => void log.push(`-${name}`), ...overrides };
    },
  });
  return { log, interrupt, subsystem, run: (...wanted) => runSubsystems(wanted, lifecycle, interrupt.signal) };
}
const untilStopped = ({ signal }) => ({
  done: new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason))),
});

test('what is needed starts first and once, and when one ends all stop in reverse', async () => {
  const { log, subsystem, run } = stage();
  const engine = subsystem('engine');
  const session = subsystem('session', [engine]);
  const play = subsystem('play', [engine], untilStopped);
  await run(
    subsystem('script', [session, play], ({ use }) => ({
      done: Promise.resolve(expect(use(session)).toBe('session')),
    })),
  );
  expect(log.join(' ')).toBe(
    'basic-init global-init +engine +session +play +script -script -play -session -engine global-shutdown',
  );
});

test('a failure to start stops what already runs', async () => {
  const { log, subsystem, run } = stage();
  const broken = subsystem('broken', [subsystem('engine')], () => {
    throw new Error('no start');
  });
  await expect(run(subsystem('script', [broken]))).rejects.toThrow('no start');
  expect(log.slice(2)).toEqual(['+engine', '-engine', 'emergency-exit']);
});

test('a failure below stops what runs above, and is the one reported even if stopping fails too', async () => {
  const { log, subsystem, run } = stage();
  const engine = subsystem('engine', [], () => ({
    done: new Promise((_, reject) => setTimeout(reject, 20, new Error('engine died'))),
  }));
  const session = subsystem('session', [engine], () => ({ stop: () => Promise.reject(new Error('stuck')) }));
  await expect(run(subsystem('script', [session], untilStopped))).rejects.toThrow('engine died');
  expect(log.slice(-3)).toEqual(['-script', '-engine', 'emergency-exit']);
});

test('a signal is a clean shutdown', async () => {
  const { log, subsystem, run, interrupt } = stage();
  const script = subsystem('script', [subsystem('engine')], (context) => {
    setImmediate(() => interrupt.abort(new Error('interrupted')));
    return untilStopped(context);
  });
  await expect(run(script)).rejects.toThrow('interrupted');
  expect(log.slice(-3)).toEqual(['-script', '-engine', 'global-shutdown']);
});
