import { present } from '@kinora/common';
import { editSlice, golombBits, replacing, type BitEdit } from './bit-edits.js';
import type { FilmHeader } from './film-header.js';
import type { NalStream } from './nal-stream.js';
import { joinByLengths, LENGTH_BYTES, type UnitParts } from './nal-units.js';
import { withoutMessages } from './sei.js';
import type { Slice, Splicer } from './syntax.js';

/** A picture needs parameter sets that the film's header does not hold. */
export class UnplannedSets extends Error {}

/** What all packets of a film are made to fit. */
export interface PacketRules {
  readonly header: FilmHeader;
  readonly keepsDolbyVision: boolean;
}

/** Turns the packets of one piece into packets of the film: behind lengths, without sets, and naming the header's IDs. */
export class PacketRewriter {
  /** An encoded chunk needs no `splicer`, as it is a whole stream. */
  constructor(
    private readonly stream: NalStream,
    private readonly rules: PacketRules,
    private readonly splicer?: Splicer,
  ) {}

  /** Takes note of a packet that is left out. */
  skip(packet: Buffer): void {
    const { slices } = this.stream.read(packet);
    this.splicer?.skip(slices);
  }

  /** The result may be part of `packet`, which is overwritten. `neighbourIds` are as for `Syntax.setApart`. */
  rewrite(packet: Buffer, neighbourIds?: readonly (number | undefined)[]): Buffer {
    const { syntax, lengthBytes } = this.stream;
    const { units, slices } = this.stream.read(packet);
    const idEdits = slices.map((slice) => [
      ...this.#idEdits(slice),
      ...((neighbourIds && syntax.setApart?.(slice, neighbourIds)) ?? []),
    ]);
    const sliceEdits = this.splicer?.edit(slices, idEdits) ?? idEdits;
    let nextSlice = 0;
    const rewritten = (unit: Buffer): UnitParts => {
      switch (syntax.roleOf(unit)) {
        case 'slice': {
          const edits = present(sliceEdits[nextSlice]);
          nextSlice++;
          return edits.length > 0 ? editSlice(unit, edits) : [unit];
        }
        case 'sei': {
          const kept = withoutMessages(unit, syntax.headerBytes, ({ type, payload }) => syntax.misleads(type, payload));
          return kept ? [kept] : [];
        }
        case 'dolbyVision':
          return this.rules.keepsDolbyVision ? [unit] : [];
        case 'other':
          return [unit];
        case 'set':
        case 'unwanted':
          return [];
      }
    };
    const results = units.map(rewritten);
    if (lengthBytes === LENGTH_BYTES && results.every(([first], index) => first === units[index])) return packet;
    return joinByLengths(
      results.filter((parts) => parts.length > 0),
      packet,
    );
  }

  #idEdits({ chain, pictureSetId }: Slice): BitEdit[] {
    const id = this.rules.header.pictureSetIds.get(chain.text);
    if (id === undefined) throw new UnplannedSets("a picture needs parameter sets that the film's header lacks");
    return id === pictureSetId.value ? [] : [replacing(pictureSetId, golombBits(id))];
  }
}
