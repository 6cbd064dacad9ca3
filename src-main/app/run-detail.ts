import type { RunDetail } from '../../src-shared/api/run.ts';
import type { Database } from '../store/database.ts';
import { getRun, readPlan, snapshotOfRun } from '../store/runs.ts';
import { readSnapshotFlights } from '../store/snapshots.ts';

export function readRunDetail(database: Database, runId: number): RunDetail {
  const flights = readSnapshotFlights(database, snapshotOfRun(database, runId));
  return { run: getRun(database, runId), plan: readPlan(database, runId), ...flights };
}
