// The words for how a run and its plan stand.
import type { PlanStatus } from '../src-shared/plan/plan.ts';
import type { PlanSummary, Run, RunKind } from '../src-shared/run.ts';
import type { Method } from '../src-shared/scenario.ts';
import { formatCount, plural } from './format.ts';

export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export interface Status {
  readonly tone: Tone;
  readonly label: string;
}

export const METHOD_LABELS: Record<Method, string> = { auto: 'Automatic', 'all-integer': 'All-integer' };

const KIND_LABELS: Record<Exclude<RunKind, 'model'>, string> = {
  pairing: 'Pairings',
  repair: 'Repair',
  roster: 'Roster',
  staff: 'Staffing',
  manual: 'By hand',
  imported: 'Imported',
};

/** How a run made its plan. */
export const methodOf = ({ kind, settings }: Run): string =>
  kind === 'model' ? METHOD_LABELS[settings.method] : KIND_LABELS[kind];

const PLAN_STATUS: Record<PlanStatus, Status> = {
  optimal: { tone: 'good', label: 'Proved optimal' },
  feasible: { tone: 'accent', label: 'Not proved optimal' },
  infeasible: { tone: 'warn', label: 'No complete plan' },
  stopped: { tone: 'neutral', label: 'No plan found' },
  illegal: { tone: 'bad', label: 'Breaks the rules' },
};

const BEST_IN_MODEL: Status = { tone: 'accent', label: 'Best in the model' };

export function planStatus({ status, uncovered, amongGenerated }: PlanSummary): Status {
  const plain = status === 'optimal' && amongGenerated ? BEST_IN_MODEL : PLAN_STATUS[status];
  if (uncovered === 0 || status === 'infeasible' || status === 'illegal') return plain;
  return { tone: 'warn', label: `${plain.label}, ${formatCount(uncovered)} uncovered` };
}

/** What the plan's status proves, and no more. `noun` is what the project calls a row. */
export function explainPlan({ kind, plan }: Run, noun: 'leg' | 'flight'): string {
  if (plan === null) return 'The run ended before it found a plan.';
  const isWhole = plan.uncovered === 0;
  const flown = isWhole
    ? `Every ${noun} is flown.`
    : `This plan leaves ${plural(plan.uncovered, noun)} uncovered.`;
  const rival = isWhole ? 'cheaper plan' : 'cheaper plan that flies as many';
  switch (plan.status) {
    case 'optimal':
      if (plan.amongGenerated)
        return `${flown} The model holds no ${rival}, but it may have only some of the legal pairings, so one may exist.`;
      return `${flown} No ${rival} ${kind === 'model' ? 'can be made of the model’s pairings' : 'exists for this scenario'}.`;
    case 'feasible':
      return `${flown} A better plan may exist.`;
    case 'infeasible':
      return `It is proved that the model’s pairings cannot fly every ${noun} in this scenario. ${flown}`;
    case 'stopped':
      return 'The run ended before it found a plan. One may still exist: allow more time.';
    case 'illegal':
      return 'It cannot be flown as it stands.';
  }
}

export function runStatus({ state, plan }: Run): Status {
  switch (state) {
    case 'queued':
      return { tone: 'neutral', label: 'Queued' };
    case 'running':
      return { tone: 'accent', label: 'Solving' };
    case 'failed':
      return { tone: 'bad', label: 'Failed' };
    case 'stopped':
      return { tone: 'neutral', label: 'Stopped' };
    case 'interrupted':
      return { tone: 'warn', label: 'Interrupted' };
    case 'finished':
      return plan === null ? PLAN_STATUS.stopped : planStatus(plan);
  }
}

export function isActive({ state }: Run): boolean {
  return state === 'queued' || state === 'running';
}

export function hasPlan({ plan }: Run): boolean {
  return plan !== null && plan.status !== 'stopped';
}
