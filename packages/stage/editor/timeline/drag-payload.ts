import type { Id } from '@kinora/steam/editor-api';
import type { DragEvent } from 'react';
import type { BrowserEntry } from '../actions/effects.js';

export type DragPayload = { readonly assets: readonly Id[] } | BrowserEntry;

/** The payload is kept here, as a drop target cannot read a drag's data before the drop but must preview it. */
let current: DragPayload | undefined;
export const dragPayload = (): DragPayload | undefined => current;

/** Gives the properties of an element that can be dragged to the timeline. */
export function draggableProps(payload: DragPayload): {
  draggable: true;
  onDragStart: (event: DragEvent) => void;
  onDragEnd: () => void;
} {
  return {
    draggable: true,
    onDragStart: ({ dataTransfer }) => {
      current = payload;
      dataTransfer.setData('application/x-kinora', '');
      dataTransfer.effectAllowed = 'copyMove';
    },
    onDragEnd: () => (current = undefined),
  };
}
