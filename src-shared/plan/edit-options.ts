// The edits worth offering for a leg or a pairing: those near enough in time and place to make sense.
import { DAY } from '../schedule/clock.ts';
import type { Leg } from '../schedule/schedule.ts';
import { legOf, type EditedPlan, type PlanEdit, type Route } from './edit.ts';
import type { PairingLeg } from './plan.ts';

/** The longest wait on the ground that is offered. */
const REACH = 2 * DAY;
/** How many legs out from a base, and back to it, a new pairing tries. */
const RIDES = 6;

function near(plan: EditedPlan, start: number, end: number): Route[] {
  return plan.pairings.filter(
    ({ legs }) =>
      legs.every(({ id }) => plan.legs.has(id)) &&
      legOf(plan, legs[0].id).departure <= end + REACH &&
      legOf(plan, legs[legs.length - 1].id).arrival >= start - REACH,
  );
}

export function moveOptions(plan: EditedPlan, { id, deadhead }: PairingLeg, from: string | null): PlanEdit[] {
  const { departure, arrival } = legOf(plan, id);
  return near(plan, departure, arrival)
    .filter(({ legs }) => !legs.some((leg) => leg.id === id && (deadhead || !leg.deadhead)))
    .map((to) => ({ kind: 'move', leg: id, from, to: to.id }));
}

export function joinOptions(plan: EditedPlan, { id, legs }: Route): PlanEdit[] {
  return near(plan, legOf(plan, legs[0].id).departure, legOf(plan, legs[legs.length - 1].id).arrival)
    .filter((other) => other.id !== id)
    .map((other) => ({ kind: 'join', pairing: id, other: other.id }));
}

/** With crews that leave the same station within a day of this leg, and hold no leg of this pairing. */
export function swapOptions(plan: EditedPlan, pairing: Route, id: string): PlanEdit[] {
  const { from, departure } = legOf(plan, id);
  const own = new Set(pairing.legs.map((leg) => leg.id));
  return near(plan, departure, departure)
    .filter(({ legs }) => !legs.some((leg) => own.has(leg.id)))
    .flatMap((other) =>
      other.legs
        // Two crews that swap from their first legs only exchange names.
        .slice(pairing.legs[0].id === id ? 1 : 0)
        .map((leg) => legOf(plan, leg.id))
        .filter((leg) => leg.from === from && Math.abs(leg.departure - departure) <= DAY)
        .map((leg): PlanEdit => ({
          kind: 'swap',
          pairing: pairing.id,
          leg: id,
          other: other.id,
          otherLeg: leg.id,
        })),
    );
}

/** Legs that fit in a gap of the pairing, or before or after it, and leave from or reach the right place. */
export function deadheadOptions(plan: EditedPlan, pairing: Route): PlanEdit[] {
  const held = pairing.legs.map(({ id }) => legOf(plan, id));
  const fits = (leg: Leg, before: Leg | undefined, after: Leg | undefined): boolean =>
    leg.departure >= (before?.arrival ?? held[0].departure - REACH) &&
    leg.arrival <= (after?.departure ?? held[held.length - 1].arrival + REACH) &&
    (leg.from === before?.to || leg.to === after?.from);
  const gaps = [...held, undefined].map((after, at) => [at === 0 ? undefined : held[at - 1], after]);
  return [...plan.legs.values()]
    .filter((leg) => gaps.some(([before, after]) => fits(leg, before, after)))
    .map(({ id }) => ({ kind: 'deadhead', pairing: pairing.id, leg: id }));
}

/** From each base: the leg alone, and with a direct leg out and back, operated if it is uncovered too. */
export function startOptions(plan: EditedPlan, id: string, uncovered: ReadonlySet<string>): PlanEdit[] {
  const leg = legOf(plan, id);
  const all = [...plan.legs.values()];
  const links = (from: string, to: string, wait: (other: Leg) => number): PairingLeg[][] =>
    from === to
      ? [[]]
      : all
          .filter(
            (other) => other.from === from && other.to === to && wait(other) >= 0 && wait(other) <= REACH,
          )
          .sort((a, b) => wait(a) - wait(b))
          .slice(0, RIDES)
          .map((other) => [{ id: other.id, deadhead: !uncovered.has(other.id) }]);
  const alone = [{ id, deadhead: false }];
  return plan.bases.flatMap((base) => {
    const backs = links(leg.to, base, ({ departure }) => departure - leg.arrival);
    const trips = links(base, leg.from, ({ arrival }) => leg.departure - arrival)
      .flatMap((out) => backs.map((back) => [...out, ...alone, ...back]))
      .filter((legs) => legs.length > 1);
    return [alone, ...trips].map((legs): PlanEdit => ({ kind: 'start', base, legs }));
  });
}
