import { present } from '@kinora/common';
import { BrokenBitstream } from './bit-reader.js';
import { joinAnnexB, splitAnnexB, splitByLengths } from './nal-units.js';
import type { ParameterSet, SetChain, SetKind, Slice, Syntax } from './syntax.js';

const textOf = (sets: readonly ParameterSet[]): string => joinAnnexB(sets.map(({ unit }) => unit)).toString('base64');
const unitsIn = (text: string): Buffer[] => splitAnnexB(Buffer.from(text, 'base64'));

export function chainOf(sets: readonly ParameterSet[]): SetChain {
  return { sets, text: textOf(sets) };
}

export function chainFrom(syntax: Syntax, text: string): SetChain {
  return { sets: unitsIn(text).map((unit) => syntax.readSet(unit)), text };
}

export function setOf({ sets }: SetChain, kind: SetKind): Buffer {
  return present(sets.find((set) => set.kind === kind)).unit;
}

export interface NalPacket {
  readonly units: readonly Buffer[];
  readonly slices: readonly Slice[];
  readonly bringsSets: boolean;
}

/** Reads the packets of one stream, however its container frames them, and keeps the parameter sets that are in force. */
export class NalStream {
  /** The size of the length before each unit, or zero if the units follow start codes. */
  readonly lengthBytes: number;
  readonly #sets = new Map<string, ParameterSet>();
  /** The chains of the sets in force, by the IDs of their picture sets, as far as they have been asked for. */
  readonly #chains = new Map<number, SetChain>();

  /** `setsInForce` is what another reader of the stream had, at the packet where this one is to start. */
  constructor(
    readonly syntax: Syntax,
    extradata: Buffer,
    setsInForce?: string,
  ) {
    const record = extradata[0] === 1 ? syntax.readRecord(extradata) : undefined;
    this.lengthBytes = record?.lengthBytes ?? 0;
    const units = setsInForce === undefined ? (record?.units ?? splitAnnexB(extradata)) : unitsIn(setsInForce);
    for (const unit of units) if (syntax.roleOf(unit) === 'set') this.#addSet(unit);
  }

  /** The sets behind start codes, in base 64. */
  get setsInForce(): string {
    return textOf([...this.#sets.values()]);
  }

  /** Every chain that a slice could use now. */
  get chains(): SetChain[] {
    return [...this.#sets.values()].flatMap(({ kind, id }) =>
      kind === 'picture' ? (this.#chain(id.value) ?? []) : [],
    );
  }

  split(packet: Buffer): Buffer[] {
    const units = this.lengthBytes === 0 ? splitAnnexB(packet) : splitByLengths(packet, this.lengthBytes);
    if (!units) throw new BrokenBitstream('the lengths in a packet do not add up');
    return units;
  }

  /** Reads the next packet, whose parameter sets come into force. */
  read(packet: Buffer): NalPacket {
    const units = this.split(packet);
    const slices: Slice[] = [];
    let bringsSets = false;
    for (const unit of units) {
      const role = this.syntax.roleOf(unit);
      if (role === 'set') {
        bringsSets = true;
        this.#addSet(unit);
      } else if (role === 'slice') {
        const pictureSetId = this.syntax.pictureSetId(unit);
        const chain = this.#chain(pictureSetId.value);
        if (!chain) throw new BrokenBitstream('a picture needs a parameter set that is missing');
        slices.push({ unit, pictureSetId, chain });
      }
    }
    return { units, slices, bringsSets };
  }

  #addSet(unit: Buffer): void {
    // Some muxers pad a set with zeros. It is copied, since its packet may be overwritten.
    const set = this.syntax.readSet(Buffer.from(unit.subarray(0, unit.findLastIndex((byte) => byte !== 0) + 1)));
    const key = `${set.kind} ${set.id.value}`;
    if (this.#sets.get(key)?.unit.equals(set.unit)) return;
    this.#sets.set(key, set);
    this.#chains.clear();
  }

  #chain(pictureSetId: number): SetChain | undefined {
    const known = this.#chains.get(pictureSetId);
    if (known) return known;
    const sets: ParameterSet[] = [];
    for (let key: string | undefined = `picture ${pictureSetId}`; key !== undefined;) {
      const set = this.#sets.get(key);
      if (!set) return undefined;
      sets.unshift(set);
      key = set.parent && `${set.parent.kind} ${set.parent.id.value}`;
    }
    const chain = chainOf(sets);
    this.#chains.set(pictureSetId, chain);
    return chain;
  }
}
