// Made-up people and round trips, for the tests of rosters.
import { createChecker } from '../../src-shared/rules/checker.ts';
import { DEFAULT_RULES } from '../../src-shared/rules/default-rules.ts';
import { DEFAULT_SETTINGS } from '../../src-shared/scenario.ts';
import { basesInUse } from '../../src-shared/schedule/bases.ts';
import { newPerson } from '../../src-shared/crew/crew.ts';

/** The day number of a date in March 2026, and a minute of it. */
export const march = (date) => Date.UTC(2026, 2, date) / 86_400_000;
export const on = (date, hours = 0, minutes = 0) => march(date) * 1440 + hours * 60 + minutes;

export const SOLO = { captain: 1, 'first-officer': 0, cabin: 0 };
export const PAIR = { captain: 1, 'first-officer': 1, cabin: 0 };

/** Rules that ask for one captain and limit next to nothing, with `changes` laid over each part. */
export function laxRules(changes = {}) {
  const lax = {
    ...DEFAULT_RULES,
    connection: { minimum: 0, aircraftChange: 0, maximum: null, stations: [] },
    duty: { ...DEFAULT_RULES.duty, report: 0, reportDeadhead: 0, release: 0, maxLength: null, maxFlying: [] },
    rest: { ...DEFAULT_RULES.rest, minimum: 360, atBase: 0, maximum: null },
    crew: { ...DEFAULT_RULES.crew, complement: SOLO },
    roster: { restBetween: 0, daysOffBetween: 0, maxDaysInRow: null, minDaysOff: null, maxAway: null },
  };
  for (const [key, change] of Object.entries(changes))
    lax[key] = lax[key] === null || Array.isArray(change) ? change : { ...lax[key], ...change };
  return lax;
}

export const member = (id, more = {}) => ({ ...newPerson('HUB'), id, ...more });

export const flight = (id, from, to, departure, arrival, more = {}) => {
  return {
    id,
    flight: id,
    from,
    to,
    departure,
    arrival,
    fleet: null,
    tail: null,
    onward: null,
    complement: null,
    ...more,
  };
};

export function scheduleOf(legs, zone = 'UTC') {
  const codes = [...new Set(legs.flatMap(({ from, to }) => [from, to]))];
  return {
    legs,
    stations: codes.map((code) => ({ code, zone, name: null, latitude: null, longitude: null })),
  };
}

/**
 * A schedule and its pairings T1, T2 …, each given as [start, minutes, more]: out from HUB and straight
 * back. `more` may have a `layover` between the two legs, a `base`, a leg's fields, and `ride` the first.
 */
export function roundTrips(trips, rules, { zone = 'UTC', period = [] } = {}) {
  const legs = trips.flatMap(
    ([start, minutes, { layover = 0, base = 'HUB', ride: _ride, ...more } = {}], at) => {
      const turn = start + Math.floor(minutes / 2);
      return [
        flight(`O${at + 1}`, base, `S${at + 1}`, start, turn, more),
        flight(`B${at + 1}`, `S${at + 1}`, base, turn + layover, start + minutes + layover, more),
      ];
    },
  );
  const edges = period.map((date) => flight(`E${date}`, 'FAR', 'OFF', on(date, 12), on(date, 13)));
  const schedule = scheduleOf([...legs, ...edges], zone);
  const { check } = createChecker(schedule, rules);
  const pairings = trips.map(([, , { base = 'HUB', ride = false } = {}], at) => {
    const route = {
      base,
      legs: [
        { id: `O${at + 1}`, deadhead: ride },
        { id: `B${at + 1}`, deadhead: false },
      ],
    };
    return { id: `T${at + 1}`, cost: check(route).cost, ...route };
  });
  return { schedule, pairings };
}

export function rosterJob(schedule, crew, settings, pairings = null) {
  const earlier = pairings && {
    status: 'feasible',
    cost: 0,
    bound: null,
    pairings,
    uncovered: [],
    notes: [],
  };
  const bases = basesInUse(schedule, settings.bases ?? [], crew);
  return { schedule, crew, earlier, settings: { ...DEFAULT_SETTINGS, ...settings, bases } };
}

/** A job's control that keeps the plans handed over, and stops once `stopsAfter` of them have been. */
export function watcher(stopsAfter = Infinity) {
  const plans = [];
  const shouldStop = () => plans.length >= stopsAfter;
  return {
    plans,
    threads: 1,
    shouldStop,
    secondsLeft: () => Infinity,
    progress() {},
    improved: ({ plan }) => plans.push(plan),
  };
}
