import type { Failure } from './failure.ts';
import { pinKey } from './plan/pins.ts';
import type { Pairing, Plan, PlanStatus } from './plan/plan.ts';
import type { ScenarioSettings } from './scenario.ts';

/**
 * `model`: choose among the model's columns. `pairing`: build pairings from the schedule. `repair`:
 * the same, keeping as much of an earlier plan as possible. `roster`: build pairings that the crew can
 * staff, and assign them. `staff`: assign the pairings of an earlier plan.
 */
export const SOLVED_KINDS = ['model', 'pairing', 'repair', 'roster', 'staff'] as const;
export type SolvedKind = (typeof SOLVED_KINDS)[number];

/** `manual` and `imported` runs hold a plan that no solver made, and may break the rules. */
export type RunKind = SolvedKind | 'manual' | 'imported';

/** `stopped`: by the user. `interrupted`: the app ended first. Both keep their best plan, as `failed` does. */
export type RunState = 'queued' | 'running' | 'finished' | 'stopped' | 'failed' | 'interrupted';

export interface Progress {
  readonly phase: string;
  /** Seconds since the run began. */
  readonly elapsed: number;
  readonly cost: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
}

export interface PlanSummary {
  readonly status: PlanStatus;
  readonly cost: number | null;
  readonly bound: number | null;
  readonly pairings: number;
  readonly uncovered: number;
  /** Null for a plan without a roster. */
  readonly openSeats: number | null;
  readonly amongGenerated?: Plan['amongGenerated'];
}

/** A run holds at most one plan, its best, which goes by the run's id. */
export interface Run {
  readonly id: number;
  readonly projectId: number;
  /** Its place within its project, from 1. */
  readonly number: number;
  readonly scenarioId: number;
  /** The scenario's name and settings when the run was asked for. */
  readonly scenarioName: string;
  readonly settings: ScenarioSettings;
  readonly kind: RunKind;
  /** The run whose plan this one repairs, staffs or edits. */
  readonly basedOn: number | null;
  readonly state: RunState;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
  readonly elapsed: number;
  readonly failure: Failure | null;
  readonly plan: PlanSummary | null;
  /** Whether the project or the scenario has since changed in a way that this run would have read. */
  readonly outOfDate: boolean;
}

/**
 * Whether a run of this kind answers a different question under one set of settings than under the other.
 * `held` gives its plan's pairings, or null if it has no final plan; it is called only when it decides the matter.
 */
export function changesPlan(
  kind: RunKind,
  before: ScenarioSettings,
  after: ScenarioSettings,
  held: () => readonly Pairing[] | null = () => null,
): boolean {
  const question = ({ cover, rules, bases, crewLocks }: ScenarioSettings): unknown[] =>
    kind === 'model'
      ? [cover]
      : [{ ...rules, name: null }, bases, kind === 'roster' || kind === 'staff' ? crewLocks : null];
  if (sortedJson(question(before)) !== sortedJson(question(after))) return true;
  if (kind === 'manual' || kind === 'imported') return false;
  const pins = pinChange(kind, before, after, held);
  return pins === 'lifted' || pins === 'broken';
}

/**
 * How a plan stands to the locks and bans set since it was made. One that is `kept` only narrows the choice
 * around the plan, which stays as good, and as well proved, as it was. One `lifted` may let in a better plan.
 */
export function pinChange(
  kind: RunKind,
  before: ScenarioSettings,
  after: ScenarioSettings,
  held: () => readonly Pairing[] | null,
): 'none' | 'kept' | 'lifted' | 'broken' {
  // A model's columns may share a route, and differ in id and cost.
  const keyOf = (pairing: Pairing): string => (kind === 'model' ? pairing.id : '') + pinKey(pairing, false);
  const without = (list: readonly Pairing[], others: readonly Pairing[]): Pairing[] => {
    const keys = new Set(others.map(keyOf));
    return list.filter((pairing) => !keys.has(keyOf(pairing)));
  };
  if (without(before.locked, after.locked).length + without(before.banned, after.banned).length > 0)
    return 'lifted';
  const [locks, bans] = [without(after.locked, before.locked), without(after.banned, before.banned)];
  if (locks.length + bans.length === 0) return 'none';
  const pairings = held();
  if (pairings === null || without(locks, pairings).length > 0) return 'broken';
  // Covering turns some of a column's legs into deadheads, so a model's bans go by the legs alone.
  const banKey = (pairing: Pairing): string =>
    kind === 'model' ? JSON.stringify(pairing.legs.map(({ id }) => id)) : keyOf(pairing);
  const banned = new Set(bans.map(banKey));
  return pairings.some((pairing) => banned.has(banKey(pairing))) ? 'broken' : 'kept';
}

/** The same text for equal values, in whatever order their keys stand. */
export function sortedJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part,
  );
}
