// The course of a search: a greedy plan; then the bound on one thread while the other dives for a good
// plan; then a proof if the schedule is small, or else improvement a part at a time.
import type { SolveControl } from '../model-solver.ts';
import { complete, testLegs } from './greedy.ts';
import { improveOnce } from './improve.ts';
import type { Incumbent } from './incumbent.ts';
import { guideOf, type Guide } from './neighbourhood.ts';
import { copyPart, forbidRiding, openLegs } from './part.ts';
import type { ProblemData, Route } from './problem.ts';
import { prove } from './proof.ts';
import { Relaxation } from './relaxation.ts';
import { proveBound } from './root.ts';
import { createTeam, type Team } from './team.ts';
import { createMeter, createRandom, STEPS_PER_UNIT, type Meter } from './work.ts';

/** Under this many legs, a second thread takes longer to start than it saves. */
const SHARED_FROM = 100;
const PROVABLE_UP_TO = 700;

export interface Search {
  readonly incumbent: Incumbent;
  readonly data: ProblemData;
  readonly control: SolveControl;
  readonly seed: number;
  readonly workLimit: number | null;
  /** Whether it ends when it no longer gains, even with time or work to spare. */
  readonly endsOnStall: boolean;
  /** Routes from an earlier plan. They may clash. */
  readonly start: readonly Route[];
  /** Filled in as the search goes: legs proved to have no pairing, and legs known to have one. */
  readonly hopeless: Set<number>;
  readonly flyable: Set<number>;
  guide: Guide | null;
  /** Called often. The plan or the bound may have improved. */
  report(phase: string): void;
}

/** Closes the legs that the first plan leaves out and that no pairing can fly. */
function closeHopeless(search: Search, meter: Meter): Route[] {
  const { incumbent } = search;
  const { problem, part } = incumbent;
  const { routes, hopeless } = testLegs(problem, part, incumbent.unflown(), meter);
  for (const { steps } of [...incumbent.routes, ...routes])
    for (const step of steps) if (step >= 0) search.flyable.add(step);
  for (const leg of hopeless) {
    search.hopeless.add(leg);
    part.open[leg] = 0;
    if (problem.flights.rules.deadhead.needsCrew) forbidRiding(problem, part, leg);
  }
  if (incumbent.score !== null)
    incumbent.score = { ...incumbent.score, unflown: incumbent.score.unflown - hopeless.length };
  return [...routes];
}

/** Returns the steps that it took. */
async function boundAndDive(
  search: Search,
  team: Team,
  routes: readonly Route[],
  allowed: number,
  seconds: () => number,
): Promise<number> {
  const { incumbent, control } = search;
  const { problem, part } = incumbent;
  const task = { part, routes, prices: null, cutoff: Infinity, seed: search.seed };
  const running = team.start([task], 0.5 * allowed, (team.isShared ? 0.7 : 0.5) * seconds());
  let isTaken = false;
  const look = (): void => {
    const found = running.peek()[0]?.routes;
    if (found && !isTaken) incumbent.offer(found);
    isTaken = Boolean(found);
    search.report(isTaken ? 'Proving a bound' : 'Generating pairings');
  };
  if (!team.isShared) await running.finish();
  look();

  const meter = createMeter(() => control.shouldStop(), 0.4 * allowed, 0.8 * seconds());
  const relaxation = new Relaxation(problem, { ...copyPart(part), sharePenalty: 0 }, routes, null, meter);
  for (const sharePenalty of new Set([0, part.sharePenalty])) {
    relaxation.part.sharePenalty = sharePenalty;
    proveBound(relaxation, (certificate) => incumbent.certificates.push(certificate), look);
  }
  search.guide = guideOf(problem, relaxation.prices, relaxation.legalColumns());
  const [outcome] = await running.finish();
  look();
  return meter.steps + (outcome?.steps ?? 0);
}

export async function runSearch(search: Search): Promise<void> {
  const { incumbent, control, workLimit } = search;
  const { problem, part } = incumbent;
  const stopped = (): boolean => control.shouldStop();
  const allowed = (workLimit ?? Infinity) * STEPS_PER_UNIT;
  // Under a work limit the clock may end the search, but never steers it.
  const seconds = (): number => (workLimit === null ? control.secondsLeft() : Infinity);
  const size = openLegs(part).length;
  const team = createTeam(problem, search.data, size < SHARED_FROM ? 1 : control.threads, stopped);
  try {
    search.report('Building a first plan');
    const first = complete(problem, part, search.start, createMeter(stopped));
    if (stopped() && search.start.length === 0) return;
    incumbent.offer(first);
    search.report('Generating pairings');
    const witnesses = closeHopeless(search, createMeter(stopped));
    if (incumbent.isOptimal() || stopped() || incumbent.required.some((leg) => search.hopeless.has(leg)))
      return;

    const meter = createMeter(stopped, allowed);
    meter.steps = await boundAndDive(search, team, [...first, ...witnesses], allowed, seconds);
    const random = createRandom(search.seed);
    const isOpenEnded = search.endsOnStall || (workLimit === null && control.secondsLeft() === Infinity);
    const patience = 3 + Math.ceil(size / 400);
    let tried = Infinity;
    for (let stalled = 0; search.guide !== null && !meter.halted() && !incumbent.isOptimal();) {
      const before = incumbent.score;
      const gap =
        before === null
          ? 0
          : before.cost -
            incumbent.boundFor(before) +
            before.unflown * problem.penalty +
            before.excess * problem.unit;
      if (size <= PROVABLE_UP_TO && gap < 0.7 * tried && (size < SHARED_FROM || stalled > 0)) {
        search.report('Proving the plan optimal');
        tried = gap;
        if (await prove(incumbent, meter)) break;
      }
      search.report('Improving the plan');
      await improveOnce(incumbent, search.guide, team, stalled, allowed, random, meter);
      const after = incumbent.score;
      const gained =
        after !== before &&
        (after === null || before === null || Math.abs(before.cost - after.cost) > 2e-5 * before.cost);
      stalled = gained ? 0 : stalled + 1;
      if (isOpenEnded && stalled >= patience) break;
    }
  } finally {
    team.close();
  }
}
