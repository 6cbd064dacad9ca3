import type { Failure } from './failure.ts';
import type { PlanStatus } from './plan/plan.ts';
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

/** Whether a run of this kind answers a different question under one set of settings than under the other. */
export function changesPlan(kind: RunKind, before: ScenarioSettings, after: ScenarioSettings): boolean {
  const question = ({ cover, locked, banned, rules, bases, crewLocks }: ScenarioSettings): unknown[] => {
    if (kind === 'model') return [cover, locked, banned];
    const legality = [{ ...rules, name: null }, bases];
    if (kind === 'manual' || kind === 'imported') return legality;
    return [legality, locked, banned, kind === 'roster' || kind === 'staff' ? crewLocks : null];
  };
  return sortedJson(question(before)) !== sortedJson(question(after));
}

function sortedJson(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([one], [other]) => (one < other ? -1 : 1)))
      : part,
  );
}
