// `--method all-integer` on a schedule: builds pairings, then lets that method choose among them.
import { buildModel, pairingAt, type Model } from '../../src-shared/model/model.ts';
import { auditSchedulePlan } from '../../src-shared/plan/audit-schedule.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import type { ScenarioSettings } from '../../src-shared/scenario.ts';
import type { RunEnd, RunJob } from '../app/follow-run.ts';
import { jobOfRun } from '../app/run-job.ts';
import type { JobLimits } from '../app/supervise.ts';

import { watchRun } from './watch-run.ts';

export async function generateThenSolve(
  job: RunJob,
  data: ProjectData,
  settings: ScenarioSettings,
  limits: JobLimits,
): Promise<RunEnd> {
  const halfway = limits.deadline === null ? null : (Date.now() + limits.deadline) / 2;
  const built = await watchRun(job, { ...limits, deadline: halfway });
  const keep = (why: string): RunEnd => {
    const note = `This plan comes from column generation, not from the all-integer method: ${why}`;
    return { ...built, plan: { ...built.plan, notes: [...built.plan.notes, note] } };
  };
  if (built.plan.pairings.length === 0) return built;
  if (built.generated === undefined) return keep('the run ended before that could start.');

  const model = overFlownLegs(built.generated, built.plan);
  const modelJob = jobOfRun('model', { ...data, model }, { ...settings, cover: false, banned: [] }, null);
  const { plan, failure } = await watchRun(modelJob, limits);
  if (failure !== null) return keep(failure.message);
  if (plan.cost === null || plan.uncovered.length > 0) return keep('it found no plan in time.');

  // Only column generation has seen every legal pairing, so the bound and any proof are its own.
  const { bound, uncovered } = built.plan;
  const isProved =
    built.plan.status === 'optimal' && plan.cost <= (bound ?? -Infinity) + 1e-9 * Math.abs(plan.cost);
  const chosen: Plan = {
    ...plan,
    status: isProved ? 'optimal' : 'feasible',
    bound: isProved ? plan.cost : bound,
    uncovered,
    notes: ['The all-integer method chose among generated pairings; the bound comes from their generation.'],
  };
  const [fault] = auditSchedulePlan(chosen, data.schedule, settings);
  return fault === undefined ? { ...built, plan: chosen } : keep(`its choice breaks a limit: ${fault}.`);
}

/** The pairings that operate only legs which the plan flies. They may still ride the others. */
function overFlownLegs(generated: Model, plan: Plan): Model {
  const left = new Set(plan.uncovered.map(({ id }) => id));
  const pairings = Array.from(generated.matrix.costs, (_, column) => pairingAt(generated, column));
  return buildModel(
    pairings.filter(({ legs }) => legs.every(({ id, deadhead }) => deadhead || !left.has(id))),
  );
}
