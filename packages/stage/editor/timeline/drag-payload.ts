import type { Id } from '@kinora/steam/editor-api';
import type { DragEvent } from 'react';
import type { BrowserEntry } from '../actions/effects.js';

export type DragPayload = { readonly assets: readonly Id[] } | BrowserEntry;

/** A drop target cannot read a drag's data until it is dropped, and must show before then what it would do. */
let carried: DragPayload | undefined;
export const dragPayload = (): DragPayload | undefined => carried;

/** The properties of an element that can be dragged to the timeline. */
export function draggableProps(load: DragPayload): {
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
