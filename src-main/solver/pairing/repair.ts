// Mends a plan whose kept pairings stand in the way of a leg, giving up as few of them as it can find.
import { dive } from './dive.ts';
import { partWithout } from './improve.ts';
import type { Incumbent } from './incumbent.ts';
import { distanceFrom, operatedBy } from './neighbourhood.ts';
import { fits, openLegs } from './part.ts';
import { legOf } from './flights.ts';
import type { Route } from './problem.ts';
import type { Meter } from './work.ts';

const SINGLES = 10;
const GROUPS = [3, 8, 24];

/** The plan with these routes, and the new ones near the leg, planned again; null unless it flies enough. */
function replan(
  incumbent: Incumbent,
  routes: readonly Route[],
  freed: readonly Route[],
  mostUnflown: number,
  meter: Meter,
): Route[] | null {
  const { problem } = incumbent;
  const part = partWithout(problem, incumbent.part, routes, freed);
  const found = dive(problem, { part, routes: freed, prices: null, cutoff: Infinity, seed: 1 }, meter);
  if (found === null || openLegs(part).length - found.flatMap(operatedBy).length > mostUnflown) return null;
  return [...routes.filter((route) => !freed.includes(route)), ...found];
}

/** `incumbent` covers the whole schedule but for the locks, and `kept` are the earlier plan's routes in it. */
export function makeRoom(
  incumbent: Incumbent,
  kept: readonly Route[],
  legs: readonly number[],
  meter: Meter,
  report: () => void,
): void {
  const { problem } = incumbent;
  const { departure, from, to } = problem.flights;
  const earlier = new Set(kept.map(({ key }) => key));
  for (const leg of legs) {
    const unflown = incumbent.unflown();
    if (!unflown.includes(leg) || meter.halted()) continue;
    const meets = ({ steps }: Route): boolean =>
      steps.some((step) => to[legOf(step)] === from[leg] || from[legOf(step)] === to[leg]);
    const distance = (route: Route): number =>
      distanceFrom(problem, route, departure[leg]) + (meets(route) ? 0 : 1440);
    const nearest = incumbent.routes.toSorted((one, other) => distance(one) - distance(other));
    const old = nearest.filter(({ key }) => earlier.has(key));
    const fresh = nearest.filter(({ key }) => !earlier.has(key)).slice(0, SINGLES);
    const choices = [
      ...old.slice(0, SINGLES).map((route) => [route]),
      ...GROUPS.map((size) => old.slice(0, size)),
    ];
    for (const given of choices) {
      let routes = replan(incumbent, incumbent.routes, [...given, ...fresh], unflown.length - 1, meter);
      if (routes === null) continue;
      // Of a group, each is put back that the gain can do without.
      const left = openLegs(partWithout(problem, incumbent.part, routes, [])).length;
      for (const route of given.length > 1 ? given : []) {
        const untouched = new Set(incumbent.routes);
        const freed: Route[] = routes.filter((each) => !untouched.has(each) && !earlier.has(each.key));
        if (!fits(problem, partWithout(problem, incumbent.part, routes, freed), route)) continue;
        routes = replan(incumbent, [...routes, route], freed, left, meter) ?? routes;
      }
      if (incumbent.offer(routes)) break;
    }
    report();
  }
}
