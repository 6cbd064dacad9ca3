// What would let an uncovered leg be flown. Each remedy is a pairing that the pairing engine built, under
// one relaxation, from the legs around it, in a plan that still flies every leg those pairings flew.
import type { Remedy, UncoveredAnswer } from '../../../src-shared/api/why.ts';
import { InputError } from '../../../src-shared/failure.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import { DAY } from '../../../src-shared/schedule/clock.ts';
import type { Leg } from '../../../src-shared/schedule/schedule.ts';
import type { JobControl } from '../job.ts';
import { partAround } from './part.ts';
import { ALL_RULES, laddersFor, type Relaxation } from './relaxations.ts';
import { solveAgain, type Subject } from './subject.ts';
import { explainInModel } from './uncovered-in-model.ts';

const NEIGHBOURS = 12;
const OTHER_UNCOVERED = 8;
const WAYS_BACK = 2;
const SECONDS_FOR_A_TRIAL = 2;

export async function explainUncovered(
  { subject, leg: id }: { readonly subject: Subject; readonly leg: string },
  control: JobControl<UncoveredAnswer>,
): Promise<UncoveredAnswer> {
  if (!subject.plan.uncovered.some((each) => each.id === id))
    throw new InputError(`${id} is not uncovered in this plan.`);
  if (subject.model) return explainInModel(subject, subject.model, id, control);
  const legs = new Map(subject.schedule.legs.map((each) => [each.id, each]));
  const leg = legs.get(id);
  if (!leg) throw new InputError(`${id} has no stations or times, so no pairing can be built for it.`);

  const wanted = [leg, ...uncoveredNear(subject, leg, legs), ...waysBack(subject.schedule.legs, leg)];
  const part = partAround(subject, wanted, NEIGHBOURS);
  const inForce = createChecker(part.schedule, subject.settings.rules, subject.settings.bases);
  async function attempt({ change, apply }: Relaxation): Promise<Remedy | null> {
    if (control.shouldStop()) return null;
    control.progress(`Trying: ${change}`, null);
    const settings = apply(part.settings);
    const plan = await solveAgain({ ...part, settings }, SECONDS_FOR_A_TRIAL, control);
    const pairing = plan.pairings.find((each) => each.legs.some((held) => held.id === id && !held.deadhead));
    if (!pairing || plan.uncovered.some((each) => part.flown.has(each.id))) return null;
    return { change, pairing, consequences: inForce.check(pairing).violations.map(({ message }) => message) };
  }

  const scope =
    `Searched the ${part.schedule.legs.length} legs around it, keeping every legally flown leg flown ` +
    'and leaving base shares aside.';
  const asItIs = await attempt({
    change: 'Change no rule: rearrange the pairings around it',
    apply: (same) => same,
  });
  if (asItIs) return { remedies: [asItIs], fruitless: [], scope };

  const remedies: Remedy[] = [];
  const fruitless: string[] = [];
  for (const steps of laddersFor(part.settings, leg)) {
    // The largest step comes first, since most relaxations do not help at all.
    let remedy = await attempt(steps[steps.length - 1]);
    if (!remedy) fruitless.push(steps[steps.length - 1].change);
    for (let at = steps.length - 2; remedy && at >= 0; at--) {
      const smaller = await attempt(steps[at]);
      if (!smaller) break;
      remedy = smaller;
    }
    if (remedy) remedies.push(remedy);
  }
  if (remedies.length === 0) {
    const remedy = await attempt(ALL_RULES);
    if (remedy) remedies.push(remedy);
    else fruitless.push(ALL_RULES.change);
  }
  return { remedies, fruitless, scope };
}

/** The other uncovered legs that could lead to this one, or on from it. */
function uncoveredNear({ plan, settings }: Subject, leg: Leg, legs: ReadonlyMap<string, Leg>): Leg[] {
  const stations = [leg.from, leg.to];
  const distance = ({ departure }: Leg): number => Math.abs(departure - leg.departure);
  return plan.uncovered
    .flatMap(({ id }) => legs.get(id) ?? [])
    .filter((other) => other !== leg && (stations.includes(other.from) || stations.includes(other.to)))
    .filter((other) => distance(other) <= (settings.rules.pairing.maxDays + 3) * DAY)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, OTHER_UNCOVERED);
}

/** The legs that a crew based at either end of this one would need: the next to its origin, the last from its end. */
function waysBack(legs: readonly Leg[], { from, to, departure, arrival }: Leg): Leg[] {
  const after = legs.filter((leg) => leg.to === from && leg.departure > arrival);
  const before = legs.filter((leg) => leg.from === to && leg.arrival < departure);
  return [
    ...after.sort((a, b) => a.departure - b.departure).slice(0, WAYS_BACK),
    ...before.sort((a, b) => b.arrival - a.arrival).slice(0, WAYS_BACK),
  ];
}
