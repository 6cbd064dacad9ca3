import { stepsOf } from './network.ts';
import { join, sweepHome } from './pricing.ts';
import { routeOf, type Route } from './problem.ts';
import { mayRestAt, restCost, termsOf, type Priced } from './sweep.ts';
import type { Meter } from './work.ts';

/**
 * Visits the legal pairings whose reduced cost may be under the threshold, depth first. The ways home
 * bound each branch, so that few are dead ends.
 * @param visit returns false to end the listing
 * @returns whether the listing was complete
 */
export function listRoutes(
  priced: Priced,
  threshold: number,
  allowance: number,
  meter: Meter,
  visit: (route: Route) => boolean,
): boolean {
  const { problem, network, value } = priced;
  const { starts, ends, pay } = network;
  const last = meter.steps + allowance;
  const duties: number[] = [];
  let turns = 0;

  return network.lane.bases.every((base) => {
    const home = problem.homes[base];
    const terms = termsOf(priced, home);
    const back = sweepHome(priced, base, meter);
    if (back === null) return false;
    const { fronts, worked, rested } = back;

    function fromStart(start: number, one: number, two: number, three: number, used: number): boolean {
      meter.steps += 40;
      if (meter.steps > last || (++turns % 4096 === 0 && meter.halted())) return false;
      if (join(fronts, worked, start, one, two, three, used, terms.allowed) >= threshold) return true;
      for (let at = starts.dutyStarts[start]; at < starts.dutyStarts[start + 1]; at++) {
        const duty = starts.duties[at];
        duties.push(duty);
        const goesOn = fromEnd(
          ends.nodeOf[duty],
          one + value[duty] + pay[duty],
          two + value[duty] + terms.rigFollows * pay[duty],
          three + value[duty] + terms.averageFollows * pay[duty] + terms.average,
          used + priced.used[duty],
        );
        duties.pop();
        if (!goesOn) return false;
      }
      return true;
    }

    function fromEnd(end: number, one: number, two: number, three: number, used: number): boolean {
      meter.steps += 40;
      if (join(fronts, rested, end, one, two, three, used, terms.allowed) >= threshold) return true;
      const node = ends.nodes[end];
      if (node.station === home) {
        const edge = terms.edge(node.time, false);
        const isCheap = Math.max(one + edge[0], two + edge[1], three + edge[2]) < threshold;
        const route = isCheap ? routeOf(problem, base, stepsOf(network, duties)) : null;
        meter.steps += 1500;
        if (route !== null && !visit(route)) return false;
      }
      if (!mayRestAt(problem, home, node.station)) return true;
      for (
        let next = starts.stationStarts[node.station];
        next < starts.stationStarts[node.station + 1];
        next++
      ) {
        const cost = restCost(priced, home, node, starts.nodes[next]);
        meter.steps += 4;
        if (cost < Infinity && !fromStart(next, one + cost, two + cost, three + cost, used)) return false;
      }
      return true;
    }

    for (let start = starts.stationStarts[home]; start < starts.stationStarts[home + 1]; start++)
      if (!fromStart(start, ...terms.edge(starts.time[start], true))) return false;
    return true;
  });
}
