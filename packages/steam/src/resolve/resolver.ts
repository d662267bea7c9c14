import { Grid, present, sameData, type Rate } from '@kinora/common';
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
import { linksIn, syncProblems, type Link } from './links.js';
import type { Memo } from './memo.js';
import { ResolvedSequence, type PlacedClip } from './resolved-sequence.js';
import { Placer, type PlacementCache } from './placer.js';

interface SequenceState {
  readonly layout: Layout;
  placement?: PlacementCache;
  links?: ReadonlyMap<Id, Link>;
  problems?: readonly Problem[];
}

/** A resolver works out where everything lies in one version of a session. It is lazy, and reuses an earlier version's work. */
export class Resolver {
  readonly frames: Grid;
  readonly catalog: Catalog;
  readonly effects: EffectCache;
  readonly cues: CueCache;
  /** The context stays the same object for as long as the assets, their files and the catalog are. */
  readonly #effectContext: EffectContext;
  /** For each sequence, this holds the latest work of this version or an earlier one. */
  readonly #earlier: Map<Id, Pick<SequenceState, 'placement'> & Pick<Layout, 'tracks'>>;
  readonly #sequences = new Map<Id, SequenceState>();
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
    const sameAssets = base && same('assets') ? base : undefined;
    this.#effectContext = sameAssets
      ? sameAssets.#effectContext
      : { catalog: this.catalog, frames: this.frames, mediaOf };
    this.cues = sameAssets?.cues ?? new CueCache(this.#effectContext);
    const hasSameMembers = ({ id }: { id: Id }): boolean =>
      effectsOn(session, 'stacks', id) === effectsOn(base?.session ?? session, 'stacks', id);
    const unchanged =
      base && same('assets', 'tracks', 'rules', 'buses', 'stacks') && session.stacks.group().every(hasSameMembers);
    this.effects = unchanged ? base.effects : new EffectCache(session, this.#effectContext);
    this.#earlier = new Map(base ? base.#earlier : []);
  }

  layout(sequence: Id): Layout {
    return this.#layOut(sequence).layout;
  }

  resolve(sequence: Id): ResolvedSequence {
    return this.#placement(sequence).resolved;
  }

  /** Gives one clip of a sequence as it is placed. */
  placed(sequence: Id, id: Id): PlacedClip {
    const clip = present(this.session.clips.get(id));
    const { placed, byTime } = present(this.#placement(sequence).tracks.get(clip.track));
    const index = this.session.clips.indexOf(clip);
    return present(placed[byTime ? byTime.indexOf(index) : index]);
  }

  /** Gives the problems of a sequence's own clips, and none of those that it nests. */
  problems(sequence: Id): readonly Problem[] {
    return (this.#layOut(sequence).problems ??= this.#placement(sequence).problems.concat(
      syncProblems(this.links(sequence)),
    ));
  }

  /** Gives the links between a sequence's detached sounds and their pictures, by the IDs of the sounds. */
  links(sequence: Id): ReadonlyMap<Id, Link> {
    const state = this.#layOut(sequence);
    return (state.links ??= linksIn(state.layout, this.frames));
  }

  /** Finds what makes the session invalid. `changes` are all that happened since it was last found valid. */
  fault(changes?: readonly SessionChange[]): Fault | undefined {
    const cycles = (): Fault | undefined =>
      this.session.sequences
        .group()
        .map(({ id }) => cycleFault('anchors', this.layout(id).cycle, 'at'))
        .find(Boolean);
    return structuralFault(this.session, changes) ?? cycles();
  }

  readonly sourceOf = (clip: Clip, memo?: Memo): ClipSource => {
    if (memo?.source && memo.sourceEpoch === this.#effectContext) return memo.source;
    const { content } = clip;
    if ('sequence' in content) {
      // Half-way through a batch, sequences may nest in a way that will be refused at its end.
      const endless = this.#entered.has(content.sequence) || this.#entered.size > MAX_NESTING;
      return clipSource(
        clip,
        { nested: endless ? new ResolvedSequence([]) : this.resolve(content.sequence) },
        this.#effectContext,
      );
    }
    const asset = 'asset' in content ? this.session.assets.get(content.asset) : undefined;
    const source = clipSource(clip, { asset }, this.#effectContext);
    if (memo) {
      memo.source = source;
      memo.sourceEpoch = this.#effectContext;
    }
    return source;
  };

  #placement(sequence: Id): PlacementCache {
    const state = this.#layOut(sequence);
    if (state.placement) return state.placement;
    const placer = new Placer(this.session, this.frames, this.effects);
    const length = this.session.sequences.get(sequence)?.length;
    state.placement = placer.place(state.layout, this.#earlier.get(sequence)?.placement, length);
    this.#earlier.set(sequence, { tracks: state.layout.tracks, placement: state.placement });
    return state.placement;
  }

  #layOut(sequence: Id): SequenceState {
    let state = this.#sequences.get(sequence);
    if (state) return state;
    this.#entered.add(sequence);
    const earlier = this.#earlier.get(sequence);
    const sources = { epoch: this.#effectContext, sourceOf: this.sourceOf };
    state = { layout: new Layout(this.session, sequence, sources, earlier?.tracks) };
    this.#earlier.set(sequence, { ...earlier, tracks: state.layout.tracks });
    this.#entered.delete(sequence);
    this.#sequences.set(sequence, state);
    return state;
  }
}
