import type { Progress } from '@kinora/common';

const MAX_BAR = 30;
const MIN_BAR = 8;

function formatDuration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const minutes = Math.floor(whole / 60);
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`}:${twoDigits(whole % 60)}`;
}

/** Writes the figures of a task's progress, such as `42%  151/360 frames  31 fps  0:07 left`. */
export function progressFigures({ state, done, total }: Progress, elapsedSeconds: number): string {
  const figures = [`${Math.floor((100 * done) / total)}%`, `${done}/${total} frames`];
  if (done > 0 && elapsedSeconds > 0) {
    const fps = done / elapsedSeconds;
    figures.push(`${fps.toFixed(fps < 10 ? 1 : 0)} fps`);
    figures.push(state === 'finishing' ? 'finishing' : `${formatDuration((total - done) / fps)} left`);
  }
  return figures.join('  ');
}

/** Writes a bar and the figures, never so wide that the line would wrap. */
export function progressLine(progress: Progress, elapsedSeconds: number, columns: number): string {
  const figures = progressFigures(progress, elapsedSeconds);
  // The bar's width is set for the longest figures, so that it does not jump about.
  const width = Math.min(MAX_BAR, columns - 2 * String(progress.total).length - 40);
  const filled = Math.floor((width * progress.done) / progress.total);
  const bar = width < MIN_BAR ? '' : `${'█'.repeat(filled)}${'░'.repeat(width - filled)} `;
  return (bar + figures).slice(0, columns - 1);
}
