import type { Workshop } from './generation.ts';
import type { Route } from './route.ts';

const MOST_PATHS = 3000;
const MOST_ROUTES = 150;

/** Every pairing over the legs not `taken` that a base's people could fly; null unless they are few. */
export function allRoutes(shop: Workshop, taken: ReadonlySet<number>): Route[] | null {
  const { legs } = shop.world;
  if (legs.length > MOST_ROUTES) return null;
  const routes: Route[] = [];
  let paths = 0;
  const isComplete = shop.capacity.teams.every((team) => {
    const extend = (steps: readonly number[], station: string, time: number): boolean => {
      const route =
        station === team.home.station && steps.some((step) => step >= 0)
          ? shop.make(team, steps)?.route
          : null;
      if (route) routes.push(route);
      if (++paths > MOST_PATHS || routes.length > MOST_ROUTES) return false;
      return legs.every(
        ({ from, to, departure, arrival }, leg) =>
          from !== station ||
          departure < time ||
          (taken.has(leg) ? [~leg] : [leg, ~leg]).every((step) => extend([...steps, step], to, arrival)),
      );
    };
    return extend([], team.home.station, -Infinity);
  });
  return isComplete ? routes : null;
}
