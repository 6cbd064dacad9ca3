// The proof for a small schedule. A cheaper plan can hold only pairings whose reduced cost fits in the gap
// between the plan and the bound. So those are all listed, and that model is solved exactly.
import type { SideRow } from '../../../src-shared/model/model.ts';
import { solveExact } from '../exact/solve.ts';
import type { Problem as Model } from '../model-solver.ts';
import { rowValue } from './bound.ts';
import { buildNetwork, EVERY_DUTY } from './duties.ts';
import { listRoutes } from './enumerate.ts';
import type { Incumbent } from './incumbent.ts';
import { lanesOf, stepCostsOf } from './lanes.ts';
import { fits, openLegs, type Part, type Score } from './part.ts';
import { costOf, sideEntries, type Problem, type Route } from './problem.ts';
import { priceDuties } from './sweep.ts';
import type { Meter } from './work.ts';

const MOST_ROUTES = 60_000;
const LISTING_STEPS = 4e8;
const EXACT_STEPS = 1e9;

function listRivals(incumbent: Incumbent, score: Score, meter: Meter): Route[] | null {
  const { problem, part } = incumbent;
  // A plan that flies more legs, or meets the shares, is better whatever it costs.
  const certificate = score.unflown === 0 && score.excess === 0 ? incumbent.certificateFor(score) : null;
  const prices = certificate?.prices ?? new Float64Array(problem.rowCount);
  let gap = Infinity;
  if (certificate !== null) {
    const { operatedDeficit, riddenDeficit, scale } = certificate;
    const ridden = scale > 0 ? Math.max(riddenDeficit, score.cost * (1 - 1 / scale)) : riddenDeficit;
    gap = score.cost - rowValue(certificate, 0) - operatedDeficit - ridden + 1e-7 * (score.cost + 1);
  }
  const routes = new Map(incumbent.routes.map((route) => [route.key, route]));
  const isComplete = lanesOf(problem, part).every((lane) => {
    const costs = stepCostsOf(problem, part, lane, prices);
    const slack = gap - (certificate?.least ?? 0);
    const network = buildNetwork(problem, part, lane, costs, { ...EVERY_DUTY, slack }, meter);
    return (
      network !== null &&
      listRoutes(priceDuties(problem, part, network, costs), gap, LISTING_STEPS, meter, (route) => {
        if (fits(problem, part, route)) routes.set(route.key, route);
        return routes.size <= MOST_ROUTES;
      })
    );
  });
  return isComplete ? [...routes.values()] : null;
}

/** After the routes comes a column for each of `spare`, which leaves that leg unflown at a cost above any plan's. */
function modelOf(problem: Problem, part: Part, routes: readonly Route[], spare: readonly number[]): Model {
  const { count, rules } = problem.flights;
  const rowOf = new Map(openLegs(part).map((leg, row) => [leg, row]));
  const dearest = new Float64Array(rowOf.size);
  const starts = [0];
  const rows: number[] = [];
  const sides = new Map<number, { columns: number[]; values: number[]; upper: number }>();
  const enter = (row: number, column: number, value: number, upper: number): void => {
    const side = sides.get(row) ?? { columns: [], values: [], upper };
    sides.set(row, side);
    side.columns.push(column);
    side.values.push(value);
  };
  const mayIdle = new Set(rules.deadhead.needsCrew ? spare : []);
  routes.forEach((route, column) => {
    const own = route.steps.flatMap((step) => rowOf.get(step) ?? []);
    for (const row of own) dearest[row] = Math.max(dearest[row], route.cost / own.length);
    starts.push(rows.push(...own));
    sideEntries(problem, route, (row, entry) => {
      if (row < 2 * count || part.sharePenalty > 0) enter(row, column, entry, part.room[row]);
    });
    for (const step of route.steps) if (step < 0 && mayIdle.has(~step)) enter(~step, column, 1, rowOf.size);
  });
  spare.forEach((leg, at) => {
    starts.push(rows.push(rowOf.get(leg) ?? 0));
    // A leg that nobody flies carries nobody.
    if (sides.has(leg)) enter(leg, routes.length + at, rowOf.size, rowOf.size);
  });
  const idleCost = Math.ceil(dearest.reduce((sum, cost) => sum + cost, 1));
  const sideRows = [...sides].map(([row, { columns, values, upper }]): SideRow => ({
    name: String(row),
    lower: -Infinity,
    upper,
    columns: Int32Array.from(columns),
    values: Float64Array.from(values),
  }));
  const costs = Float64Array.from([...routes.map(({ cost }) => cost), ...spare.map(() => idleCost)]);
  const matrix = {
    rowCount: rowOf.size,
    costs,
    starts: Int32Array.from(starts),
    rows: Int32Array.from(rows),
  };
  return { matrix, cover: false, sideRows, warmStart: null };
}

/** Whether the search is over: the best plan is known, even if it cannot be called optimal. */
export async function prove(incumbent: Incumbent, meter: Meter): Promise<boolean> {
  const { problem, part } = incumbent;
  const score = incumbent.score ?? { unflown: Infinity, excess: 0, cost: Infinity };
  const routes = listRivals(incumbent, score, meter);
  if (routes === null) return false;
  const isWhole = score.unflown === 0 && score.excess === 0;
  const spare = isWhole ? [] : openLegs(part).filter((leg) => !incumbent.required.includes(leg));

  async function solve(needsShares: boolean): Promise<number | null> {
    const model = modelOf(problem, needsShares ? part : { ...part, sharePenalty: 0 }, routes ?? [], spare);
    const chosen = (columns: readonly number[]): Route[] =>
      columns.flatMap((column) => routes?.[column] ?? []);

    const { status, columns, work } = await solveExact(
      {
        ...model,
        workLimit: EXACT_STEPS,
        warmStart: isWhole
          ? incumbent.routes.map((route) => routes?.findIndex(({ key }) => key === route.key) ?? 0)
          : null,
      },
      {
        threads: 1,
        shouldStop: () => meter.halted(),
        secondsLeft: () => Infinity,
        progress: () => {},
        improved: () => {},
      },
    );
    meter.steps += work ?? 0;
    if (columns === null) return null;
    const best = chosen(columns);
    incumbent.offer(best);
    if (status !== 'optimal') return null;
    incumbent.optima.push({ unflown: columns.length - best.length, cost: costOf(best), needsShares });
    return columns.length - best.length;
  }

  if (!problem.hasShares) return (await solve(false)) !== null;
  const unflown = await solve(true);
  if (unflown === 0 && incumbent.sharesBind) return true;
  return (await solve(false)) === unflown && unflown !== null;
}
