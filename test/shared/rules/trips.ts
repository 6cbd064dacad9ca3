// Pairings written as a line of text, for tests of the rules.
import { createChecker } from '../../../src-shared/rules/checker.ts';
import { PRESETS } from '../../../src-shared/rules/presets.ts';

const PLACES = {
  JFK: ['America/New_York', -74],
  BOS: ['America/New_York', -71],
  // Named for their clocks, each on the meridian that goes with it.
  ...Object.fromEntries(
    [2, 3, 4, 5, 7, 10].map((hours) => [`E${hours}`, [`+${String(hours).padStart(2, '0')}:00`, 15 * hours]]),
  ),
};

export const at = (hours, minutes = 0) => hours * 60 + minutes;
const MONDAY = Date.UTC(2026, 2, 2) / 60_000;

/** Each leg is `[stations, departure, arrival, extra]`, as `['H A', at(8), at(9)]`, in UTC from Monday. `H~A` is ridden. */
export function trip(...rows) {
  const legs = rows.map(([stations, departure, arrival, extra], index) => {
    const [from, to] = stations.split(/[ ~]/);
    const id = `L${index + 1}`;
    const times = { departure: MONDAY + departure, arrival: MONDAY + arrival };
    return {
      id,
      flight: id,
      from,
      to,
      ...times,
      fleet: null,
      tail: null,
      onward: null,
      complement: null,
      ...extra,
    };
  });
  const stations = [...new Set(legs.flatMap(({ from, to }) => [from, to]))].map((code) => {
    const [zone, longitude] = PLACES[code] ?? ['UTC', 0];
    return { code, zone, name: null, latitude: null, longitude };
  });
  const route = legs.map(({ id }, index) => ({ id, deadhead: rows[index][0].includes('~') }));
  return { schedule: { legs, stations }, pairing: { id: 'P1', base: legs[0].from, legs: route } };
}

export function check(rules, ...rows) {
  const { schedule, pairing } = trip(...rows);
  return createChecker(schedule, rules).check(pairing);
}

export const broken = ({ violations }) => [...new Set(violations.map(({ rule }) => rule))];

/** A book with some keys of some sections changed. */
export function changed(rules, changes) {
  const sections = Object.entries(changes).map(([name, section]) => [
    name,
    Array.isArray(section) ? section : { ...rules[name], ...section },
  ]);
  return { ...rules, ...Object.fromEntries(sections) };
}

/** Almost no limits and no report time, so that a test meets only the rule that it sets. */
export const LOOSE = changed(PRESETS.benchmark, {
  connection: { minimum: 0, aircraftChange: 0 },
  duty: { splitAt: 360, maxLegs: null, maxLength: null, maxFlying: [] },
  rest: { minimum: 0, atBase: 0 },
  pairing: { maxDuties: null, maxDays: 31 },
  roster: { maxDaysInRow: null },
});

/** Legs of half an hour, `every` minutes apart, from the base H by way of other stations and back. */
export const chain = (count, start, every) =>
  Array.from({ length: count }, (_, index) => [
    `${index === 0 ? 'H' : `S${index}`} ${index === count - 1 ? 'H' : `S${index + 1}`}`,
    start + index * every,
    start + index * every + 30,
  ]);
