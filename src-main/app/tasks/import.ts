import type { ReplyOf, RequestOf } from '../../../src-shared/api.ts';
import { InputError } from '../../../src-shared/failure.ts';
import type { Preview } from '../../../src-shared/import/preview.ts';
import { LIMITS } from '../../../src-shared/limits.ts';
import { assessPlan } from '../../../src-shared/plan/assess.ts';
import type { Pairing } from '../../../src-shared/plan/plan.ts';
import { EMPTY_PROJECT } from '../../../src-shared/project.ts';
import { createChecker } from '../../../src-shared/rules/checker.ts';
import { baseAt } from '../../../src-shared/schedule/bases.ts';
import type { Base, Schedule } from '../../../src-shared/schedule/schedule.ts';
import { examineFiles, importedOf } from '../../import/import-files.ts';
import { describeLosses, mergeImport } from '../../import/merge.ts';
import type { Reading } from '../../import/read-all.ts';
import { describeRevision, type PlanInUse } from '../../import/revision.ts';
import { samplesOf } from '../../import/samples.ts';
import { transact, type Database } from '../../store/database.ts';
import { createProject } from '../../store/projects.ts';
import { createRun, listRuns, readPlan, savePlan, setRunState, snapshotOfRun } from '../../store/runs.ts';
import { listScenarios, updateScenario } from '../../store/scenarios.ts';
import { readSnapshotFlights, saveSnapshot } from '../../store/snapshots.ts';
import { recallMappings, saveMappings } from '../saved-mappings.ts';
import type { TaskContext } from '../task-context.ts';

const SAMPLE_ROWS = 30;
const NO_SCHEDULE = 'A plan can be judged only with its schedule. Import the two together, or the schedule first.';

function examine({ database, data, progress }: TaskContext, { projectId, files, choices = {} }: RequestOf<'import.preview'>): Promise<Reading> {
  const schedule = projectId === null ? undefined : data.read(projectId).data.schedule;
  return examineFiles(files, choices, progress, { schedule, recall: recallMappings(database) });
}

export const importTasks = {
  async 'import.preview'(context: TaskContext, request: RequestOf<'import.preview'>): Promise<Preview> {
    const { imported, partial, errorCount: _, headers: __, ...preview } = await examine(context, request);
    const { projectId } = request;
    const before = projectId === null ? EMPTY_PROJECT : context.data.read(projectId).data;
    const schedule = imported?.schedule ?? null;
    const isRevised = projectId !== null && schedule !== null && before.schedule.legs.length > 0;
    const isStranded = Boolean(imported?.plan) && schedule === null && before.schedule.legs.length === 0;
    if (isRevised) context.progress('Comparing with the schedule', null);
    return {
      ...preview,
      errors: isStranded ? [{ file: null, line: null, message: NO_SCHEDULE }] : preview.errors,
      samples: partial === null ? [] : samplesOf(partial, SAMPLE_ROWS),
      revision: isRevised ? describeRevision(before.schedule, schedule, latestPlan(context.database, projectId, schedule)) : null,
      replaces: imported === null ? [] : describeLosses(before, imported),
    };
  },

  async 'import.commit'(context: TaskContext, request: RequestOf<'import.commit'> & { title: string }): Promise<ReplyOf<'import.commit'>> {
    const { database, data, progress } = context;
    const reading = await examine(context, request);
    const imported = importedOf(reading);
    const { cover, bases, plan, warnings } = imported;
    progress('Saving', null);
    return transact(database, () => {
      const projectId = request.projectId ?? createProject(database, request.title.slice(0, LIMITS.idLength));
      const before = data.read(projectId).data;
      const after = mergeImport(before, imported);
      if (plan !== null && after.schedule.legs.length === 0) throw new InputError(NO_SCHEDULE);
      const isChanged = after.model !== before.model || after.schedule !== before.schedule || after.crew !== before.crew;
      if (isChanged) data.replace(projectId, after, `Import ${request.files[0].name}`);
      for (const scenario of cover || bases ? listScenarios(database, projectId) : []) {
        updateScenario(database, { ...scenario, settings: { ...scenario.settings, ...(cover && { cover }), ...(bases && { bases }) } });
      }
      saveMappings(database, request.remember ?? [], reading, request.choices ?? {});
      return { projectId, warnings, runId: plan && storePlan(context, projectId, request.scenarioId, plan) };
    });
  },
};

/** Where a scenario names no bases, a plan's own are those of the airline. */
const basesFor = (given: readonly Base[], pairings: readonly Pairing[], { stations }: Schedule): readonly Base[] =>
  given.length > 0 ? given : stations.filter(({ code }) => pairings.some(({ base }) => base === code)).map(({ code }) => baseAt(code));

function storePlan({ database, data, progress }: TaskContext, projectId: number, scenarioId: number | undefined, pairings: readonly Pairing[]): number {
  progress('Checking the plan against the rules', null);
  const scenarios = listScenarios(database, projectId);
  const scenario = scenarios.find(({ id }) => id === scenarioId) ?? scenarios[0];
  const { data: inputs, ...snapshot } = data.read(projectId);
  const bases = basesFor(scenario.settings.bases, pairings, inputs.schedule);
  const judged = { ...scenario, settings: { ...scenario.settings, bases } };
  // Optimising from other bases would be no fair comparison.
  updateScenario(database, judged);
  saveSnapshot(database, snapshot, inputs);
  const runId = createRun(database, snapshot, judged, 'imported', null);
  savePlan(database, runId, assessPlan(pairings, inputs.schedule, judged.settings));
  setRunState(database, runId, 'finished');
  return runId;
}

function latestPlan(database: Database, projectId: number, revised: Schedule): PlanInUse | null {
  const run = listRuns(database, projectId).find(({ plan }) => plan !== null && plan.pairings > 0);
  const plan = run && readPlan(database, run.id);
  if (!run || !plan) return null;
  const { schedule } = readSnapshotFlights(database, snapshotOfRun(database, run.id));
  if (schedule.legs.length === 0) return null;
  const checker = createChecker(revised, run.settings.rules, basesFor([], plan.pairings, revised));
  return { schedule, pairings: plan.pairings, faultOf: (pairing) => checker.check(pairing).violations[0]?.message };
}
