import { KinoraError, type Notifications } from '@kinora/common';
import type { NodeShare } from '../farm.js';
import { LEASE_MS, type NodeCard } from '../protocol.js';

/** How long it may be without a node before it says so, or takes the refusals for final. */
const GRACE_MS = 2000;
const SHARES_EVERY_MS = 5000;

interface Member extends NodeCard {
  state: 'here' | 'gone' | { readonly refusal: string };
  heard: number;
  /** Frames done of the chunks that it is working on, by their keys. */
  advances: Readonly<Record<string, number>>;
}

/** What a sender knows of the nodes, and tells the user of them. */
export class NodeRegistry {
  readonly #members = new Map<string, Member>();
  readonly #shares = new Map<string, NodeShare>();
  /** When there last was a node at work, or a new round. */
  #manned = performance.now();
  #listed = this.#manned;
  #listening = 0;
  #waiting = false;

  /** After `patience` seconds with no node, it gives up. */
  constructor(
    private readonly farm: string,
    private readonly notifications: Notifications,
    private readonly patience: number,
  ) {}

  get shares(): NodeShare[] {
    return [...this.#shares.values()].sort((a, b) => a.name.localeCompare(b.name));
  }

  get present(): readonly Readonly<Member>[] {
    return [...this.#members.values()].filter(({ state }) => state === 'here');
  }

  /** `listening` is how many nodes have been told of it. */
  beginRound(listening: number): void {
    this.#manned = performance.now();
    this.#listening = listening;
    for (const member of this.#members.values()) Object.assign(member, { heard: this.#manned, advances: {} });
    if (listening === 0 && this.present.length === 0) this.#sayWaiting();
  }

  heard(card: NodeCard, advances?: Member['advances']): void {
    const known = this.#members.get(card.id);
    if (known?.state !== 'here') this.#say('info', `Node ${card.name} has joined`);
    const heard = performance.now();
    this.#members.set(card.id, { ...card, state: 'here', heard, advances: advances ?? known?.advances ?? {} });
    this.#waiting = false;
  }

  left({ id, name }: NodeCard): void {
    const member = this.#members.get(id);
    if (member?.state !== 'here') return;
    member.state = 'gone';
    this.#say('info', `Node ${name} has left`);
  }

  refused(card: NodeCard, refusal: string): void {
    if (typeof this.#members.get(card.id)?.state !== 'object')
      this.#say('warning', `node ${card.name} refuses this render: ${refusal}`);
    this.#members.set(card.id, { ...card, state: { refusal }, heard: 0, advances: {} });
  }

  credit({ id, name }: NodeCard, frames: number, seconds: number): void {
    const before = this.#shares.get(id) ?? { chunks: 0, frames: 0, seconds: 0 };
    const total = Number((before.seconds + seconds).toFixed(3));
    this.#shares.set(id, { name, chunks: before.chunks + 1, frames: before.frames + frames, seconds: total });
  }

  /** Notices the nodes that have fallen silent, and throws if there is no hope of another. */
  review(): void {
    const now = performance.now();
    for (const member of this.#members.values()) {
      if (member.state !== 'here' || now - member.heard < LEASE_MS) continue;
      member.state = 'gone';
      this.#say('warning', `node ${member.name} has stopped answering, so its chunks go to others`);
    }
    if (this.present.length > 0) this.#manned = now;
    // A node that listens and has not yet answered may only be slow.
    const grace = this.#members.size < this.#listening ? LEASE_MS : GRACE_MS;
    if (now - this.#manned > grace) this.#reviewAbsence(now - this.#manned > 1000 * this.patience);
    else if (now - this.#listed >= SHARES_EVERY_MS && this.#shares.size > 0) {
      this.#listed = now;
      this.list();
    }
  }

  list(): void {
    this.#say('info', `Frames by node: ${this.shares.map(({ name, frames }) => `${name} ${frames}`).join(', ')}`);
  }

  /** A node that has gone may come back, but one that has refused will not think better of it. */
  #reviewAbsence(overdue: boolean): void {
    const refusals = [...this.#members.values()].flatMap(({ name, state }) =>
      typeof state === 'object' ? `${name}: ${state.refusal}` : [],
    );
    if (refusals.length > 0 && refusals.length === this.#members.size)
      throw new KinoraError('external', 'farm-refused', ['every node refuses this render', ...refusals].join('\n'));
    if (overdue)
      throw new KinoraError('external', 'no-nodes', `no node has worked for ${this.farm} in ${this.patience} s`);
    this.#sayWaiting();
  }

  #sayWaiting(): void {
    if (!this.#waiting)
      this.#say('warning', `no node is present at ${this.farm}; waiting for one, which kinora node --farm starts`);
    this.#waiting = true;
  }

  #say(severity: 'info' | 'warning', text: string): void {
    this.notifications.message({ severity, text });
  }
}
