import { expect, test } from 'vitest';
import { placeWindow } from '../../../src-main/electron/bounds.ts';

const box = (x, y, width, height) => ({ x, y, width, height });
const areas = [box(0, 25, 1920, 1000), box(-1280, 0, 1280, 720)];

test.each([
  ['a first window is centred', undefined, box(240, 75, 1440, 900)],
  ['one in full view stays', box(-1200, 20, 1000, 600), box(-1200, 20, 1000, 600)],
  ['a hidden title bar comes down', box(100, -300, 1000, 600), box(100, 25, 1000, 600)],
  ['one across two displays goes to its larger part', box(-800, 50, 1000, 600), box(-1000, 50, 1000, 600)],
  ['one too large shrinks', box(-1280, 0, 1300, 2000), box(-1280, 0, 1280, 720)],
  ['one too small grows', box(10, 30, 5, 5), box(10, 30, 900, 560)],
  ['one on a lost display is centred', box(5000, 0, 1000, 600), box(460, 225, 1000, 600)],
])('%s', (_case, saved, placed) => {
  expect(placeWindow(saved, areas)).toEqual(placed);
});

test('a display below the minimum size still holds the whole window', () => {
  expect(placeWindow(undefined, [box(0, 0, 800, 500)])).toEqual(box(0, 0, 800, 500));
});
