// What forcing or forbidding a pairing would cost: the difference between two solves that differ in
// nothing else. The plan itself serves as the first only if it is proved optimal; otherwise an
// improvement that has nothing to do with the pairing would be put down to it.
import type { PairingAnswer, Solved } from '../../../src-shared/api/why.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { withPin } from '../../../src-shared/plan/pins.ts';
import { routeKey, totalCost, type Pairing, type Plan } from '../../../src-shared/plan/plan.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import type { JobControl } from '../job.ts';
import { partAround } from './part.ts';
import { solveAgain, type Subject } from './subject.ts';

interface Question {
  readonly subject: Subject;
  readonly pairing: Pairing;
  readonly action: 'force' | 'forbid';
}

/** A schedule of more legs, unless its plan is proved optimal, is solved again only around the pairing. */
const WHOLE_UP_TO = 400;
const FREED = 20;
const SECONDS_FOR_A_SOLVE = 15;

export async function pricePin(
  { subject, pairing, action }: Question,
  control: JobControl<PairingAnswer>,
): Promise<PairingAnswer> {
  const { plan, schedule, model } = subject;
  if (!model && action === 'force') refuseIllegal(subject, pairing);
  const byId = model !== null && !model.generated;
  const whole = { ...subject, settings: withPin(subject.settings, pairing, null, byId) };
  const isBest = subject.isSolvedAfresh && isProved(plan);
  const own = schedule.legs.filter((leg) => pairing.legs.some(({ id }) => id === leg.id));
  const part = model || isBest || schedule.legs.length <= WHOLE_UP_TO ? null : partAround(whole, own, FREED);
  const asked = part ?? whole;
  const solve = (phase: string, settings: ScenarioSettings, from: Plan): Promise<Plan> => {
    control.progress(phase, null);
    return solveAgain({ ...asked, settings, plan: from }, SECONDS_FOR_A_SOLVE, control);
  };

  const wasPinned = JSON.stringify(whole.settings) !== JSON.stringify(subject.settings);
  const first =
    isBest && !wasPinned ? plan : await solve('Solving with a free choice', asked.settings, asked.plan);
  const withIt = withPin(asked.settings, pairing, action === 'force' ? 'locked' : 'banned', byId);
  const phase = `Solving ${action === 'force' ? 'with' : 'without'} pairing ${pairing.id}`;
  const second = await solve(phase, withIt, first.cost === null ? asked.plan : first);
  // Unless it displaced a lock, the second plan was open to the first solve too, which merely missed it.
  const keepsLocks = asked.settings.locked.every((lock) => withIt.locked.includes(lock));
  const free = keepsLocks && isBetter(second, first) ? second : first;

  const costOutside = totalCost(plan.pairings) - totalCost(asked.plan.pairings);
  const uncoveredOutside = plan.uncovered.length - asked.plan.uncovered.length;
  const inAll = ({ cost, uncovered }: Plan): Solved | null =>
    cost === null ? null : { cost: cost + costOutside, uncovered: uncovered.length + uncoveredOutside };
  const routes = new Set(plan.pairings.map(({ legs }) => routeKey(legs)));
  return {
    free: inAll(free),
    pinned: inAll(second),
    isProved: part === null && isProved(first) && isProved(second),
    held: part ? plan.pairings.length - part.freed : 0,
    changed: second.pairings.filter(({ legs }) => !routes.has(routeKey(legs))).length,
  };
}

function refuseIllegal({ schedule, settings }: Subject, pairing: Pairing): void {
  const broken = createChecker(schedule, settings.rules, settings.bases).check(pairing).violations.at(0);
  if (broken)
    throw new InputError(`Pairing ${pairing.id} cannot be forced, as it is not legal. ${broken.message}`);
}

const isProved = ({ status, cost, bound }: Plan): boolean =>
  status === 'optimal' || (status === 'infeasible' && cost === bound);

const isBetter = (one: Plan, other: Plan): boolean =>
  one.cost !== null &&
  (other.cost === null || (one.uncovered.length - other.uncovered.length || one.cost - other.cost) < 0);
