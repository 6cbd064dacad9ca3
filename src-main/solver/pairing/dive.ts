// From the relaxation to a plan. Connections are fixed before whole pairings, since a connection commits
// to much less, and pricing goes on after each fix to mend what it broke.
import type { Breadth } from './duties.ts';
import { complete } from './greedy.ts';
import { copyPart, openLegs, settleFitting, type Part } from './part.ts';
import { costOf, type Problem, type Route } from './problem.ts';
import { Relaxation } from './relaxation.ts';
import { createRandom, type Meter } from './work.ts';

/** A part to plan, as plain data for either thread. */
export interface Task {
  readonly part: Part;
  readonly routes: readonly Route[];
  readonly prices: Float64Array | null;
  /** The dive gives up once it cannot cost less than this. */
  readonly cutoff: number;
  readonly seed: number;
}

const ITERATIONS = 120;
/** The relaxation is solved to this fraction of its cost. */
const TOLERANCE = 5e-4;
/** Between two fixes there are at most so many rounds of pricing, and the duties are rebuilt every few fixes. */
const ROUNDS = 3;
const REBUILD_EVERY = 6;
/** A pairing of this value is taken, and a connection of this flow is fixed. */
const WHOLE = 0.98;
const SURE = 0.85;
/** The usual share of the other fractional connections that one step fixes. */
const PACE = 0.03;
/** In units: a rise under `FREE` for each leg is next to nothing, and one over about `HARM` is undone. */
const FREE = 1e-4;
const HARM = 1.5;
const MOST_UNDONE = 2;
/** At most, in legs of the mean length. */
const SHARE_MARGIN = 2;
/** With this much of its allowance spent, a dive rounds what it has. */
const LATE = 0.88;

const usualBreadth = ({ unit, isDense }: Problem, turn: number): Breadth => ({
  exact: false,
  slack: 0.1 * unit,
  width: isDense ? 5 : 12,
  fan: isDense ? 10 : 20,
  ridesAtBase: isDense,
  rides: turn % 3 < 2 ? 1 : turn % 6 === 5 && !isDense ? 4 : 2,
});

/** Generates columns until little is left to gain, or this share of the allowance is spent. */
export function relax(relaxation: Relaxation, tolerance: number, share: number, onRound?: () => void): void {
  const { problem, meter } = relaxation;
  for (let turn = 0; turn < 25 && !meter.halted(); turn++) {
    relaxation.rebuild(usualBreadth(problem, turn));
    if (turn > 0 && (relaxation.isWithin(3 * tolerance) || meter.spent() > share)) break;
    relaxation.converge(turn < 2 ? 4 : 6, ITERATIONS, tolerance);
    onRound?.();
  }
}

/** Null if it was cut off or halted. */
export function dive(problem: Problem, task: Task, meter: Meter): Route[] | null {
  const relaxation = new Relaxation(problem, copyPart(task.part), task.routes, task.prices, meter);
  // Whole pairings overshoot a share that the relaxation meets exactly, so it aims a little inside.
  const { room } = relaxation.part;
  for (let row = 2 * problem.flights.count; row < room.length; row++)
    room[row] -= SHARE_MARGIN * createRandom(task.seed + row)();
  const random = createRandom(task.seed);
  const size = openLegs(task.part).length;
  if (task.prices !== null) relaxation.solve(ITERATIONS);
  relax(relaxation, TOLERANCE, 0.45);
  relaxation.solve(ITERATIONS);

  let routes: Route[] = [];
  let pace = PACE;
  const estimate = (): number => costOf(routes) + relaxation.relaxed.estimate;
  for (let step = 1, undone = 0; relaxation.part.open.includes(1) && !meter.halted(); step++) {
    const open = openLegs(relaxation.part).length;
    const level = estimate();
    if (level - relaxation.promise >= task.cutoff) return null;
    if (meter.spent() > LATE) {
      const used = relaxation.columns
        .filter(({ value }) => value > 0.1)
        .sort((one, other) => other.value - one.value);
      routes = [
        ...routes,
        ...settleFitting(
          problem,
          relaxation.part,
          used.map(({ route }) => route),
        ),
      ];
      break;
    }
    // Behind time, each step fixes more and none is undone.
    const haste = Math.max(0, meter.spent() - 0.5 - 0.3 * (1 - open / size));
    const [before, restore] = [routes, relaxation.checkpoint()];
    const chosen = fix(relaxation, Math.min(0.45, pace + 2 * haste), undone, random);
    if (chosen === null) break;
    routes = [...routes, ...chosen];
    relaxation.restrict();
    relaxation.converge(haste > 0 ? 1 : ROUNDS, ITERATIONS, TOLERANCE);
    relaxation.solve(ITERATIONS);
    const harm = problem.unit * (HARM + 1e-3 * size);
    if (step % REBUILD_EVERY === 0 || (estimate() - level > harm && haste === 0)) {
      relaxation.rebuild(usualBreadth(problem, step));
      relaxation.converge(1, ITERATIONS, TOLERANCE);
      relaxation.solve(ITERATIONS);
    }
    const rise = estimate() - level;
    if (undone < MOST_UNDONE && haste === 0 && rise > harm * (1 + undone)) {
      restore();
      routes = before;
      pace = Math.min(PACE, pace / 3);
      undone++;
    } else {
      // While fixing costs next to nothing, it goes faster.
      pace =
        rise < FREE * size * problem.unit ? Math.min(0.15, 1.5 * pace + 0.005) : Math.max(PACE, pace / 2);
      undone = 0;
    }
  }
  const completed = complete(problem, task.part, routes, meter);
  return meter.halted() ? null : completed;
}

/** Fixes what is whole, and this share of the fractional connections. Null if nothing is left to fix. */
function fix(
  { problem, part, columns }: Relaxation,
  pace: number,
  undone: number,
  random: () => number,
): Route[] | null {
  const { count } = problem.flights;
  const used = columns.filter(({ value }) => value > 0.01).sort((one, other) => other.value - one.value);
  if (used.length === 0) return null;
  const whole = used
    .filter(({ value }) => undone === 0 && value >= WHOLE - Math.max(0, pace - 0.15))
    .map(({ route }) => route);
  const settled = settleFitting(problem, part, whole);

  const flows = new Map<number, number>();
  for (const {
    route: { steps },
    value,
  } of used) {
    for (let at = 1; at < steps.length; at++) {
      const [leg, next] = [steps[at - 1], steps[at]];
      if (leg >= 0 && next >= 0 && part.open[leg] && part.open[next] && part.after[leg] < 0)
        flows.set(leg * count + next, (flows.get(leg * count + next) ?? 0) + value);
    }
  }
  const links = [...flows]
    .filter(([, flow]) => flow > 0.3 && flow < 0.97)
    .map(([link, flow]) => ({
      leg: Math.floor(link / count),
      next: link % count,
      flow,
      rank: flow + (0.1 + 0.3 * undone) * random(),
    }))
    .sort((one, other) => other.rank - one.rank);
  let quota = Math.ceil(pace * links.length);
  for (const { leg, next, flow } of links) {
    if (part.after[leg] >= 0 || part.before[next] >= 0 || (quota <= 0 && (flow < SURE || undone > 0)))
      continue;
    part.after[leg] = next;
    part.before[next] = leg;
    if (flow < SURE || undone > 0) quota--;
  }
  if (links.length > 0) return settled;
  const rest = used.filter(({ route }) => !whole.includes(route));
  const best = rest.filter(({ value }, at) => at === 0 || value >= SURE).map(({ route }) => route);
  return [...settled, ...settleFitting(problem, part, best)];
}
