/** More recent changes than this are folded into the base. */
const MAX_RECENT = 128;

/**
 * An immutable map that is cheap to change: a large shared base under a few recent changes. The persistent maps of
 * libraries hash a string at each look-up, which shows in a ripple of 10,000 clips.
 */
export class LayeredMap<Value> {
  constructor(
    private readonly base: ReadonlyMap<string, Value> = new Map(),
    private readonly recent: ReadonlyMap<string, Value | undefined> = new Map(),
    readonly size = 0,
  ) {}

  get(key: string): Value | undefined {
    return this.recent.has(key) ? this.recent.get(key) : this.base.get(key);
  }

  keys(): string[] {
    return [...new Set([...this.base.keys(), ...this.recent.keys()])].filter((key) => this.get(key) !== undefined);
  }

  /** `undefined` removes a key. */
  with(updates: ReadonlyMap<string, Value | undefined>): LayeredMap<Value> {
    if (this.recent.size + updates.size <= MAX_RECENT) {
      let { size } = this;
      for (const [key, value] of updates) size += Number(value !== undefined) - Number(this.get(key) !== undefined);
      return new LayeredMap(this.base, new Map([...this.recent, ...updates]), size);
    }
    const base = new Map(this.base);
    for (const layer of [this.recent, updates]) {
      layer.forEach((value, key) => (value === undefined ? base.delete(key) : base.set(key, value)));
    }
    return new LayeredMap<Value>(base, new Map(), base.size);
  }
}
