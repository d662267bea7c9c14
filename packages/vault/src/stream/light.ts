// This says how signals stand for light, by ITU-R BT.1886, BT.2100 and BT.2408. Light is counted in reference whites.
import type { Light } from './stream-type.js';

/** BT.2408 puts white paper, and so the white of SDR, at this many cd/m². */
const REFERENCE_WHITE = 203;

/** The most light that each transfer holds. HLG's is that of its reference screen. */
const PEAKS = { pq: 10000 / REFERENCE_WHITE, hlg: 1000 / REFERENCE_WHITE };

/** This is the gamma of a BT.1886 screen. */
export const SDR_GAMMA = 2.4;

/** A transfer turns each channel's signal into a linear value, and back. */
export interface Transfer {
  toLinear(signal: number): number;
  toSignal(linear: number): number;
}

const SDR: Transfer = {
  toLinear: (signal) => signal ** SDR_GAMMA,
  toSignal: (linear) => linear ** (1 / SDR_GAMMA),
};

const M1 = 2610 / 16384;
const M2 = 2523 / 32;
const C1 = 3424 / 4096;
const C2 = 2413 / 128;
const C3 = 2392 / 128;

const PQ: Transfer = {
  toLinear(signal) {
    const root = signal ** (1 / M2);
    return PEAKS.pq * (Math.max(0, root - C1) / (C2 - C3 * root)) ** (1 / M1);
  },
  toSignal(linear) {
    const power = (linear / PEAKS.pq) ** M1;
    return ((C1 + C2 * power) / (1 + C3 * power)) ** M2;
  },
};

const A = 0.17883277;
const B = 1 - 4 * A;
const C = 0.5 - A * Math.log(4 * A);

/** HLG's linear values are the light of the scene, from 0 to 1. The gains below lead to the screen's light and back. */
const HLG: Transfer = {
  toLinear: (signal) => (signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - C) / A) + B) / 12),
  toSignal: (linear) => (linear <= 1 / 12 ? Math.sqrt(3 * linear) : A * Math.log(12 * linear - B) + C),
};

export const transferOf = ({ transfer }: Light): Transfer => (transfer ? { pq: PQ, hlg: HLG }[transfer] : SDR);

/** HLG's system gamma acts on luminance. On each channel, it would make all colours stronger. */
const SYSTEM_GAMMA = 1.2;

export const hlgSceneToScreenGain = (luminance: number): number => PEAKS.hlg * luminance ** (SYSTEM_GAMMA - 1);

export const hlgScreenToSceneGain = (luminance: number): number =>
  luminance > 0 ? (luminance / PEAKS.hlg) ** (1 / SYSTEM_GAMMA) / luminance : 0;

/** Tone mapping keeps light up to this level, which takes in faces and mid-tones. */
const KNEE = 0.35;
/** Above the knee, light grows by its logarithm, as in BT.2446's method C. This factor brings 1000 cd/m² to white. */
const ROLL_OFF = 0.2073;
/** What PQ holds beyond 1000 cd/m² is fitted in above this level. */
const SHOULDER = 0.9;

const rolledOff = (light: number): number => KNEE + ROLL_OFF * Math.log(1 + (light - KNEE) / ROLL_OFF);

/** Gives the factor that brings an HDR pixel into SDR, by its brightest channel. All channels share it, so hues stay. */
export function toneMapGain(transfer: keyof typeof PEAKS): (brightest: number) => number {
  const intoShoulder = (light: number): number => (rolledOff(light) - SHOULDER) / (1 - SHOULDER);
  const squeeze = 1 - 1 / intoShoulder(PEAKS[transfer]);
  return (light) => {
    if (light <= KNEE) return 1;
    const share = intoShoulder(light);
    const level = share <= 0 ? rolledOff(light) : SHOULDER + ((1 - SHOULDER) * share) / (1 + squeeze * share);
    return Math.min(1, level) / light;
  };
}

type Triple = readonly [number, number, number];

/** These are the chromaticities of red, green and blue, as x, y and z. All three gamuts have the white D65. */
const PRIMARIES: Readonly<Record<'bt709' | 'bt2020' | 'p3', readonly [Triple, Triple, Triple]>> = {
  bt709: [xyz(0.64, 0.33), xyz(0.3, 0.6), xyz(0.15, 0.06)],
  bt2020: [xyz(0.708, 0.292), xyz(0.17, 0.797), xyz(0.131, 0.046)],
  p3: [xyz(0.68, 0.32), xyz(0.265, 0.69), xyz(0.15, 0.06)],
};
const WHITE = xyz(0.3127, 0.329);

function xyz(x: number, y: number): Triple {
  return [x, y, 1 - x - y];
}

const determinant = (a: Triple, b: Triple, c: Triple): number =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

/** Gives the amounts of three primaries that mix to a colour, by Cramer's rule. */
function amountsOf(color: Triple, [red, green, blue]: readonly [Triple, Triple, Triple]): Triple {
  const whole = determinant(red, green, blue);
  return [
    determinant(color, green, blue) / whole,
    determinant(red, color, blue) / whole,
    determinant(red, green, color) / whole,
  ];
}

/** Gives the 3×3 matrix, row by row, that takes linear RGB from one gamut to another. */
export function gamutMatrix(from: Light, to: Light): number[] {
  const source = PRIMARIES[from.primaries ?? 'bt709'];
  const target = PRIMARIES[to.primaries ?? 'bt709'];
  const sourceWhite = amountsOf(WHITE, source);
  const targetWhite = amountsOf(WHITE, target);
  const channels = [0, 1, 2] as const;
  return channels.flatMap((row) =>
    channels.map((column) => (amountsOf(source[column], target)[row] * sourceWhite[column]) / targetWhite[row]),
  );
}
