/**
 * The robust form. Each part of the model, the whole to begin with, is treated in three steps:
 *
 * 1. Multipliers from a floating-point simplex are checked in integers. They give a bound, and shut
 *    out the columns that cannot be in a plan cheaper than the best so far.
 * 2. The all-integer tableau solves the core: the columns of least reduced cost. The core grows
 *    until the multipliers shut out all the others.
 * 3. If the tableau's bound stalls, the part is split in two. On a wide model the splitting too is
 *    kept to a growing core, whose plans shut out most columns before any of them is looked at again.
 *
 * Every plan is read from an optimal tableau, and no decision to discard rests on floating point.
 */
import { isFractional, split } from './branching.ts';
import { type Certificate, certifiedBound, certify, cheapest, inPlay } from './certificate.ts';
import { type CoreResult, solveCore } from './core.ts';
import { relax } from './relaxation.ts';
import { createSimplex, type Simplex, suggest } from './simplex.ts';
import { everyColumn, negativeSum, type Part, positiveSum, type WholeModel } from './whole-model.ts';
import type { Effort, Ending } from './work.ts';

const CORE_GROWTH = 2;
/** How many first cores wide the core for splitting starts, and how it grows. */
const SPLITTING_CORE = 8;
const SPLITTING_GROWTH = 4;
/** Tableaux may always update so many entries. Beyond, they take turns with the simplex. */
const TABLEAU_HEAD_START = 2e7;
const SIMPLEX_WORK_PER_ENTRY = 8;
/** Beyond so many columns in waiting parts, the search goes depth first, which adds few more. */
const MOST_WAITING_COLUMNS = 2e7;

interface Node extends Part {
  readonly bound: bigint;
}

interface Search {
  readonly model: WholeModel;
  readonly effort: Effort;
  readonly simplex: Simplex;
  readonly waiting: Node[];
  /** No solution outside the waiting parts and the part in hand is cheaper than this and the cutoff. */
  beyond: bigint;
  /** The best bound so far for the whole model. */
  proved: bigint;
  best: readonly number[] | null;
  /** The best plan's cost, or more than any plan costs. */
  cutoff: bigint;
}

export const firstCoreSize = (rowCount: number): number => 2 * rowCount + 20;

const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const most = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export function solveRobust(model: WholeModel, warmStart: readonly number[] | null, effort: Effort): Ending {
  const [proved, cutoff] = [negativeSum(model.costs), positiveSum(model.costs) + 1n];
  effort.progress('Finding multipliers', proved);
  const simplex = createSimplex(relax(model));
  const search: Search = { model, effort, simplex, waiting: [], beyond: cutoff, proved, best: null, cutoff };
  if (warmStart !== null) tryCore(search, { free: Int32Array.from(new Set(warmStart)), fixed: [] });

  const { certificate } = treat(search, { ...everyColumn(model), bound: proved });
  let size = SPLITTING_CORE * firstCoreSize(model.matrix.rowCount);
  for (; search.proved < search.cutoff && !effort.shouldStop(); size *= SPLITTING_GROWTH) {
    const { core, beyond } = cheapest(certificate, search.cutoff, size);
    search.beyond = beyond;
    search.waiting.push({ ...core, bound: search.proved });
    exhaust(search);
    report(search, search.cutoff);
  }
  const bound = least(search.proved, search.cutoff);
  return { cause: bound < search.cutoff ? 'stopped' : 'proved', columns: search.best, bound };
}

/** Treats and splits the waiting parts until none is left, or the run is stopped. */
function exhaust(search: Search): void {
  const { model, effort, simplex, waiting } = search;
  let isDiving = false;
  while (waiting.length > 0 && !effort.shouldStop()) {
    const node = takeNext(waiting, isDiving);
    isDiving = false;
    if (node.bound >= search.cutoff) continue;
    const { certificate, bound } = treat(search, node);
    if (bound >= search.cutoff) continue;
    const left = inPlay(certificate, search.cutoff);
    // A part with no free column cannot be split, and the tableau settles it at once.
    const parts = left.free.length === 0 ? [left] : split(model, left, simplex.values);
    waiting.push(...parts.map((part) => ({ ...part, bound })));
    effort.work.branchings += parts.length - 1;
    isDiving = true;
  }
}

function report(search: Search, inHand: bigint): void {
  const { waiting, beyond, cutoff, effort } = search;
  const bound = waiting.reduce(
    (lowest, node) => least(lowest, node.bound),
    least(cutoff, least(beyond, inHand)),
  );
  search.proved = most(search.proved, bound);
  effort.progress(
    effort.work.branchings === 0 ? 'Pivoting on the core' : 'Pivoting and branching',
    search.proved,
  );
}

/** The newest part during a dive, and otherwise the one with the least bound. */
function takeNext(waiting: Node[], isDiving: boolean): Node {
  let next = waiting.length - 1;
  if (!isDiving && waiting.reduce((sum, { free }) => sum + free.length + 1000, 0) < MOST_WAITING_COLUMNS) {
    for (let at = next; at >= 0; at--) if (waiting[at].bound < waiting[next].bound) next = at;
  }
  return waiting.splice(next, 1)[0];
}

function tryCore(search: Search, core: Part): CoreResult {
  const result = solveCore(search.model, core, search.cutoff, search.effort);
  if (result.columns !== null) {
    search.best = result.columns;
    search.cutoff = result.columns.reduce((sum, column) => sum + search.model.costs[column], 0n);
    search.effort.improved(result.columns);
  }
  return result;
}

/** Steps 1 and 2. The bound reaches the cutoff if the part holds no better plan. */
function treat(search: Search, node: Node): { certificate: Certificate; bound: bigint } {
  const { model, effort, simplex } = search;
  const { relaxation, values } = simplex;
  const { free, fixed } = node;
  let { bound } = node;
  const raise = (proved: bigint | null): void => {
    if (proved !== null) bound = most(bound, proved);
    report(search, bound);
  };
  const toBeat = Number((search.cutoff - 1n) >> BigInt(relaxation.costShift));
  const certificate = certify(relaxation, node, suggest(simplex, node, toBeat, effort.shouldStop));
  raise(certifiedBound(certificate));

  const isTableausTurn = (): boolean =>
    effort.work.entriesUpdated <= TABLEAU_HEAD_START + simplex.work / SIMPLEX_WORK_PER_ENTRY;
  let size = firstCoreSize(model.matrix.rowCount);
  for (; bound < search.cutoff && isTableausTurn() && !effort.shouldStop(); size *= CORE_GROWTH) {
    const { core, beyond } = cheapest(certificate, search.cutoff, size);
    const result = tryCore(search, core);
    if (result.bound !== null) raise(least(result.bound, beyond));
    if (!result.isSettled) break;
  }
  // Whole values leave nothing worth branching on, and their few columns make an easy tableau.
  if (bound < search.cutoff && !free.some((column) => isFractional(values[column]))) {
    const support = free.filter((column) => values[column] > 0.5);
    const result = tryCore(search, { free: support, fixed });
    if (support.length === free.length) raise(result.bound);
  }
  return { certificate, bound };
}
