// How figures are written, and read back, everywhere in the interface.
import { lengthText } from '../src-shared/schedule/clock.ts';

const LOCALE = 'en-GB';
const NONE = '–';
const whole = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const decimal = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: 6 });
const cents = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const moment = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const day = new Intl.DateTimeFormat(LOCALE, {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  timeZone: 'UTC',
});

export function formatCount(count: number): string {
  return whole.format(count);
}

/** "1 flight", "1,200 flights". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** To the cent, but for small costs, which a model may tell apart by less. */
export function formatCost(cost: number | null): string {
  if (cost === null || !Number.isFinite(cost)) return NONE;
  return (Number.isInteger(cost) ? whole : Math.abs(cost) < 100 ? decimal : cents).format(cost + 0);
}

/** To the cent, which is as fine as a share or a difference of costs means anything. */
export function formatMoney(amount: number): string {
  return formatCost(Math.round(amount * 100) / 100);
}

/** For a column of figures, whose decimal points should line up. */
export function formatCents(amount: number | undefined): string {
  return amount === undefined ? NONE : cents.format(amount);
}

/** "1,878:30". */
export function formatHours(minutes: number): string {
  return lengthText(minutes).replace(/\d+/, (hours) => formatCount(Number(hours)));
}

/** Rounds down to the cent, so that what is shown is still a lower bound. A bound that meets `cost` is exact. */
export function formatBound(bound: number | null, cost: number | null = null): string {
  if (bound === null || bound === cost) return formatCost(bound);
  return formatCost(Math.floor(Number((bound * 100).toPrecision(15))) / 100);
}

/** A difference with its sign, to the cent. */
export function formatChange(change: number, format: (size: number) => string = formatCost): string {
  const size = Math.round(Math.abs(change) * 100) / 100;
  return size === 0 ? format(0) : `${change > 0 ? '+' : '−'}${format(size)}`;
}

/** Empty where there is no change, or nothing to measure it against. */
export function formatShareChange(before: number, after: number): string {
  if (before === 0 || before === after) return '';
  return formatChange(((after - before) / Math.abs(before)) * 100, (size) => `${size.toFixed(2)}%`);
}

/** Only a gap of exactly nothing reads as 0%. */
export function formatGap(gap: number | null): string {
  if (gap === null) return NONE;
  if (gap === 0) return '0%';
  return gap < 0.0001 ? '< 0.01%' : `${(gap * 100).toFixed(2)}%`;
}

export function formatElapsed(seconds: number | null): string {
  if (seconds === null) return NONE;
  if (seconds < 0.995) return `${seconds.toFixed(2)} s`;
  if (seconds < 59.95) return `${seconds.toFixed(1)} s`;
  const total = Math.round(seconds);
  const minutes = Math.floor(total / 60);
  return minutes < 60
    ? `${minutes} min ${total % 60} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Milliseconds since 1970, on the computer's own clock. */
export function formatMoment(milliseconds: number): string {
  return moment.format(milliseconds);
}

/** "Mon 1 Mar 2027", on whichever clock the minute is. */
export function formatDay(minute: number): string {
  return day.format(minute * 60_000).replace(',', '');
}

/** Reads a typed number. A comma counts only between thousands, so "12,5" is refused and never becomes 125. */
export function parseNumber(text: string): number | null {
  const trimmed = text.trim();
  if (!/^[+-]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(trimmed)) return null;
  const value = Number(trimmed.replaceAll(',', ''));
  return Number.isFinite(value) ? value : null;
}
