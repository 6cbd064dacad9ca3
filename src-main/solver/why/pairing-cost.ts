// What forcing or forbidding a pairing would cost: the difference between two solves that differ in
// nothing else. The plan itself serves as the first only if it is proved optimal; otherwise an
// improvement that has nothing to do with the pairing would be put down to it.
import type { PairingAnswer, Solved } from '../../../src-shared/api/why.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { clashes, pinKey, withPin } from '../../../src-shared/plan/pins.ts';
import { routeKey, type Pairing, type Plan } from '../../../src-shared/plan/plan.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import type { ScenarioSettings } from '../../../src-shared/scenario.ts';
import type { JobControl } from '../job.ts';
import { neighbours } from './neighbours.ts';
import { solveAgain, type Subject } from './subject.ts';

type Action = 'force' | 'forbid';

/** A plan of more pairings than this, unless proved optimal, is solved again only around the pairing. */
const FREED = 30;
const SECONDS_FOR_A_SOLVE = 15;

export async function pricePin(
  {
    subject,
    pairing,
    action,
  }: { readonly subject: Subject; readonly pairing: Pairing; readonly action: Action },
  control: JobControl<PairingAnswer>,
): Promise<PairingAnswer> {
  const { plan } = subject;
  const byId = subject.model !== null && !subject.model.generated;
  const own = withPin(subject.settings, pairing, null, byId);
  const isBest = subject.isSolvedAfresh && plan.status === 'optimal';
  const held = subject.model ? [] : heldPairings({ ...subject, settings: own }, pairing, action, isBest);
  const settings = { ...own, locked: [...own.locked, ...held] };
  const solve = (phase: string, tried: ScenarioSettings, from: Plan): Promise<Plan> => {
    control.progress(phase, null);
    return solveAgain({ ...subject, settings: tried, plan: from }, SECONDS_FOR_A_SOLVE, control);
  };

  const wasPinned = JSON.stringify(own) !== JSON.stringify(subject.settings);
  const first = isBest && !wasPinned ? plan : await solve('Solving with a free choice', settings, plan);
  const second = await solve(
    `Solving ${action === 'force' ? 'with' : 'without'} pairing ${pairing.id}`,
    withPin(settings, pairing, action === 'force' ? 'locked' : 'banned', byId),
    first.cost === null ? plan : first,
  );
  const routes = new Set(first.pairings.map(({ legs }) => routeKey(legs)));
  return {
    free: summarise(first),
    pinned: summarise(second),
    isProved: held.length === 0 && isProved(first) && isProved(second),
    held: held.length,
    changed: second.pairings.filter(({ legs }) => !routes.has(routeKey(legs))).length,
  };
}

const isProved = ({ status, cost, bound }: Plan): boolean =>
  status === 'optimal' || (status === 'infeasible' && cost === bound);

const summarise = ({ cost, uncovered }: Plan): Solved | null =>
  cost === null ? null : { cost, uncovered: uncovered.length };

/** The plan's legal pairings that are far from the one in question, and not pinned already. */
function heldPairings(subject: Subject, pairing: Pairing, action: Action, isBest: boolean): Pairing[] {
  const { plan, schedule, settings } = subject;
  const { check } = createChecker(schedule, settings.rules, settings.bases);
  const [broken] = check(pairing).violations;
  if (broken && action === 'force')
    throw new InputError(`Pairing ${pairing.id} cannot be forced, as it is not legal. ${broken.message}`);
  if (isBest || plan.pairings.length <= FREED) return [];
  const legs = new Map(schedule.legs.map((leg) => [leg.id, leg]));
  const own = pairing.legs.flatMap(({ id }) => legs.get(id) ?? []);
  const freed = new Set(neighbours(own, plan.pairings, legs, FREED));
  return plan.pairings.filter(
    (other) =>
      !freed.has(other) &&
      ![pairing, ...settings.locked].some((pin) => clashes(other, pin)) &&
      !settings.banned.some((pin) => pinKey(other, false) === pinKey(pin, false)) &&
      check(other).violations.length === 0,
  );
}
