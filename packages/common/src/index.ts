export { BLEND_MODES, type BlendMode } from './blend.js';
export { clamp, EASE_NAMES, eased, extremesOf, integralOf, retimed, steadyUntil, valueAt } from './curve.js';
export { curvePart, MAX_OVERSHOOT, mirrored } from './curve.js';
export type { Animated, Ease, Keyframe } from './curve.js';
export { changeBetween, changed, fieldNames, fieldOf, inverted, patched, sameData, type Change } from './diff.js';
export { encodingOf } from './encoding.js';
export {
  cancellation,
  fileError,
  invalid,
  KinoraError,
  messageOf,
  present,
  systemCode,
  type ErrorData,
} from './errors.js';
export { Grid } from './grid.js';
export type { Diff, Message, Notifications, Progress } from './notifications.js';
export { formatRate, parseRate } from './rates.js';
export { firstWhere } from './search.js';
export {
  earlier,
  greatestCommonDivisor,
  later,
  minus,
  plus,
  rate,
  seconds,
  TICKS_PER_SECOND,
  toSeconds,
  ZERO,
} from './time.js';
export type { Rate, Span, Time } from './time.js';
export { countsFrames, describeTime, formatTime, MAX_HOURS, MAX_TIME, parseTime, type TimeText } from './time-text.js';
export { formatTimecode, parseTimecode } from './timecode.js';
