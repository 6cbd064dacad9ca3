import { expect, test } from 'vitest';
import {
  arrivalAfter,
  findLegs,
  freshLegId,
  legTimes,
  zonesFor,
} from '../../../../src-renderer/screens/schedule/legs.ts';

const at = (time) => Date.parse(`${time}Z`) / 60_000;
const stations = [
  { code: 'AKL', zone: 'Pacific/Auckland' },
  { code: 'HNL', zone: 'Pacific/Honolulu' },
  { code: 'OSL', zone: 'Europe/Oslo' },
];
const leg = (id, flight, from, to, departure, arrival) => ({
  id,
  flight,
  from,
  to,
  departure: at(departure),
  arrival: at(arrival),
  fleet: null,
  tail: null,
});
const east = leg('a', 'TW10', 'AKL', 'HNL', '2027-01-10T21:00', '2027-01-11T06:00');
const west = leg('b', 'OSL(9)', 'HNL', 'AKL', '2027-01-11T09:00', '2027-01-11T18:00');

test.each([
  ['utc', ['2027-01-10', '21:00', '06:00', 1]],
  ['local', ['2027-01-11', '10:00', '20:00', -1]],
  ['at:OSL', ['2027-01-10', '22:00', '07:00', 1]],
])('a leg across the date line on the clock %s', (clock, times) => {
  expect(Object.values(legTimes(east, zonesFor(clock, stations)))).toEqual(times);
});

test('a typed arrival is the first such time after the departure', () => {
  expect(arrivalAfter(east.departure, 'Pacific/Honolulu', 20 * 60)).toBe(east.arrival);
  expect(arrivalAfter(west.departure, 'Pacific/Auckland', 7 * 60)).toBe(west.arrival);
  // Oslo's clocks go forward that night.
  expect(arrivalAfter(at('2027-03-27T22:00'), 'Europe/Oslo', 4 * 60)).toBe(at('2027-03-28T02:00'));
});

test.each([
  ['', 'utc', 'ab'],
  ['tw1', 'utc', 'a'],
  ['hnl', 'utc', 'ab'],
  ['HNL-AKL', 'utc', 'b'],
  ['osl', 'utc', ''],
  ['(9', 'utc', 'b'],
  ['akl 2027-01-11', 'utc', 'b'],
  ['akl 2027-01-11', 'local', 'a'],
])('searching for "%s" on the clock %s', (query, clock, ids) => {
  const found = findLegs([east, west], stations, query, zonesFor(clock, stations));
  expect(found.map(({ id }) => id).join('')).toBe(ids);
});

test('a second leg of one flight on one date gets an id of its own', () => {
  expect(freshLegId('TW1', '2027-01-10', ['TW1_2027-01-10'])).toBe('TW1_2027-01-10_2');
});
