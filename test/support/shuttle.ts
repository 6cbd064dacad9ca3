// Two days of a made-up shuttle, small enough to work out by hand. Times are UTC and the base is HUB.
import { textFile } from './data.ts';

const ROWS = [
  ['A1', 'HUB', 'NTH', '05T07:00', '05T08:00'],
  ['A2', 'NTH', 'HUB', '05T09:00', '05T10:00'],
  ['A3', 'HUB', 'STH', '05T11:00', '05T12:00'],
  ['A4', 'STH', 'HUB', '05T13:00', '05T14:00'],
  ['B1', 'HUB', 'NTH', '06T07:00', '06T08:00'],
  ['B2', 'NTH', 'HUB', '06T09:00', '06T10:00'],
  // Nine and a half hours in the air, where the default rules allow nine in a duty.
  ['L1', 'HUB', 'FAR', '06T12:00', '06T21:30'],
  ['L2', 'FAR', 'HUB', '07T14:00', '07T22:00'],
].map(([id, from, to, ...times]) => [id, from, to, ...times.map((time) => `2026-01-${time}:00Z`)]);

export const shuttleLegs = new Map(
  ROWS.map(([id, from, to, ...times]) => {
    const [departure, arrival] = times.map((time) => Date.parse(time) / 60_000);
    const unknown = { fleet: null, tail: null, onward: null, complement: null };
    return [id, { id, flight: id, from, to, departure, arrival, ...unknown }];
  }),
);

export function shuttleFile(...cancelled) {
  const rows = ROWS.filter(([id]) => !cancelled.includes(id)).map((row) => [row[0], ...row]);
  return textFile('shuttle.csv', ['id,flight,from,to,departure,arrival', ...rows].join('\n'));
}

/** `route('P1', 'A1 (A2)')`: a leg in brackets is ridden. */
export const route = (id, legs, base = 'HUB') => ({
  id,
  base,
  legs: legs.split(' ').map((leg) => ({ id: leg.replaceAll(/[()]/g, ''), deadhead: leg.startsWith('(') })),
});
