import type { ReplyOf, RequestOf } from '../../src-shared/api.ts';
import { InputError } from '../../src-shared/failure.ts';
import { assessPlan } from '../../src-shared/plan/assess.ts';
import { transact } from '../store/database.ts';
import { createRun, getRun, readPlan, savePlan, setRunState } from '../store/runs.ts';
import { getScenario } from '../store/scenarios.ts';
import { saveSnapshot } from '../store/snapshots.ts';
import { settingsInUse } from './run-job.ts';
import type { TaskContext } from './task-context.ts';

/** A cancelled leg leaves its pairing, which is then judged with the gap. The roster stays with the old run. */
export function judgeAgain(
  { database, data }: TaskContext,
  { runId }: RequestOf<'plan.judge'>,
): ReplyOf<'plan.judge'> {
  const scenario = getScenario(database, getRun(database, runId).scenarioId);
  const old = readPlan(database, runId);
  if (old === null || old.status === 'stopped') throw new InputError('This run has no plan to check.');
  const { data: inputs, ...snapshot } = data.read(scenario.projectId);
  const known = new Set(inputs.schedule.legs.map(({ id }) => id));
  if (known.size === 0 || known.size < inputs.model.rowIds.length)
    throw new InputError('Checking a plan against the rules needs stations and times for every flight.');

  const pairings = old.pairings
    .map((pairing) => ({ ...pairing, legs: pairing.legs.filter(({ id }) => known.has(id)) }))
    .filter(({ legs }) => legs.length > 0);
  const plan = assessPlan(pairings, inputs.schedule, settingsInUse(inputs, scenario.settings));
  return transact(database, () => {
    saveSnapshot(database, snapshot, inputs);
    const id = createRun(database, snapshot, scenario, 'manual', runId);
    savePlan(database, id, plan);
    setRunState(database, id, 'finished');
    return getRun(database, id);
  });
}
