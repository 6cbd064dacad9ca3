// The words for how a run and its plan stand.
import type { PlanStatus } from '../src-shared/plan/plan.ts';
import type { PlanSummary, Run, RunKind } from '../src-shared/run.ts';
import type { Method } from '../src-shared/scenario.ts';
import { plural } from './format.ts';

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

export function planStatus({ status, uncovered }: PlanSummary): Status {
  if (uncovered === 0 || status === 'infeasible' || status === 'illegal') return PLAN_STATUS[status];
  return { tone: 'warn', label: `${PLAN_STATUS[status].label}, ${uncovered} uncovered` };
}

export function explainPlan({ status, uncovered }: PlanSummary): string {
  const left = `This plan leaves ${plural(uncovered, 'flight')} uncovered.`;
  switch (status) {
    case 'optimal':
      return uncovered === 0
        ? 'Every flight is flown, and no cheaper plan exists for this scenario.'
        : `${left} No plan that flies as many is cheaper.`;
    case 'feasible':
      return `${uncovered === 0 ? 'Every flight is flown.' : left} A better plan may exist.`;
    case 'infeasible':
      return `It is proved that these pairings cannot fly every flight in this scenario. ${left}`;
    case 'stopped':
      return 'The run ended before it found a plan. One may still exist: allow more time.';
    case 'illegal':
      return 'This plan breaks the rules of its scenario.';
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
