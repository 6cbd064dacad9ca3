// The contest's two sets through `tripwright roster`, audited and measured from the JSON alone.
import { readFiles } from '../../src-main/cli/read-files.ts';
import { importFiles } from '../../src-main/import/import-files.ts';
import { auditRoster } from '../../src-shared/crew/audit.ts';
import { createRosterChecker } from '../../src-shared/crew/checker.ts';
import { rosterKpis } from '../../src-shared/crew/kpis.ts';
import { auditSchedulePlan } from '../../src-shared/plan/audit-schedule.ts';
import { PRESETS } from '../../src-shared/rules/presets.ts';
import { DEFAULT_SETTINGS } from '../../src-shared/scenario.ts';
import { basesInUse } from '../../src-shared/schedule/bases.ts';
import { dataPath } from '../support/data.ts';
import { measureTripwright } from './measure.ts';
import { fail, fixed, startTable, type BenchOptions } from './report.ts';

const SETS = [
  { name: 'contest-a', seconds: 10 },
  { name: 'contest-b', seconds: 600 },
];

const HEADINGS = [
  'set',
  'legs',
  'crew',
  'legs fully crewed',
  'upper bound',
  'gap',
  'pay',
  'people deadheading',
  'seats below rank',
  'spread of flying, h (rms)',
  'worst, h',
  'limit, s',
  'time, s',
  'memory, MB',
];

export async function run(options: BenchOptions): Promise<void> {
  const printRow = startTable('Rosters for the contest sets', HEADINGS);
  for (const { name, seconds } of SETS.filter((set) => options.wants(set.name))) {
    const files = ['flights', 'crew'].map((part) => dataPath(`schedules/${name}-${part}.csv`));
    const limit = options.timeLimit ?? seconds;
    const args = ['roster', ...files, '--rules', 'contest', '--time-limit', String(limit), '--json'];
    const measured = await measureTripwright(args, limit + 30);
    if (measured.code !== 0) {
      fail(`${name} ended with code ${measured.code}: ${measured.stderr.slice(-500)}`);
      continue;
    }

    const { schedule, crew } = await importFiles(readFiles(files));
    const { rosters, open, seatBound, legBound, ...rest } = JSON.parse(measured.stdout);
    const plan = { ...rest, roster: { rosters, open, seatBound, legBound } };
    const settings = { ...DEFAULT_SETTINGS, rules: PRESETS.contest, bases: basesInUse(schedule, [], crew) };
    const faults = [
      ...auditSchedulePlan(plan, schedule, settings),
      ...auditRoster(plan, schedule, crew, settings),
    ];
    for (const fault of faults.slice(0, 5)) fail(`${name}: ${fault}`);

    const kpis = rosterKpis(plan.pairings, rosters, crew, createRosterChecker(schedule, settings.rules));
    printRow([
      name,
      fixed(schedule.legs.length),
      crew.length,
      fixed(kpis.legsCrewed),
      fixed(legBound),
      legBound ? `${fixed((100 * (legBound - kpis.legsCrewed)) / legBound, 2)}%` : null,
      fixed(kpis.pay),
      fixed(kpis.deadheads),
      fixed(kpis.belowRank),
      fixed(kpis.spread / 60, 1),
      fixed(kpis.worstSpread / 60, 1),
      limit,
      fixed(measured.seconds, 1),
      fixed(measured.megabytes),
    ]);
  }
}
