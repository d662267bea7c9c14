import type { Id } from '@kinora/steam/outline';
import type { DragEvent } from 'react';
import type { Offer } from '../actions/effects.js';

export type Cargo = { readonly assets: readonly Id[] } | Offer;

/** A drop target cannot read a drag's data until it is dropped, and must show before then what it would do. */
let carried: Cargo | undefined;
export const cargo = (): Cargo | undefined => carried;

/** The properties of an element that can be dragged to the timeline. */
export function carrying(load: Cargo): {
  draggable: true;
  onDragStart: (event: DragEvent) => void;
  onDragEnd: () => void;
} {
  return {
    draggable: true,
    onDragStart: ({ dataTransfer }) => {
      carried = load;
      dataTransfer.setData('application/x-kinora', '');
      dataTransfer.effectAllowed = 'copyMove';
    },
    onDragEnd: () => (carried = undefined),
  };
}
