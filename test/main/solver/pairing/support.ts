import { buildPairings, repairPairings } from '../../../../src-main/solver/pairing/pairing-job.ts';
import { createRandom } from '../../../../src-main/solver/pairing/work.ts';
import { deadheadFaults, shareFaults } from '../../../../src-shared/plan/audit-schedule.ts';
import { createChecker } from '../../../../src-shared/rules/checker.ts';
import { PRESETS } from '../../../../src-shared/rules/presets.ts';
import { DEFAULT_SETTINGS } from '../../../../src-shared/scenario.ts';
import { baseAt } from '../../../../src-shared/schedule/bases.ts';

/** Two days before the clocks change in New York. */
const START = Date.UTC(2026, 2, 6) / 60_000;

export const leg = (id, from, to, hour, hours, more = {}) => ({
  id,
  flight: id,
  from,
  to,
  fleet: null,
  tail: null,
  onward: null,
  complement: null,
  departure: START + Math.round(60 * hour),
  arrival: START + Math.round(60 * (hour + hours)),
  ...more,
});

export function scheduleOf(legs, places = {}) {
  const codes = [...new Set(legs.flatMap(({ from, to }) => [from, to]))].sort();
  const stations = codes.map((code) => {
    const [zone, longitude] = places[code] ?? ['UTC', null];
    return { code, zone, longitude, name: null, latitude: null };
  });
  return { legs, stations };
}

export function changed(rules, changes) {
  const merged = Object.entries(changes).map(([key, value]) => {
    const isSection = value !== null && !Array.isArray(value) && rules[key] !== null;
    return [key, isSection ? { ...rules[key], ...value } : value];
  });
  return { ...rules, ...Object.fromEntries(merged) };
}

export async function solve(
  schedule,
  settings = {},
  { earlier = null, repair = false, crew = [], ...control } = {},
) {
  const shown = [];
  const bounds = [];
  const job = {
    schedule,
    crew,
    earlier,
    settings: { ...DEFAULT_SETTINGS, rules: PRESETS.benchmark, bases: [baseAt('A')], ...settings },
  };
  const result = await (repair ? repairPairings : buildPairings)(job, {
    threads: 1,
    shouldStop: () => false,
    secondsLeft: () => Infinity,
    progress: (_, bound) =>
      bound !== null && bounds.push({ bound, uncovered: shown.at(-1).uncovered.length }),
    improved: ({ plan }) => shown.push(plan),
    ...control,
  });
  return { ...result, shown, bounds };
}

const NEAR = {
  A: ['America/New_York', -74],
  B: ['America/Chicago', -88],
  C: ['America/Los_Angeles', -118],
  D: ['America/Denver', -105],
};
const FAR = {
  A: ['America/New_York', -74],
  B: ['Europe/London', 0],
  C: ['Asia/Dubai', 55],
  D: ['America/Los_Angeles', -118],
};

/** Aircraft that wander from A or B and mostly come back. Every third seed is long haul. */
export function randomSchedule(seed, aircraft, legsEach) {
  const random = createRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const isLong = seed % 3 === 0;
  const legs = [];
  for (let tail = 0; tail < aircraft; tail++) {
    const home = tail === 1 ? 'B' : 'A';
    const more = { tail: `T${tail}`, fleet: seed % 4 === 1 ? `F${tail % 3}` : null };
    let [at, hour] = [home, 6 + pick([0, 1, 2, 5, 9, 20])];
    for (let count = 1; count <= legsEach; count++) {
      const to = count === legsEach && at !== home ? home : pick([...'AABCD'].filter((code) => code !== at));
      const hours = pick(isLong ? [2, 5, 7, 8.5, 10, 12.5] : [0.75, 1, 1.5, 2.25, 3, 4]);
      legs.push(leg(`L${legs.length}`, at, to, hour, hours, more));
      hour += hours + pick(isLong ? [1, 2, 12, 15, 26, 40] : [0.5, 0.75, 1, 1.5, 3, 11.5, 13, 17]);
      at = to;
    }
  }
  return scheduleOf(legs, isLong ? FAR : NEAR);
}

/** Every way from a base back to it, legal or not, with the checker's report. */
export function allRoutes(schedule, rules, bases) {
  const { check } = createChecker(schedule, rules, bases);
  const routes = [];
  function extend(base, legs, at, time) {
    if (legs.length > 0 && at === base) routes.push({ base, legs, report: check({ base, legs }) });
    if (legs.length === 7) return;
    for (const { id, from, to, departure, arrival } of schedule.legs) {
      if (from !== at || departure < time) continue;
      for (const deadhead of [false, true]) extend(base, [...legs, { id, deadhead }], to, arrival);
    }
  }
  for (const { station } of bases) extend(station, [], station, -Infinity);
  return routes;
}

const UNFLOWN = 1e7;

/** The fewest legs unflown, and then the least cost, over every set of these routes. */
export function bruteForce(schedule, rules, routes, bases = []) {
  const bit = new Map(schedule.legs.map(({ id }, index) => [id, 1 << index]));
  const ridesMatter = rules.deadhead.maxPerLeg !== null || rules.deadhead.needsCrew;
  const cheapest = new Map();
  for (const { base, legs, report } of routes.toSorted((one, other) => other.report.cost - one.report.cost)) {
    const mask = legs.reduce((sum, { id, deadhead }) => (deadhead ? sum : sum | bit.get(id)), 0);
    cheapest.set(ridesMatter ? legs : `${base} ${mask}`, { mask, cost: report.cost, reports: [report] });
  }
  const choices = new Map(
    [...bit.values()].map((first) => [
      first,
      [
        { mask: first, cost: UNFLOWN, reports: [] },
        ...[...cheapest.values()].filter(({ mask }) => (mask & -mask) === first),
      ],
    ]),
  );
  const choicesFor = (left) => choices.get(left & -left).filter(({ mask }) => (mask & left) === mask);
  // The least cost of each set of legs, ignoring the rules on a whole plan.
  const least = [0];
  for (let left = 1; left < 1 << bit.size; left++)
    least[left] = Math.min(...choicesFor(left).map(({ mask, cost }) => cost + least[left ^ mask]));

  let best = Infinity;
  function choose(left, spent, chosen) {
    if (spent + least[left] >= best - 1e-7) return;
    if (left === 0) {
      if (deadheadFaults(chosen, rules).length + shareFaults(chosen, bases).length === 0) best = spent;
      return;
    }
    const outlook = ({ mask, cost }) => cost + least[left ^ mask];
    for (const { mask, cost, reports } of choicesFor(left).sort(
      (one, other) => outlook(one) - outlook(other),
    ))
      choose(left ^ mask, spent + cost, [...chosen, ...reports]);
  }
  choose((1 << bit.size) - 1, 0, []);
  return { unflown: Math.floor(best / UNFLOWN), cost: best % UNFLOWN };
}
