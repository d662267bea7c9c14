// These subsystems are the two ends of the farm. Only they load the Redis client.
import { hostname } from 'node:os';
import { loadFarm, type Farm, type NodeShare } from '@kinora/vault';
import { cacheOf } from './config.js';
import type { Subsystem } from './runner/subsystem-runner.js';
import type { Engine, Environment } from './subsystems.js';

export interface NodeOptions {
  readonly farm: string;
  readonly name?: string;
  readonly mediaRoot?: readonly string[];
  readonly map?: readonly string[];
}

/** Makes the subsystem of a render node, which takes chunk jobs until it is stopped. */
export function netNodeSubsystem(
  { config, notifications }: Environment,
  engine: Subsystem<Engine>,
  { farm, name = `${hostname()}-${process.pid}`, mediaRoot = [], map = [] }: NodeOptions,
): Subsystem {
  return {
    name: 'Net node',
    needs: [engine],
    start: async ({ use, signal }) => {
      const { FarmAddress, MediaAccess, RenderNode } = await loadFarm();
      const { scheduler } = use(engine);
      const nodeOptions = {
        name,
        scheduler,
        notifications,
        cache: cacheOf(config),
        access: new MediaAccess(mediaRoot, map),
      };
      return { facade: undefined, done: new RenderNode(new FarmAddress(farm), nodeOptions).run(signal) };
    },
  };
}

/** Makes the subsystem that sends chunks out. Its facade is a promise, so that it connects while the session loads. */
export function netSenderSubsystem(
  { config: { patience }, notifications }: Environment,
  engine: Subsystem<Engine>,
  url: string,
): Subsystem<Promise<Farm & { readonly shares: readonly NodeShare[] }>> {
  return {
    name: 'Net node',
    needs: [engine],
    start: ({ use, signal }) => {
      const options = { scheduler: use(engine).scheduler, notifications, patience, signal };
      const sender = loadFarm().then(({ FarmAddress, FarmSender }) =>
        FarmSender.connect(new FarmAddress(url), options),
      );
      const connected = sender.catch(() => undefined);
      return { facade: sender, stop: async () => (await connected)?.[Symbol.dispose]() };
    },
  };
}
