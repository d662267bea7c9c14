import { Grid, sameData, type Rate } from '@kinora/common';
import type { Media, MediaMap } from '../session/media-map.js';
import { EffectCache } from '../effects/timed-effect.js';
import { Catalog } from '../effects/catalog.js';
import type { EffectContext } from '../effects/configured-effect.js';
import { cycleFault, structuralFault, type Fault } from '../session/integrity.js';
import { MAX_NESTING } from '../session/limits.js';
import { MAIN, sourceKey, type Clip, type Id } from '../session/model.js';
import type { Problem } from '../session/problem.js';
import { effectsOn, type Session, type SessionChange } from '../session/session.js';
import { formatOf } from '../session/timeline-format.js';
import { CueCache } from './captions.js';
import { clipSource, type ClipSource } from './clip-source.js';
import { Layout } from './layout.js';
import type { Memo } from './memo.js';
import { ResolvedSequence } from './resolved-sequence.js';
import { Placer, type PlacementCache } from './placer.js';

interface Resolved {
  readonly layout: Layout;
  placing?: PlacementCache;
}

/** Works out where everything lies in one version of a session, as it is asked, and from what an earlier version knew. */
export class Resolver {
  readonly frames: Grid;
  readonly catalog: Catalog;
  readonly effects: EffectCache;
  readonly cues: CueCache;
  /** The same object for as long as the assets, their files and the catalog are. */
  readonly #supplies: EffectContext;
  /** The latest that this version or an earlier one worked out for each sequence. */
  readonly #earlier: Map<Id, Pick<Resolved, 'placing'> & Pick<Layout, 'tracks'>>;
  readonly #sequences = new Map<Id, Resolved>();
  readonly #entered = new Set<Id>();

  constructor(
    readonly session: Session,
    readonly media: MediaMap,
    previous?: Resolver,
    { fps = formatOf(session, MAIN).fps, catalog }: { fps?: Rate; catalog?: Catalog } = {},
  ) {
    this.catalog = catalog ?? previous?.catalog ?? new Catalog();
    this.frames = new Grid(fps);
    const base = previous && sameData(previous.frames.rate, fps) ? previous : undefined;
    const same = (...tables: (keyof Session)[]): boolean =>
      base?.media === media &&
      base.catalog === this.catalog &&
      tables.every((table) => base.session[table] === session[table]);
    const { assets } = session;
    const mediaOf = (id: Id): Media | undefined => media.get(sourceKey(assets.get(id)?.src ?? []));
    const supplied = base && same('assets') ? base : undefined;
    this.#supplies = supplied ? supplied.#supplies : { catalog: this.catalog, frames: this.frames, mediaOf };
    this.cues = supplied?.cues ?? new CueCache(this.#supplies);
    const stacked = ({ id }: { id: Id }): boolean =>
      effectsOn(session, 'stacks', id) === effectsOn(base?.session ?? session, 'stacks', id);
    const unchanged =
      base && same('assets', 'tracks', 'rules', 'buses', 'stacks') && session.stacks.group().every(stacked);
    this.effects = unchanged ? base.effects : new EffectCache(session, this.#supplies);
    this.#earlier = new Map(base ? base.#earlier : []);
  }

  layout(sequence: Id): Layout {
    return this.#resolve(sequence).layout;
  }

  resolve(sequence: Id): ResolvedSequence {
    return this.#placing(sequence).resolved;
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

  readonly sourceOf = (clip: Clip, memo?: Memo): ClipSource => {
    if (memo?.source && memo.sourceEpoch === this.#supplies) return memo.source;
    const { content } = clip;
    if ('sequence' in content) {
      // Half-way through a batch, sequences may nest in a way that will be refused at its end.
      const endless = this.#entered.has(content.sequence) || this.#entered.size > MAX_NESTING;
      return clipSource(
        clip,
        { nested: endless ? new ResolvedSequence([]) : this.resolve(content.sequence) },
        this.#supplies,
      );
    }
    const asset = 'asset' in content ? this.session.assets.get(content.asset) : undefined;
    const source = clipSource(clip, { asset }, this.#supplies);
    if (memo) {
      memo.source = source;
      memo.sourceEpoch = this.#supplies;
    }
    return source;
  };

  #placing(sequence: Id): PlacementCache {
    const resolved = this.#resolve(sequence);
    if (resolved.placing) return resolved.placing;
    const placer = new Placer(this.session, this.frames, this.effects);
    const length = this.session.sequences.get(sequence)?.length;
    resolved.placing = placer.place(resolved.layout, this.#earlier.get(sequence)?.placing, length);
    this.#earlier.set(sequence, { tracks: resolved.layout.tracks, placing: resolved.placing });
    return resolved.placing;
  }

  #resolve(sequence: Id): Resolved {
    let resolved = this.#sequences.get(sequence);
    if (resolved) return resolved;
    this.#entered.add(sequence);
    const earlier = this.#earlier.get(sequence);
    const sources = { epoch: this.#supplies, sourceOf: this.sourceOf };
    resolved = { layout: new Layout(this.session, sequence, sources, earlier?.tracks) };
    this.#earlier.set(sequence, { ...earlier, tracks: resolved.layout.tracks });
    this.#entered.delete(sequence);
    this.#sequences.set(sequence, resolved);
    return resolved;
  }
}
