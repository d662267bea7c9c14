// Random films with several layers, transitions, keyframes, nesting, anchors, cues and labels.
import { seededRandom } from '@kinora/tools/test-media';

export function layeredCut(seed) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const maybe = (share, value) => (random() < share ? value : undefined);
  const frames = (low, high) => `${low + below(high - low + 1)}f`;
  const ease = () => pick([undefined, 'hold', 'ease', 'ease-in', [0.1, 0.7, 0.4, 1]]);
  const keys = (low, high, reach) =>
    [0, 1, 2].map((step) => ({
      at: frames(step * reach, step * reach + reach - 1),
      value: low + (below(9) / 8) * (high - low),
      ease: ease(),
    }));
  const levels = (reach) => ({
    opacity: maybe(0.3, keys(0.2, 0.9, reach)),
    gain: maybe(0.3, keys(-12, 0, reach)),
    pan: maybe(0.15, keys(-1, 1, reach)),
  });
  const effect = () =>
    pick([
      { type: 'fade', in: frames(0, 6), out: frames(1, 6) },
      { type: 'exposure', stops: keys(0.1, 1, 5), at: maybe(0.5, frames(0, 5)), duration: maybe(0.5, frames(1, 9)) },
      { type: 'gain', gain: keys(-9, 0, 5) },
    ]);
  const footage = () =>
    pick([
      { src: 'A.mp4', in: frames(20, 90) },
      { src: 'B.mp4', in: frames(20, 90) },
      { src: 'B.mp4', in: frames(90, 110), audio: false, speed: pick([-1, 0, 0.5, 2, keys(1, 2, 5)]) },
      { sequence: 'nested', in: frames(0, 9) },
    ]);
  const look = () => ({ ...levels(5), effects: maybe(0.4, [effect()]) });
  const transition = () => ({ type: pick(['dissolve', 'wipe']), duration: frames(2, 5), ease: maybe(0.3, 'ease') });

  const story = Array.from({ length: 6 }, (_, index) => {
    // Two clips that simply overlap dissolve too.
    const overlapsPlainly = index > 0 && random() < 0.2;
    return {
      id: `shot${index}`,
      ...footage(),
      ...look(),
      duration: frames(12, 20),
      ...(overlapsPlainly
        ? { at: { end: `shot${index - 1}`, offset: frames(-4, 3) } }
        : { transition: maybe(0.5, transition()) }),
    };
  });
  const anchored = (shot) =>
    pick([
      { start: `shot${shot}`, offset: frames(0, 5) },
      { end: `shot${shot}`, offset: frames(-9, -7) },
    ]);
  const overlays = [0, 2, 4].map((shot) => ({
    id: `over${shot}`,
    ...pick([footage(), { color: '#08f8' }, { text: 'Hi', style: { size: keys(9, 20, 3) } }]),
    ...look(),
    duration: '5f',
    at: anchored(shot),
    box: maybe(0.5, [keys(0, 40, 2), 10, 60, 40]),
  }));
  return JSON.parse(
    JSON.stringify({
      timeline: { sampleRate: 8000 },
      tracks: [
        {
          id: 'music',
          gain: keys(-20, 0, 25),
          clips: [{ src: 'music.wav', at: '0.33s', duration: '6.61s', ...look() }],
        },
        {
          id: 'story',
          offset: maybe(0.3, '2f'),
          ...levels(25),
          effects: [{ type: 'exposure', stops: keys(0.1, 1, 10), at: frames(0, 30), duration: frames(10, 30) }],
          clips: story,
        },
        { id: 'overlay', clips: overlays },
        { id: 'sting', clips: [{ src: 'music.wav', in: 9, duration: '1.25s', at: { start: 'beat', offset: '3f' } }] },
      ],
      buses: [{ id: 'audio', gain: keys(-6, 0, 25) }],
      labels: [{ id: 'beat', at: pick([frames(0, 60), anchored(3)]) }],
      subtitles: [
        {
          at: maybe(0.5, { start: 'shot0' }),
          offset: maybe(0.3, '1f'),
          cues: [0, 1, 2, 3, 4].map((index) => ({
            text: `Line ${index}`,
            at: pick([frames(12 * index, 12 * index + 5), anchored(index)]),
            duration: frames(2, 14),
          })),
        },
      ],
      sequences: {
        nested: {
          tracks: [
            {
              clips: [
                { src: 'A.mp4', duration: '15f' },
                { src: 'B.mp4', duration: '25f', transition: transition() },
              ],
            },
            { clips: [{ src: 'logo.png', at: '8f', duration: '12f', box: [4, 4, 16, 16] }] },
          ],
        },
      },
    }),
  );
}
