// The `roster` job: pairings that these people can staff, and who flies each.
import type { JobControl, RunResult, ScheduleJob } from '../job.ts';
import { allRoutes } from './all-routes.ts';
import { isCrewed } from './board.ts';
import { boardFor, crewedOnly, openCampaign, type Campaign } from './campaign.ts';
import {
  carefulPlan,
  crewedScore,
  findFlyable,
  improvePlan,
  quickPlan,
  relax,
  weighCost,
  weighing,
} from './crew-aware.ts';
import { Effort } from './effort.ts';
import { solveOutright } from './exact.ts';
import { fillAll, fillFree, type Filling } from './fill.ts';
import { polish } from './polish.ts';
import { isBetter, scoreOf } from './rebuild.ts';
import { fillSeats, finish } from './staffing.ts';
import { buildUnstaffed } from './unstaffed.ts';

/** Crew are scarce if even the relaxation flies less than this part of the legs that pairings can, and prices their time. */
const SCARCE = 0.95;

/** Chooses pairings and people at once, where all of both can be listed. */
async function provedPlan(campaign: Campaign): Promise<Filling | null> {
  const { job, shop, kept, proofs } = campaign;
  const { crew, deadhead } = shop.world.rules;
  // The model knows no shares, and no ride on a flight whose own seats are still to be filled.
  if (job.settings.bases.some(({ minShare, maxShare }) => minShare > 0 || maxShare < 1)) return null;
  if (deadhead.needsCrew && !crew.allOrNothing) return null;
  const routes = allRoutes(shop, new Set([...kept.keys()].flatMap(({ operated }) => operated)));
  const all = routes && boardFor(campaign, routes);
  if (all === null || !(await solveOutright(all, true))) return null;
  const filling = crewedOnly(campaign, all);
  if (!filling.slots.every(isCrewed)) return null;
  const { legs, cost } = crewedScore(filling);
  proofs.cost = { legs, bound: cost, isMost: true };
  // Locks narrow the model, and the bound is for any pairings.
  if (kept.size === 0 && job.settings.banned.length === 0) proofs.legBound = legs;
  return filling;
}

/** The cheapest pairings regardless of people, staffed as far as they can be. */
async function cheapestPlan(
  campaign: Campaign,
  share: number,
): Promise<{ filling: Filling; isFull: boolean } | null> {
  const { job, control, kept, proofs, publisher } = campaign;
  const built = await buildUnstaffed(campaign, [...kept.keys()], share, (read) => {
    if (!publisher.isDue()) return;
    // An effort of its own, since how often this runs depends on the clock.
    const effort = new Effort(control, job.settings.seed, null);
    const filling = boardFor(campaign, read().routes, effort);
    fillAll(filling, 10 * job.crew.length, effort.grant(0.1));
    publisher.offer(crewedOnly(campaign, filling));
  });
  if (built === null) return null;
  const { plan, routes } = built;
  proofs.pairable = job.schedule.legs.length - plan.uncovered.length;
  proofs.cost = { legs: proofs.pairable, bound: plan.bound, isMost: plan.status === 'optimal' };
  control.progress('Filling seats', null);
  const filling = boardFor(campaign, routes);
  fillSeats(filling, 0.3, 0.3);
  return { filling: crewedOnly(campaign, filling), isFull: filling.slots.every(isCrewed) };
}

async function searchedPlan(campaign: Campaign): Promise<Filling> {
  const { control, shop, proofs, publisher } = campaign;
  control.progress('Finding a first roster', null);
  let best = quickPlan(campaign);
  publisher.offer(best);
  const consider = (filling: Filling): void => {
    if (isBetter(crewedScore(filling), crewedScore(best))) publisher.offer((best = filling));
  };

  control.progress('Finding how many flights the crew can fly', null);
  findFlyable(campaign, best);
  const flyable = proofs.legBound ?? shop.world.legs.length;
  const generation = relax(campaign, flyable);
  const isScarce = generation.coverage() < SCARCE * flyable && generation.crewRent() > (1 - SCARCE) * flyable;
  const weights = weighing(scoreOf(generation.columns), isScarce);
  const isTight = weighCost(campaign, generation, weights);
  const cheapest = isScarce ? null : await cheapestPlan(campaign, isTight ? 0.2 : 0.75);
  if (cheapest?.isFull && crewedScore(cheapest.filling).legs >= crewedScore(best).legs)
    return cheapest.filling;
  if (cheapest) consider(cheapest.filling);
  if (shop.effort.isOverNow()) return best;

  control.progress('Building pairings for the crew at hand', null);
  const prices = generation.prices.slice();
  consider(carefulPlan(campaign, generation, weights));
  control.progress('Improving the roster', null);
  return improvePlan(campaign, best, weights, prices);
}

/** Where seats are filled one by one, legs without a whole crew still get pairings, as open flying. */
async function withOpenFlying(campaign: Campaign, filling: Filling): Promise<Filling> {
  const { board, slots } = filling;
  const flown = new Set(slots.flatMap(({ route }) => route.operated));
  const isComplete = flown.size === board.world.legs.length || flown.size === campaign.proofs.pairable;
  const built = isComplete
    ? null
    : await buildUnstaffed(
        campaign,
        slots.map(({ route }) => route),
        0.4,
        () => {},
      );
  const added = (built?.routes ?? [])
    .filter(({ operated }) => !flown.has(operated[0]))
    .map((route) => board.slotFor(route));
  const wider = { board, slots: [...slots, ...added], whole: true };
  fillFree(wider);
  fillFree({ ...wider, whole: false });
  return wider;
}

export async function buildRosters(job: ScheduleJob, control: JobControl<RunResult>): Promise<RunResult> {
  const campaign = openCampaign(job, control);
  const { publisher, shop } = campaign;
  const crewed = (await provedPlan(campaign)) ?? (await searchedPlan(campaign));
  if (publisher.isDue()) publisher.offer(crewed);
  const filling = job.settings.rules.crew.allOrNothing ? crewed : await withOpenFlying(campaign, crewed);
  control.progress('Sharing out the work', null);
  if (filling.slots.every(isCrewed)) await finish(filling, publisher);
  else {
    // Exchanges keep the same seats filled, so the same legs stay fully crewed.
    polish(filling.board, shop.effort.grant(0.9));
    if (!job.settings.rules.crew.allOrNothing) fillFree({ ...filling, whole: false });
    publisher.offer(filling);
  }
  return publisher.result();
}
