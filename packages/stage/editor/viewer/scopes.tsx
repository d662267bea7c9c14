import { clamp } from '@kinora/common';
import { useEffect, useRef, type ReactNode } from 'react';
import { HEADER_BYTES } from '../../src/protocol/messages.js';
import { onMark, type Mark } from '../bus/connection.js';
import { useView } from '../state/view.js';

type Picture = Extract<Mark, { kind: 'picture' }>;

const WIDTH = 256;
const HEIGHT = 128;
const DRAW_EVERY_MS = 100;
/** These are the weights of red and of blue in luma. */
const WEIGHTS = { bt709: [0.2126, 0.0722], bt601: [0.299, 0.114] } as const;

const latest = new Map<string, Picture>();
onMark('picture', (picture) => latest.set(picture.viewer, picture));

/** Counts, over a grid of the picture's pixels, each luma in each column, and each level of red, green and blue. */
function measurePicture({ data, width, height, colorSpace }: Picture): {
  luma: Uint16Array;
  levels: Uint32Array;
  rows: number;
} {
  const samples = new Uint8Array(data, HEADER_BYTES);
  const [kr, kb] = WEIGHTS[colorSpace];
  const luma = new Uint16Array(WIDTH * HEIGHT);
  const levels = new Uint32Array(3 * 256);
  const rows = Math.min(height, 180);
  const count = (counts: Uint16Array | Uint32Array, at: number): void => void (counts[at] = (counts[at] ?? 0) + 1);
  for (let row = 0; row < rows; row++) {
    const y = Math.floor((row * height) / rows);
    for (let column = 0; column < WIDTH; column++) {
      const x = Math.floor((column * width) / WIDTH);
      const lumaIndex = y * width + x;
      const blueIndex = width * height + (y >> 1) * (width >> 1) + (x >> 1);
      const redIndex = blueIndex + (width * height) / 4;
      const brightness = ((samples[lumaIndex] ?? 16) - 16) / 219;
      const blue = brightness + (2 * (1 - kb) * ((samples[blueIndex] ?? 128) - 128)) / 224;
      const red = brightness + (2 * (1 - kr) * ((samples[redIndex] ?? 128) - 128)) / 224;
      count(luma, Math.round((1 - clamp(brightness, 0, 1)) * (HEIGHT - 1)) * WIDTH + column);
      count(levels, Math.round(255 * clamp(red, 0, 1)));
      count(levels, 256 + Math.round(255 * clamp((brightness - kr * red - kb * blue) / (1 - kr - kb), 0, 1)));
      count(levels, 512 + Math.round(255 * clamp(blue, 0, 1)));
    }
  }
  return { luma, levels, rows };
}

function draw(picture: Picture, waveform: CanvasRenderingContext2D, histogram: CanvasRenderingContext2D): void {
  const { luma, levels, rows } = measurePicture(picture);
  const image = waveform.createImageData(WIDTH, HEIGHT);
  const pixels = new Uint32Array(image.data.buffer);
  luma.forEach((count, at) => (pixels[at] = (Math.min(255, Math.sqrt(count / rows) * 900) << 24) | 0xb8e6a8));
  waveform.putImageData(image, 0, 0);

  // A flat black or white would dwarf all else.
  const most = Math.max(1, ...levels.filter((_, at) => at % 256 > 1 && at % 256 < 254));
  histogram.clearRect(0, 0, WIDTH, HEIGHT);
  histogram.globalCompositeOperation = 'lighter';
  ['#8c2626', '#1f7532', '#243f96'].forEach((color, channel) => {
    histogram.fillStyle = color;
    const counts = levels.subarray(256 * channel, 256 * (channel + 1));
    const smooth = (level: number): number =>
      [-1, 0, 1].reduce((sum, off) => sum + (counts.at(clamp(level + off, 0, 255)) ?? 0), 0) / 3;
    for (let level = 0; level < 256; level++)
      histogram.fillRect(level, HEIGHT, 1, -HEIGHT * Math.sqrt(smooth(level) / most));
  });
}

/** Shows the waveform and the histogram of the viewer that has the focus. */
export function Scopes(): ReactNode {
  const waveform = useRef<HTMLCanvasElement>(null);
  const histogram = useRef<HTMLCanvasElement>(null);
  const viewer = useView(({ focus }) => focus);
  useEffect(() => {
    let drawn: Picture | undefined;
    const refresh = (): void => {
      const picture = latest.get(viewer);
      const waveformPen = waveform.current?.getContext('2d');
      const histogramPen = histogram.current?.getContext('2d');
      if (picture && picture !== drawn && waveformPen && histogramPen)
        draw((drawn = picture), waveformPen, histogramPen);
    };
    refresh();
    const timer = setInterval(refresh, DRAW_EVERY_MS);
    return () => clearInterval(timer);
  }, [viewer]);
  return (
    <div className="scopes">
      <figure>
        <figcaption>Waveform · luma, 0 to 100%</figcaption>
        <canvas
          ref={waveform}
          className="across"
          role="img"
          aria-label="Waveform scope"
          width={WIDTH}
          height={HEIGHT}
        />
      </figure>
      <figure>
        <figcaption>Histogram · RGB</figcaption>
        <canvas
          ref={histogram}
          className="upright"
          role="img"
          aria-label="Histogram scope"
          width={WIDTH}
          height={HEIGHT}
        />
      </figure>
    </div>
  );
}
