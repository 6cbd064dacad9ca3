import type { Failure } from './failure.ts';
import type { PlanStatus } from './plan/plan.ts';
import type { ScenarioSettings } from './scenario.ts';

/** `model`: choose among the model's columns. */
export const RUN_KINDS = ['model'] as const;
export type RunKind = (typeof RUN_KINDS)[number];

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
}

/** A run holds at most one plan, its best, which goes by the run's id. */
export interface Run {
  readonly id: number;
  readonly projectId: number;
  readonly scenarioId: number;
  /** The scenario's name and settings when the run was asked for. */
  readonly scenarioName: string;
  readonly settings: ScenarioSettings;
  readonly kind: RunKind;
  readonly state: RunState;
  /** Milliseconds since 1970. */
  readonly createdAt: number;
  readonly elapsed: number;
  readonly failure: Failure | null;
  readonly plan: PlanSummary | null;
  /** Whether the project or the scenario has since changed in a way that this run would have read. */
  readonly outOfDate: boolean;
}
