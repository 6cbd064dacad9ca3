import type { Rectangle } from 'electron';

export const MINIMUM_SIZE = { width: 900, height: 560 };
const FIRST_SIZE = { width: 1440, height: 900 };

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/**
 * Where the window opens: wholly inside the work area that held most of it, or in the middle of
 * the first area if it has no past or its display has gone.
 */
export function placeWindow(saved: Rectangle | undefined, workAreas: readonly Rectangle[]): Rectangle {
  const share = (area: Rectangle): number => (saved ? overlap(saved, area) : 0);
  const area = workAreas.reduce((best, other) => (share(other) > share(best) ? other : best));
  const size = saved ?? FIRST_SIZE;
  const width = clamp(size.width, MINIMUM_SIZE.width, area.width);
  const height = clamp(size.height, MINIMUM_SIZE.height, area.height);
  const room = { x: area.width - width, y: area.height - height };
  const isSeen = saved !== undefined && share(area) > 0;
  const along = (axis: 'x' | 'y'): number =>
    area[axis] + (isSeen ? clamp(saved[axis] - area[axis], 0, room[axis]) : Math.floor(room[axis] / 2));
  return { x: along('x'), y: along('y'), width, height };
}
