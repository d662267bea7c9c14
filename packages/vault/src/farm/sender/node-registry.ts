import { KinoraError, type Notifications } from '@kinora/common';
import type { NodeShare } from '../farm.js';
import { LIVENESS_MS, type NodeCard } from '../protocol.js';

/** After so long without a node, the sender says that it is waiting, or takes the refusals as final. */
const GRACE_MS = 2000;
const SHARES_EVERY_MS = 5000;

interface KnownNode extends NodeCard {
  state: 'here' | 'gone' | { readonly refusal: string };
  lastHeardTime: number;
  /** How many frames are done of each chunk that the node is working on, by the chunk's key. */
  advances: Readonly<Record<string, number>>;
}

/** What a sender knows of the nodes, and tells the user of them. */
export class NodeRegistry {
  readonly #nodes = new Map<string, KnownNode>();
  readonly #shares = new Map<string, NodeShare>();
  /** The last time at which a node was present or an attempt began, by `performance.now`. */
  #lastWorkTime = performance.now();
  #lastPrintTime = this.#lastWorkTime;
  #listenerCount = 0;
  #hasSaidWaiting = false;

  /** After `patience` seconds with no node, the sender gives up. */
  constructor(
    private readonly farmName: string,
    private readonly notifications: Notifications,
    private readonly patience: number,
  ) {}

  get shares(): NodeShare[] {
    return [...this.#shares.values()].sort((a, b) => a.name.localeCompare(b.name));
  }

  get presentNodes(): readonly Readonly<KnownNode>[] {
    return [...this.#nodes.values()].filter(({ state }) => state === 'here');
  }

  /** `listenerCount` is how many nodes have been told of the attempt. */
  beginAttempt(listenerCount: number): void {
    this.#lastWorkTime = performance.now();
    this.#listenerCount = listenerCount;
    for (const node of this.#nodes.values()) Object.assign(node, { lastHeardTime: this.#lastWorkTime, advances: {} });
    if (listenerCount === 0 && this.presentNodes.length === 0) this.#sayWaiting();
  }

  noteAlive(card: NodeCard, advances?: KnownNode['advances']): void {
    const known = this.#nodes.get(card.id);
    if (known?.state !== 'here') this.#say('info', `Node ${card.name} has joined`);
    const lastHeardTime = performance.now();
    this.#nodes.set(card.id, { ...card, state: 'here', lastHeardTime, advances: advances ?? known?.advances ?? {} });
    this.#hasSaidWaiting = false;
  }

  noteLeft({ id, name }: NodeCard): void {
    const node = this.#nodes.get(id);
    if (node?.state !== 'here') return;
    node.state = 'gone';
    this.#say('info', `Node ${name} has left`);
  }

  noteRefusal(card: NodeCard, refusal: string): void {
    if (typeof this.#nodes.get(card.id)?.state !== 'object')
      this.#say('warning', `node ${card.name} refuses this render: ${refusal}`);
    this.#nodes.set(card.id, { ...card, state: { refusal }, lastHeardTime: 0, advances: {} });
  }

  credit({ id, name }: NodeCard, frames: number, seconds: number): void {
    const before = this.#shares.get(id) ?? { chunks: 0, frames: 0, seconds: 0 };
    const total = Number((before.seconds + seconds).toFixed(3));
    this.#shares.set(id, { name, chunks: before.chunks + 1, frames: before.frames + frames, seconds: total });
  }

  /** Notices the nodes that have fallen silent, and throws if there is no hope of another. */
  review(): void {
    const now = performance.now();
    for (const node of this.#nodes.values()) {
      if (node.state !== 'here' || now - node.lastHeardTime < LIVENESS_MS) continue;
      node.state = 'gone';
      this.#say('warning', `node ${node.name} has stopped answering, so its chunks go to others`);
    }
    if (this.presentNodes.length > 0) this.#lastWorkTime = now;
    // A node that listens and has not yet answered may only be slow.
    const grace = this.#nodes.size < this.#listenerCount ? LIVENESS_MS : GRACE_MS;
    if (now - this.#lastWorkTime > grace) this.#reviewAbsence(now - this.#lastWorkTime > 1000 * this.patience);
    else if (now - this.#lastPrintTime >= SHARES_EVERY_MS && this.#shares.size > 0) {
      this.#lastPrintTime = now;
      this.printShares();
    }
  }

  printShares(): void {
    this.#say('info', `Frames by node: ${this.shares.map(({ name, frames }) => `${name} ${frames}`).join(', ')}`);
  }

  /** A node that has gone may come back, but one that has refused will not think better of it. */
  #reviewAbsence(overdue: boolean): void {
    const refusals = [...this.#nodes.values()].flatMap(({ name, state }) =>
      typeof state === 'object' ? `${name}: ${state.refusal}` : [],
    );
    if (refusals.length > 0 && refusals.length === this.#nodes.size)
      throw new KinoraError('external', 'farm-refused', ['every node refuses this render', ...refusals].join('\n'));
    if (overdue)
      throw new KinoraError('external', 'no-nodes', `no node has worked for ${this.farmName} in ${this.patience} s`);
    this.#sayWaiting();
  }

  #sayWaiting(): void {
    if (!this.#hasSaidWaiting)
      this.#say('warning', `no node is present at ${this.farmName}; waiting for one, which kinora node --farm starts`);
    this.#hasSaidWaiting = true;
  }

  #say(severity: 'info' | 'warning', text: string): void {
    this.notifications.message({ severity, text });
  }
}
