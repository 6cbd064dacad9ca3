import type { Roster } from '../crew/roster.ts';

export interface PairingLeg {
  readonly id: string;
  readonly deadhead: boolean;
}

/** A run of duties from a base back to it. Legs are in flying order. */
export interface Pairing {
  readonly id: string;
  readonly cost: number;
  /** Null in a model that has no stations. */
  readonly base: string | null;
  readonly legs: readonly PairingLeg[];
}

export type UncoveredCause =
  'no-pairing' | 'unreachable' | 'no-way-home' | 'too-long' | 'period-edge' | 'conflict' | 'unassigned';

export interface Uncovered {
  readonly id: string;
  readonly cause: UncoveredCause;
  /** The cause as a sentence for the scheduler. */
  readonly reason: string;
}

/**
 * `optimal`: proved, with no gap tolerance. `feasible`: a plan without that proof.
 * `infeasible`: proved that the supplied pairings cannot fly every leg; the plan flies what it can.
 * `stopped`: no plan was found, so it lists no pairings and no uncovered legs.
 * `illegal`: a plan made by hand or imported, which breaks a rule. No solver yields one.
 */
export type PlanStatus = 'optimal' | 'feasible' | 'infeasible' | 'stopped' | 'illegal';

/** Unless it is `stopped`, every leg is either operated by exactly one pairing or listed as uncovered. */
export interface Plan {
  readonly status: PlanStatus;
  /** The sum of the pairings' costs, with no penalty for uncovered legs. Null when `stopped`. */
  readonly cost: number | null;
  /** A proven lower bound on the cost of any plan that flies as many legs as this one, or null. */
  readonly bound: number | null;
  readonly pairings: readonly Pairing[];
  readonly uncovered: readonly Uncovered[];
  /** What the solver has to say about the result, such as why it could not finish. */
  readonly notes: readonly string[];
  /** What each leg adds to the cost at the margin, where the solver has prices for them. */
  readonly legPrices?: readonly (readonly [id: string, price: number])[];
  /** Set where the status and the bound speak only of the pairings that an earlier run generated. */
  readonly amongGenerated?: true;
  readonly roster?: Roster;
}

/** The plan with only the claims that hold over all legal pairings. */
export function overAllPairings(plan: Plan): Plan {
  if (!plan.amongGenerated) return plan;
  const isProof = plan.status === 'optimal' || plan.status === 'infeasible';
  return { ...plan, status: isProof ? 'feasible' : plan.status, bound: null };
}

/** How far a cost can be from optimal, as a fraction of the cost. */
export function gapOf(cost: number | null, bound: number | null): number | null {
  if (cost === null || bound === null) return null;
  if (cost <= bound) return 0;
  return (cost - bound) / Math.max(Math.abs(cost), Math.abs(bound));
}

/** Adds costs without the binary dust that would turn 0.1 + 0.2 into 0.30000000000000004. */
export function totalCost(pairings: readonly { readonly cost: number }[]): number {
  let sum = 0;
  let lost = 0;
  for (const { cost } of pairings) {
    const next = sum + cost;
    lost += Math.abs(sum) >= Math.abs(cost) ? sum - next + cost : cost - next + sum;
    sum = next;
  }
  const total = sum + lost;
  return Number.isInteger(total) ? total : Number(total.toPrecision(15));
}

/** Identifies a pairing by what it flies, whatever its id. */
export function routeKey(legs: readonly PairingLeg[]): string {
  return JSON.stringify(legs.map(({ id, deadhead }) => (deadhead ? [id] : id)));
}

/** The end of a run that found no plan. */
export function noPlan(bound: number | null, notes: readonly string[] = []): Plan {
  return { status: 'stopped', cost: null, bound, pairings: [], uncovered: [], notes };
}
