// The jobs that build pairings from a schedule, afresh or by repairing an earlier plan.
import { InputError } from '../../../src-shared/failure.ts';
import { noPlan, type Uncovered } from '../../../src-shared/plan/plan.ts';
import type { JobControl, RunResult, ScheduleJob } from '../job.ts';
import { basesForCrew } from '../rostering/base-shares.ts';
import { complete, testLegs } from './greedy.ts';
import { Incumbent } from './incumbent.ts';
import { copyPart, forbidRiding, openLegs, settleFitting, wholePart, type Part, type Score } from './part.ts';
import { costOf, type Route } from './problem.ts';
import { findObstacles, lostToConflict, noLegalPairing, notFound, tooLongThen } from './reasons.ts';
import { makeRoom } from './repair.ts';
import { generatedModel, planOf, type Findings } from './result.ts';
import { runSearch, type Search } from './search.ts';
import { settingOf, type Setting } from './setting.ts';
import { createMeter, STEPS_PER_UNIT } from './work.ts';

export const buildPairings = (job: ScheduleJob, control: JobControl<RunResult>): Promise<RunResult> =>
  solve(job, control, false);
export const repairPairings = (job: ScheduleJob, control: JobControl<RunResult>): Promise<RunResult> =>
  solve(job, control, true);

/** The open legs that these routes ride, and so need flown. */
const neededBy = ({ problem }: Setting, part: Part, routes: readonly Route[]): number[] =>
  problem.flights.rules.deadhead.needsCrew
    ? routes.flatMap(({ steps }) => steps.filter((step) => step < 0 && part.open[~step]).map((step) => ~step))
    : [];

function strandedLock(setting: Setting, isUnflown: (leg: number) => boolean): InputError | null {
  for (const route of setting.problem.flights.rules.deadhead.needsCrew ? setting.locked : []) {
    const step = route.steps.find((each) => each < 0 && isUnflown(~each));
    if (step === undefined) continue;
    const { id } = setting.problem.flights.schedule.legs[~step];
    return new InputError(
      `The locked pairing ${setting.ids.get(route.key)} cannot be kept. It rides ${id}, for which no crew was found.`,
    );
  }
  return null;
}

/** The earlier pairings that can stay: they fit together, and any leg that they ride can be flown. */
function keepable(setting: Setting, control: JobControl<RunResult>): Route[] {
  const { problem, part, earlier } = setting;
  const fitting = settleFitting(problem, copyPart(part), earlier);
  if (fitting.length === 0 || !problem.flights.rules.deadhead.needsCrew) return fitting;
  const completed = new Set(
    complete(
      problem,
      part,
      fitting,
      createMeter(() => control.shouldStop()),
    ),
  );
  return fitting.filter((route) => completed.has(route));
}

async function solve(job: ScheduleJob, outer: JobControl<RunResult>, repairs: boolean): Promise<RunResult> {
  const { settings, schedule } = job;
  // The search ends early enough for the last plan to be audited and sent before the deadline.
  const reserve = Math.min(0.25 * outer.secondsLeft(), 0.15 + schedule.legs.length * 8e-5);
  const secondsLeft = (): number => outer.secondsLeft() - reserve;
  const control = { ...outer, secondsLeft, shouldStop: () => outer.shouldStop() || secondsLeft() <= 0 };
  const bases = basesForCrew(schedule, job.crew, settings);
  const setting = settingOf(job, bases);
  const { problem, locked } = setting;
  const { legs } = problem.flights.schedule;

  const obstacleTo = findObstacles(problem.flights, problem.homes);
  const obstacles = new Map(openLegs(setting.part).map((leg) => [leg, obstacleTo(leg)]));
  for (const [leg, obstacle] of obstacles) {
    if (obstacle === null) continue;
    setting.part.open[leg] = 0;
    if (settings.rules.deadhead.needsCrew) forbidRiding(problem, setting.part, leg);
  }
  const stranded = strandedLock(setting, (leg) => Boolean(obstacles.get(leg)));
  if (stranded !== null) throw stranded;

  const earlier = keepable(setting, control);
  const kept = repairs ? earlier : [];
  const part = copyPart(setting.part);
  settleFitting(problem, part, kept);
  let settled = [...locked, ...kept];
  const sharesBind = bases === settings.bases;
  let incumbent = new Incumbent(problem, part, neededBy(setting, part, settled), sharesBind);
  let hopeless = new Set<number>();
  const flyable = new Set<number>();

  // A bound over what the kept pairings leave says nothing of plans that give them up.
  const boundFor = (score: Score): number | null =>
    kept.length > 0 ? null : costOf(locked) + incumbent.boundFor(score);
  const explain = (leg: number): Uncovered => {
    const { id } = legs[leg];
    return (
      obstacles.get(leg) ??
      (flyable.has(leg)
        ? lostToConflict(id)
        : (tooLongThen(problem.flights, problem.homes, leg) ??
          (hopeless.has(leg) ? noLegalPairing(id) : notFound(id))))
    );
  };
  const findings = (score: Score): Findings => {
    const routes = [...settled, ...incumbent.routes];
    const stays = new Set(setting.earlier.map(({ key }) => key));
    const notes =
      sharesBind || !problem.hasShares
        ? []
        : [
            'The flying is shared among the bases by the crew at hand, as far as it can be. The bound takes no account of that.',
          ];
    if (repairs && job.earlier !== null) {
      const count = routes.filter(({ key }) => stays.has(key)).length;
      notes.push(
        `It keeps ${count} of the ${job.earlier.pairings.length} earlier pairings. A plan made afresh may cost less.`,
      );
    }
    const isOptimal = kept.length === 0 && incumbent.isOptimal();
    return {
      routes,
      bound: boundFor(score),
      isOptimal,
      notes,
      guide: kept.length > 0 ? null : search.guide,
      explain,
    };
  };

  let shown: { routes: readonly Route[]; score: Score; next: number } | null = null;
  function report(phase: string): void {
    const { routes, score } = incumbent;
    if (score !== null && routes !== shown?.routes && Date.now() >= (shown?.next ?? 0)) {
      const began = Date.now();
      control.improved({ plan: planOf(setting, findings(score)) });
      shown = { routes, score, next: Date.now() + Math.min(2000, 20 * (Date.now() - began)) };
    }
    if (score !== null && shown?.routes === routes) shown.score = score;
    control.progress(phase, shown && boundFor(shown.score));
  }

  const { seed, workLimit } = settings;
  const start = repairs ? [] : earlier;
  const search: Search = {
    incumbent,
    data: setting.data,
    control,
    seed,
    workLimit,
    endsOnStall: kept.length > 0,
    start,
    hopeless,
    flyable,
    guide: null,
    report,
  };
  await runSearch(search);
  if (incumbent.score === null) {
    if (control.shouldStop()) return { plan: noPlan(null) };
    throw (
      strandedLock(setting, (leg) => part.open[leg] === 1 || hopeless.has(leg)) ??
      new Error('The search ended without a plan.')
    );
  }

  const meter = createMeter(() => control.shouldStop());
  if (kept.length > 0 && hopeless.size + incumbent.score.unflown > 0) {
    const routes = [...kept, ...incumbent.routes];
    incumbent = new Incumbent(problem, setting.part, neededBy(setting, setting.part, locked), sharesBind);
    incumbent.offer(routes);
    settled = [...locked];
    const tested = testLegs(problem, setting.part, incumbent.unflown(), meter);
    hopeless = new Set(tested.hopeless);
    for (const { steps } of tested.routes) for (const step of steps) flyable.add(step);
    const wanted = incumbent.unflown().filter((leg) => !hopeless.has(leg));
    makeRoom(
      incumbent,
      kept,
      wanted,
      createMeter(meter.halted, (workLimit ?? Infinity) * STEPS_PER_UNIT),
      () => report('Making room for unflown legs'),
    );
  }
  // A leg that only the locks stand in the way of is lost to a conflict with them.
  if (locked.length > 0 && hopeless.size > 0)
    for (const { steps } of testLegs(problem, wholePart(problem), [...hopeless], meter).routes)
      for (const step of steps) flyable.add(step);
  const final = findings(incumbent.score as Score);
  return { plan: planOf(setting, final), generated: generatedModel(setting, final) };
}
