// Draws the rows in view on a canvas, so that the work of a frame does not grow with the plan.
import { axisDays, type AxisDay } from './axis.ts';
import { isPickable, spanOf, type Bar, type Spot, type TimelineRow } from './rows.ts';
import { AXIS, ROW, type Viewport } from './viewport.svelte.ts';

const TOKENS = [
  'font',
  'surface',
  'surface-sunken',
  'line',
  'line-strong',
  'text',
  'text-muted',
  'accent',
  'accent-soft',
  'on-accent',
  'warn',
  'warn-soft',
  'bad',
  'bad-soft',
  'good',
  'good-soft',
] as const;
export type Palette = Record<(typeof TOKENS)[number], string>;
/** The room that a padlock takes on a bar. */
const PADLOCK = 11;
type Pen = CanvasRenderingContext2D;

export interface PlacedRow {
  readonly row: TimelineRow;
  readonly index: number;
  readonly y: number;
  readonly isPinned: boolean;
}

export interface Scene {
  readonly view: Viewport;
  readonly zone: string;
  /** Pinned rows come last, since they cover the others. */
  readonly placed: readonly PlacedRow[];
  readonly selected: Spot | null;
  /** The row over which a bar is being dragged, and that bar. */
  readonly drop: { readonly row: string; readonly bar: Bar } | null;
}

export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(TOKENS.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

/** Sizes a canvas for the screen's pixels and gives a pen that works in the page's. */
export function penFor(canvas: HTMLCanvasElement, width: number, height: number, palette: Palette): Pen {
  const [across, down] = [width, height].map((length) => Math.round(length * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const pen = canvas.getContext('2d') as Pen;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  pen.font = `500 10.5px ${palette.font}`;
  pen.textBaseline = 'middle';
  return pen;
}

export function paint(pen: Pen, palette: Palette, scene: Scene): void {
  const { view, placed } = scene;
  const days = axisDays({ start: view.start, end: view.start + view.minutes }, scene.zone, view.scale);
  const pinned = placed.filter(({ isPinned }) => isPinned);
  const pinnedEnd = AXIS + pinned.length * ROW;
  paintGrid(pen, palette, view, days, pinnedEnd, view.height);
  for (const row of placed) if (!row.isPinned) paintRow(pen, palette, scene, row);
  paintGrid(pen, palette, view, days, AXIS, pinnedEnd);
  for (const row of pinned) paintRow(pen, palette, scene, row);
  fill(pen, palette['line-strong'], 0, pinnedEnd - 1, view.width, 1);
  paintAxis(pen, palette, view, days);
}

function fill(pen: Pen, colour: string, x: number, y: number, width: number, height: number): void {
  pen.fillStyle = colour;
  pen.fillRect(Math.round(x), y, Math.round(width), height);
}

function paintGrid(
  pen: Pen,
  palette: Palette,
  view: Viewport,
  days: AxisDay[],
  top: number,
  end: number,
): void {
  fill(pen, palette.surface, 0, top, view.width, end - top);
  for (const day of days) {
    const x = view.xOf(day.start);
    pen.globalAlpha = 0.55;
    if (day.isWeekend) fill(pen, palette['surface-sunken'], x, top, view.xOf(day.end) - x, end - top);
    for (const { at } of day.hours) fill(pen, palette.line, view.xOf(at), top, 1, end - top);
    fill(pen, palette['line-strong'], x, top, 1, end - top);
    pen.globalAlpha = 1;
  }
}

function paintAxis(pen: Pen, palette: Palette, view: Viewport, days: AxisDay[]): void {
  fill(pen, palette['surface-sunken'], 0, 0, view.width, AXIS - 1);
  fill(pen, palette['line-strong'], 0, AXIS - 1, view.width, 1);
  pen.textAlign = 'left';
  for (const day of days) {
    const x = view.xOf(day.start);
    fill(pen, palette['line-strong'], x, 0, 1, AXIS);
    const left = Math.max(view.gutter, x) + 5;
    const room = Math.min(view.width, view.xOf(day.end)) - left - 2;
    // The widest date decides, so that all days are written alike.
    const form = [68, 42, 0].findIndex((width) => (day.end - day.start) * view.scale > width + 8);
    pen.fillStyle = palette.text;
    const label = fitting(pen, day.labels.slice(form), room);
    pen.fillText(label, left, 12);
    pen.fillStyle = palette['text-muted'];
    for (const { at, label: time } of day.hours)
      if (at >= view.start) pen.fillText(time, view.xOf(at) + 5, 29);
    const [, date, month] = day.labels[0].split(' ');
    if (form !== 0 && (date === '1' || (day === days.at(1) && Number(date) < 25)))
      pen.fillText(month, left, 29);
  }
}

function fitting(pen: Pen, labels: readonly string[], room: number): string {
  return labels.find((label) => label.length * 4 < room && pen.measureText(label).width <= room) ?? '';
}

function paintRow(pen: Pen, palette: Palette, { view, selected, drop }: Scene, { row, y }: PlacedRow): void {
  const isSelected = row.key === selected?.row;
  if (isSelected || row.key === drop?.row) fill(pen, palette['accent-soft'], 0, y, view.width, ROW);
  fill(pen, palette.line, 0, y + ROW - 1, view.width, 1);
  const draw = (bar: Bar): void => {
    const [left, right] = [view.xOf(bar.start), view.xOf(bar.end)];
    if (right < view.gutter || left > view.width) return;
    const [from, to] = [Math.max(left, view.gutter - 4), Math.min(right, view.width + 4)];
    paintBar(pen, palette, bar, from, to, y);
    if (!bar.isMatch && !(isSelected && bar.key === selected.bar && isPickable(bar))) return;
    const isCursor = isSelected && bar.key === selected.bar;
    pen.strokeStyle = isCursor ? palette.text : palette.warn;
    pen.lineWidth = 2;
    pen.strokeRect(Math.round(from) - 3, y + 2, Math.max(2, Math.round(to - from)) + 6, ROW - 5);
    pen.lineWidth = 1;
  };
  const { bars } = row;
  for (const bar of bars) if (!isPickable(bar)) draw(bar);
  for (const bar of bars) if (isPickable(bar)) draw(bar);
  if (row.key === drop?.row) {
    pen.globalAlpha = 0.6;
    draw(drop.bar);
    pen.globalAlpha = 1;
  }

  // A row with nothing in view says which way to look.
  const { start, end } = spanOf(bars);
  if (bars.length === 0) return;
  pen.fillStyle = palette['text-muted'];
  pen.textAlign = 'left';
  if (view.xOf(end) < view.gutter) pen.fillText('‹ earlier', view.gutter + 6, y + ROW / 2);
  pen.textAlign = 'right';
  if (view.xOf(start) > view.width) pen.fillText('later ›', view.width - 6, y + ROW / 2);
}

/** Draws a bar between two x in the row whose top is `y`. */
export function paintBar(
  pen: Pen,
  palette: Palette,
  { kind, labels, isLocked }: Pick<Bar, 'kind' | 'labels' | 'isLocked'>,
  from: number,
  to: number,
  y: number,
): void {
  const x = Math.round(from);
  const width = Math.max(2, Math.round(to) - x);
  const middle = y + ROW / 2;
  const padlock = isLocked && width >= PADLOCK ? PADLOCK : 0;
  const label = fitting(pen, labels, width - padlock - (kind === 'layover' ? 10 : 3));
  const box = (inset: number, inside: string, edge: string, dashes: number[] = []): void => {
    pen.beginPath();
    pen.roundRect(x + 0.5, y + inset + 0.5, width - 1, ROW - 2 * inset - 2, 2);
    pen.fillStyle = inside;
    pen.fill();
    pen.strokeStyle = edge;
    pen.setLineDash(dashes);
    pen.stroke();
    pen.setLineDash([]);
  };
  const gap = label === '' ? 0 : pen.measureText(label).width + 8;
  let ink = palette.text;

  if (kind === 'duty') box(2, palette.line, palette['line-strong']);
  else if (kind === 'leg') {
    box(5, palette.accent, palette.accent);
    ink = palette['on-accent'];
  } else if (kind === 'deadhead') box(5, palette.surface, palette.text, [3, 2]);
  else if (kind === 'uncovered') {
    box(5, palette['warn-soft'], palette.warn);
    fill(pen, palette.warn, x, y + ROW - 8, width, 3);
  } else if (kind === 'breach') {
    box(5, palette['bad-soft'], palette.bad);
    fill(pen, palette.bad, x, y + 5, Math.min(3, width), ROW - 11);
    fill(pen, palette.bad, x + width - 2, y + 5, 2, ROW - 11);
  } else if (kind === 'request') {
    box(1, palette['good-soft'], palette.good, [1, 2]);
    ink = palette.good;
  } else {
    ink = palette['text-muted'];
    pen.fillStyle = ink;
    for (let dot = 2; dot < width - 1; dot += 4)
      if (Math.abs(dot - width / 2) >= gap / 2) pen.fillRect(x + dot, middle - 1, 1, 1);
  }
  pen.fillStyle = ink;
  pen.textAlign = 'center';
  pen.fillText(label, x + (width + padlock) / 2, kind === 'uncovered' ? middle - 1 : middle);
  if (padlock > 0) paintPadlock(pen, ink, x + 3, middle);
}

function paintPadlock(pen: Pen, ink: string, x: number, middle: number): void {
  fill(pen, ink, x, middle - 1, 7, 5);
  pen.strokeStyle = ink;
  pen.beginPath();
  pen.roundRect(x + 1.5, middle - 4.5, 4, 7, 2);
  pen.stroke();
}
