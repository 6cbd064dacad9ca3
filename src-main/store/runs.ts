import { InputError, type Failure } from '../../src-shared/failure.ts';
import type { Plan } from '../../src-shared/plan/plan.ts';
import {
  changesPlan,
  type PlanSummary,
  type Progress,
  type Run,
  type RunKind,
  type RunState,
} from '../../src-shared/run.ts';
import type { Scenario } from '../../src-shared/scenario.ts';
import type { Database } from './database.ts';
import { parseSettings } from './scenarios.ts';
import type { SnapshotKey } from './snapshots.ts';

interface RunRow extends Omit<Run, 'settings' | 'failure' | 'plan' | 'outOfDate'> {
  settings: string;
  currentSettings: string;
  failure: string | null;
  summary: string | null;
  dataChanged: number;
}

const SELECT_RUNS = `
  SELECT runs.id, runs.project_id AS projectId, number, scenario_id AS scenarioId, scenario_name AS scenarioName,
    runs.settings, scenarios.settings AS currentSettings, kind, state, created_at AS createdAt, elapsed, failure,
    based_on AS basedOn, summary,
    max(schedule_revision, iif(kind = 'model', model_revision, crew_revision)) > runs.revision AS dataChanged
  FROM runs
    JOIN projects ON projects.id = runs.project_id
    JOIN scenarios ON scenarios.id = scenario_id
    LEFT JOIN plans ON run_id = runs.id`;

function toRun(database: Database, { currentSettings, summary, dataChanged, ...row }: RunRow): Run {
  const settings = parseSettings(row.settings);
  // A run that is still going may yet move to a plan that breaks a new lock.
  const held = (): Plan['pairings'] | null =>
    row.state === 'running' ? null : (readPlan(database, row.id)?.pairings ?? null);
  return {
    ...row,
    settings,
    failure: row.failure === null ? null : (JSON.parse(row.failure) as Failure),
    plan: summary === null ? null : (JSON.parse(summary) as PlanSummary),
    outOfDate: dataChanged === 1 || changesPlan(row.kind, settings, parseSettings(currentSettings), held),
  };
}

function found<Row>(row: Row | undefined): Row {
  if (row === undefined) throw new InputError('That run no longer exists.');
  return row;
}

export function getRun(database: Database, id: number): Run {
  return toRun(
    database,
    found(database.prepare<[number], RunRow>(`${SELECT_RUNS} WHERE runs.id = ?`).get(id)),
  );
}

export function listRuns(database: Database, projectId: number): Run[] {
  const sql = `${SELECT_RUNS} WHERE runs.project_id = ? AND runs.deleted_at IS NULL ORDER BY runs.id DESC`;
  return database
    .prepare<[number], RunRow>(sql)
    .all(projectId)
    .map((row) => toRun(database, row));
}

/** Queues a run on a snapshot that has been saved. */
export function createRun(
  database: Database,
  snapshot: SnapshotKey,
  scenario: Scenario,
  kind: RunKind,
  basedOn: number | null,
): number {
  const { lastInsertRowid } = database
    .prepare(
      `INSERT INTO runs (number, project_id, revision, scenario_id, scenario_name, settings, kind, based_on, state, created_at)
       VALUES ((SELECT ifnull(max(number), 0) + 1 FROM runs WHERE project_id = ?), ?, ?, ?, ?, ?, ?, ?, 'queued', ?)`,
    )
    .run(
      snapshot.projectId,
      snapshot.projectId,
      snapshot.revision,
      scenario.id,
      scenario.name,
      JSON.stringify(scenario.settings),
      kind,
      basedOn,
      Date.now(),
    );
  return Number(lastInsertRowid);
}

export function snapshotOfRun(database: Database, id: number): SnapshotKey {
  const sql = 'SELECT project_id AS projectId, revision FROM runs WHERE id = ?';
  return found(database.prepare<[number], SnapshotKey>(sql).get(id));
}

export function setRunState(
  database: Database,
  id: number,
  state: RunState,
  failure: Failure | null = null,
): void {
  database
    .prepare('UPDATE runs SET state = ?, failure = ? WHERE id = ?')
    .run(state, failure && JSON.stringify(failure), id);
}

/** For start-up: whatever was going when the app last ended is going no longer. */
export function markInterrupted(database: Database): void {
  database.prepare(`UPDATE runs SET state = 'interrupted' WHERE state IN ('queued', 'running')`).run();
}

export function saveHistory(database: Database, id: number, history: readonly Progress[]): void {
  database
    .prepare('UPDATE runs SET history = ?, elapsed = ? WHERE id = ?')
    .run(JSON.stringify(history), history.at(-1)?.elapsed ?? 0, id);
}

export function readHistory(database: Database, id: number): Progress[] {
  const json = database.prepare<[number], string>('SELECT history FROM runs WHERE id = ?').pluck().get(id);
  return JSON.parse(found(json)) as Progress[];
}

export function savePlan(database: Database, runId: number, plan: Plan): void {
  const { status, cost, bound, pairings, uncovered } = plan;
  const summary: PlanSummary = {
    status,
    cost,
    bound,
    pairings: pairings.length,
    uncovered: uncovered.length,
    openSeats: plan.roster?.open.length ?? null,
    amongGenerated: plan.amongGenerated,
  };
  database
    .prepare('INSERT OR REPLACE INTO plans (run_id, summary, plan) VALUES (?, ?, ?)')
    .run(runId, JSON.stringify(summary), JSON.stringify(plan));
}

export function readPlan(database: Database, runId: number): Plan | null {
  const json = database
    .prepare<[number], string>('SELECT plan FROM plans WHERE run_id = ?')
    .pluck()
    .get(runId);
  return json === undefined ? null : (JSON.parse(json) as Plan);
}
