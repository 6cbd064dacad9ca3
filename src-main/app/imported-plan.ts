// Plans and imports: storing one that the user brings, and judging the latest against a revised schedule.
import { assessPlan } from '../../src-shared/plan/assess.ts';
import { totalCost, type Pairing, type Plan } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import { createChecker } from '../../src-shared/rules/checker.ts';
import { baseAt } from '../../src-shared/schedule/bases.ts';
import type { Schedule } from '../../src-shared/schedule/schedule.ts';
import { groupBy } from '../import/group-by.ts';
import type { PlanInUse } from '../import/revision.ts';
import type { Database } from '../store/database.ts';
import { createRun, listRuns, readPlan, savePlan, setRunState, snapshotOfRun } from '../store/runs.ts';
import { listScenarios, updateScenario } from '../store/scenarios.ts';
import { readSnapshotFlights, saveSnapshot } from '../store/snapshots.ts';
import type { TaskContext } from './task-context.ts';

/** Why a plan cannot be judged in this project, or null. */
export function planRefusal(pairings: readonly Pairing[], { schedule, model }: ProjectData): string | null {
  if (schedule.legs.length > 0) return null;
  if (pairings.every(({ cost }) => cost === 0))
    return 'This plan can be costed only with its schedule. Import the two together, or the schedule first.';
  const flights = new Set(model.rowIds);
  const unknown = pairings.flatMap(({ legs }) => legs).find(({ id }) => !flights.has(id));
  return unknown ? `The plan names ${unknown.id}, which is not a flight of this project.` : null;
}

/** A model has no times and so no rules: the plan keeps its own costs, and only its cover can be checked. */
function assessCover(pairings: readonly Pairing[], flightIds: readonly string[]): Plan {
  const flown = groupBy(
    pairings.flatMap(({ legs }) => legs.filter(({ deadhead }) => !deadhead)),
    ({ id }) => id,
  );
  const notes = [...flown]
    .filter(([, legs]) => legs.length > 1)
    .map(([id, legs]) => `${id} is operated by ${legs.length} pairings.`);
  const reason = 'No pairing of this plan operates it.';
  return {
    status: notes.length > 0 ? 'illegal' : 'feasible',
    cost: totalCost(pairings),
    bound: null,
    pairings,
    uncovered: flightIds.filter((id) => !flown.has(id)).map((id) => ({ id, cause: 'unassigned', reason })),
    notes: notes.slice(0, 20),
  };
}

/** Returns the run that holds it. */
export function storePlan(
  { database, data, progress }: TaskContext,
  projectId: number,
  scenarioId: number | undefined,
  pairings: readonly Pairing[],
): number {
  progress('Checking the plan against the rules', null);
  const scenarios = listScenarios(database, projectId);
  let scenario = scenarios.find(({ id }) => id === scenarioId) ?? scenarios[0];
  const { data: inputs, ...snapshot } = data.read(projectId);
  const { schedule, model } = inputs;
  // Where a scenario names no bases, the plan's are the airline's. Optimising from others would be no fair comparison.
  if (scenario.settings.bases.length === 0) {
    const homes = new Set(pairings.map(({ base }) => base));
    const bases = schedule.stations.filter(({ code }) => homes.has(code)).map(({ code }) => baseAt(code));
    scenario = { ...scenario, settings: { ...scenario.settings, bases } };
    updateScenario(database, scenario);
  }
  saveSnapshot(database, snapshot, inputs);
  const runId = createRun(database, snapshot, scenario, 'imported', null);
  savePlan(
    database,
    runId,
    schedule.legs.length > 0
      ? assessPlan(pairings, schedule, scenario.settings)
      : assessCover(pairings, model.rowIds),
  );
  setRunState(database, runId, 'finished');
  return runId;
}

export function latestPlan(database: Database, projectId: number, revised: Schedule): PlanInUse | null {
  const run = listRuns(database, projectId).find(({ plan }) => plan !== null && plan.pairings > 0);
  const plan = run && readPlan(database, run.id);
  if (!run || !plan) return null;
  const { schedule } = readSnapshotFlights(database, snapshotOfRun(database, run.id));
  if (schedule.legs.length === 0) return null;
  const { check } = createChecker(revised, run.settings.rules, []);
  return { schedule, pairings: plan.pairings, faultOf: (pairing) => check(pairing).violations[0]?.message };
}
