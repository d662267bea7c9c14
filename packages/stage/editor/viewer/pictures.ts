import { useEffect, useRef, type RefObject } from 'react';
import { HEADER_BYTES, type ScreenName } from '../../src/protocol/messages.js';
import { onMark, post } from '../bus/connection.js';

/** Gives a reference for a canvas, on which each picture that the engine sends to a screen is then drawn. */
export function usePictures(viewer: ScreenName): RefObject<HTMLCanvasElement | null> {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () =>
      onMark('picture', (picture) => {
        const element = canvas.current;
        if (picture.viewer !== viewer || !element) return;
        const frame = new VideoFrame(new Uint8Array(picture.data, HEADER_BYTES), {
          format: 'I420',
          codedWidth: picture.width,
          codedHeight: picture.height,
          timestamp: 0,
          // Only the matrix is applied, as in the pictures that the engine writes.
          colorSpace: {
            matrix: picture.colorSpace === 'bt709' ? 'bt709' : 'smpte170m',
            primaries: 'bt709',
            transfer: 'iec61966-2-1',
            fullRange: false,
          },
        });
        if (element.width !== picture.width || element.height !== picture.height) {
          element.width = picture.width;
          element.height = picture.height;
        }
        element.getContext('2d', { alpha: false })?.drawImage(frame, 0, 0);
        frame.close();
        element.dataset.frame = String(picture.frame);
        post('drawn', { viewer });
      }),
    [],
  );

  return canvas;
}
