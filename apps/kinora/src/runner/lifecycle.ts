/** The events are listed in the order in which they happen. A run ends with one of the last two. */
export type LifecycleEvent =
  | 'basic-init'
  | 'global-init'
  | 'session-start'
  | 'session-init'
  | 'session-ready'
  | 'session-close'
  | 'session-end'
  | 'global-shutdown'
  | 'emergency-exit';

type Hook = (event: LifecycleEvent) => Promise<void> | void;

export class Lifecycle {
  readonly #hooks: Hook[] = [];

  observe(hook: Hook): void {
    this.#hooks.push(hook);
  }

  /** Each hook is awaited before the next is called. */
  async emit(...events: LifecycleEvent[]): Promise<void> {
    for (const event of events) for (const hook of this.#hooks) await hook(event);
  }
}
