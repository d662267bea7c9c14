import { firstWhere, present } from '@kinora/common';
import { LayeredMap } from './layered-map.js';
import { byOrder, type Entity, type Id } from './model.js';

function placeIn(siblings: readonly Entity[], entity: Entity): number {
  return firstWhere(siblings.length, (at) => byOrder(present(siblings[at]), entity) >= 0);
}

const NONE: readonly never[] = [];

/** Records are one immutable table. A changed version shares all that did not change, so an edit costs by its own size. */
export class Records<E extends Entity> {
  private constructor(
    private readonly groupOf: (entity: E) => string,
    private readonly byId: LayeredMap<E>,
    private readonly groups: LayeredMap<readonly E[]>,
  ) {}

  /** `groupOf` says which entities are siblings. */
  static empty<E extends Entity>(groupOf: (entity: E) => string = () => ''): Records<E> {
    return new Records<E>(groupOf, new LayeredMap(), new LayeredMap());
  }

  get size(): number {
    return this.byId.size;
  }

  get(id: Id): E | undefined {
    return this.byId.get(id);
  }

  /** Gives some siblings in order. The array stays the same object for as long as none of them changes. */
  group(key = ''): readonly E[] {
    return this.groups.get(key) ?? NONE;
  }

  /** Gives the group that an entity belongs in, whether or not it is there yet. */
  siblingsOf(entity: E): readonly E[] {
    return this.group(this.groupOf(entity));
  }

  /** Gives an entity's place among its siblings. */
  indexOf(entity: E): number {
    return placeIn(this.siblingsOf(entity), entity);
  }

  all(): E[] {
    return this.groups
      .keys()
      .sort()
      .flatMap((key) => this.group(key));
  }

  /** `undefined` removes an entity. */
  with(updates: ReadonlyMap<Id, E | undefined>): Records<E> {
    const touched = new Map<string, E[]>();
    const siblingsOf = (entity: E): E[] => {
      const key = this.groupOf(entity);
      if (!touched.has(key)) touched.set(key, this.group(key).slice());
      return present(touched.get(key));
    };
    const arriving: E[] = [];
    let index = -1;
    updates.forEach((entity, id) => {
      const old = this.byId.get(id);
      const staying = entity && old?.order === entity.order && this.groupOf(old) === this.groupOf(entity);
      if (old) {
        const siblings = siblingsOf(old);
        // Many changes at once mostly come in order.
        index = siblings[index + 1] === old ? index + 1 : placeIn(siblings, old);
        if (staying) siblings[index] = entity;
        else siblings.splice(index--, 1);
      }
      if (entity && !staying) arriving.push(entity);
    });
    for (const entity of arriving.sort(byOrder)) {
      const siblings = siblingsOf(entity);
      siblings.splice(placeIn(siblings, entity), 0, entity);
    }
    const groups = [...touched].map(([key, siblings]) => [key, siblings.length > 0 ? siblings : undefined] as const);
    return new Records(this.groupOf, this.byId.with(updates), this.groups.with(new Map(groups)));
  }
}
