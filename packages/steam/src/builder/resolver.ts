import { Grid, sameData, type Rate } from '@kinora/common';
import type { Media, MediaMap } from '../assets/media-library.js';
import { cycleFault, structuralFault, type Fault } from '../session/integrity.js';
import { MAX_NESTING } from '../session/limits.js';
import { MAIN, sourceKey, type Clip, type Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import type { Session, SessionChange } from '../session/session.js';
import { formatOf } from '../session/timeline-format.js';
import { clipSource, type ClipSource } from './clip-source.js';
import { Layout } from './layout.js';
import type { Memo } from './memo.js';
import { Placement } from './placement.js';
import { Placer, type Placing } from './placer.js';

interface Resolved {
  readonly layout: Layout;
  placing?: Placing;
}

/** Works out where everything lies in one version of a session, as it is asked, and from what an earlier version knew. */
export class Resolver {
  readonly frames: Grid;
  readonly #sourceEpoch: object;
  readonly #valuesEpoch: object;
  /** The latest that this version or an earlier one worked out for each sequence. */
  readonly #earlier: Map<Id, Pick<Resolved, 'placing'> & Pick<Layout, 'tracks'>>;
  readonly #sequences = new Map<Id, Resolved>();
  readonly #entered = new Set<Id>();

  constructor(
    readonly session: Session,
    readonly media: MediaMap,
    previous?: Resolver,
    fps: Rate = formatOf(session, MAIN).fps,
  ) {
    this.frames = new Grid(fps);
    const base = previous && sameData(previous.frames.rate, fps) ? previous : undefined;
    const same = (...tables: (keyof Session)[]): boolean =>
      base?.media === media && tables.every((table) => base.session[table] === session[table]);
    this.#sourceEpoch = base && same('assets') ? base.#sourceEpoch : {};
    this.#valuesEpoch = base && same('assets', 'tracks', 'rules', 'buses') ? base.#valuesEpoch : {};
    this.#earlier = new Map(base ? base.#earlier : []);
  }

  layout(sequence: Id): Layout {
    return this.#resolve(sequence).layout;
  }

  placement(sequence: Id): Placement {
    return this.#placing(sequence).placement;
  }

  /** Of the sequence's own clips. */
  problems(sequence: Id): readonly Problem[] {
    return this.#placing(sequence).problems;
  }

  /** What would make the session unsound. `changes` are all that happened since it was last found sound. */
  fault(changes?: readonly SessionChange[]): Fault | undefined {
    const cycles = (): Fault | undefined =>
      this.session.sequences
        .group()
        .map(({ id }) => cycleFault('anchors', this.layout(id).cycle, 'at'))
        .find(Boolean);
    return structuralFault(this.session, changes) ?? cycles();
  }

  readonly #mediaOf = (id: Id): Media | undefined => {
    const asset = this.session.assets.get(id);
    return asset && this.media.get(sourceKey(asset.src));
  };

  readonly sourceOf = (clip: Clip, memo?: Memo): ClipSource => {
    if (memo?.source && memo.sourceEpoch === this.#sourceEpoch) return memo.source;
    const { content } = clip;
    if ('sequence' in content) {
      // Half-way through a batch, sequences may nest in a way that will be refused at its end.
      const endless = this.#entered.has(content.sequence) || this.#entered.size > MAX_NESTING;
      return clipSource(
        clip,
        { inner: endless ? new Placement([]) : this.placement(content.sequence), mediaOf: this.#mediaOf },
        this.frames,
      );
    }
    const asset = 'asset' in content ? this.session.assets.get(content.asset) : undefined;
    const source = clipSource(clip, { asset, mediaOf: this.#mediaOf }, this.frames);
    if (memo) [memo.source, memo.sourceEpoch] = [source, this.#sourceEpoch];
    return source;
  };

  #placing(sequence: Id): Placing {
    const resolved = this.#resolve(sequence);
    if (resolved.placing) return resolved.placing;
    const placer = new Placer(this.session, this.frames, this.#valuesEpoch);
    resolved.placing = placer.place(resolved.layout, this.#earlier.get(sequence)?.placing);
    this.#earlier.set(sequence, { tracks: resolved.layout.tracks, placing: resolved.placing });
    return resolved.placing;
  }

  #resolve(sequence: Id): Resolved {
    let resolved = this.#sequences.get(sequence);
    if (resolved) return resolved;
    this.#entered.add(sequence);
    const earlier = this.#earlier.get(sequence);
    const sources = { epoch: this.#sourceEpoch, sourceOf: this.sourceOf };
    resolved = { layout: new Layout(this.session, sequence, sources, earlier?.tracks) };
    this.#earlier.set(sequence, { ...earlier, tracks: resolved.layout.tracks });
    this.#entered.delete(sequence);
    this.#sequences.set(sequence, resolved);
    return resolved;
  }
}
