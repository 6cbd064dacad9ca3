import path from 'node:path';
import { seeded } from '../support/models.ts';
import { soak } from '../support/soak.ts';
import { scratch } from './measure.ts';
import { startTable } from './report.ts';

const KILLS = 100;

/** Anything lost throws, which fails the benchmark. */
export async function run(): Promise<void> {
  const met = await soak(path.join(scratch, 'soak'), KILLS, seeded(1));
  const headings = [
    'kills survived',
    'imports kept',
    'edits kept',
    'best plans kept',
    'orphaned solvers that ended',
  ];
  startTable(
    'Killed at random moments',
    headings,
  )([KILLS, met.imports, met.edits, met.runsWithPlans, met.solversOrphaned]);
}
