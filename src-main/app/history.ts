import type { Progress } from '../../src-shared/run.ts';

const MOST_POINTS = 600;

/** Adds a report to a run's history, keeping its shape and its two ends in a bounded number of points. */
export function recordProgress(history: Progress[], progress: Progress): void {
  const isLevel = (other: Progress | undefined): boolean =>
    other?.phase === progress.phase && other.cost === progress.cost && other.bound === progress.bound;
  if (isLevel(history.at(-1)) && isLevel(history.at(-2))) history.pop();
  if (history.length >= MOST_POINTS)
    history.splice(0, history.length, ...history.filter((_, at) => at % 2 === 0));
  history.push(progress);
}
