// The public months, and a real week across time zones, through `tripwright solve`.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readFiles } from '../../src-main/cli/read-files.ts';
import { importFiles } from '../../src-main/import/import-files.ts';
import { auditSchedulePlan } from '../../src-shared/plan/audit-schedule.ts';
import { PRESETS } from '../../src-shared/rules/presets.ts';
import { dataPath } from '../support/data.ts';
import { measureTripwright, scratch, type Measured } from './measure.ts';
import { fail, fixed, startTable, type BenchOptions } from './report.ts';

/** The plans published by Kasirzadeh, Saddoune and Soumis (2017), costed by the benchmark rules. */
const MONTHS = [
  { name: 'month1', seconds: 30, published: 163_419, relaxation: 132_906.7 },
  { name: 'month2', seconds: 30, published: 174_605, relaxation: 161_825.25 },
  { name: 'month4', seconds: 600, published: 736_428, relaxation: null },
  { name: 'month5', seconds: 600, published: 1_140_786, relaxation: null },
  { name: 'month7', seconds: 600, published: 1_568_253, relaxation: null },
];
const WEEK = { aircraft: 60, seconds: 60, from: '2026-01-25', to: '2026-01-31' };

const HEADINGS = [
  'legs',
  'uncovered',
  'cost',
  'bound',
  'gap',
  'first plan, s',
  'limit, s',
  'time, s',
  'memory, MB',
];

async function solve(name: string, args: readonly string[], limit: number): Promise<Measured | null> {
  const measured = await measureTripwright(
    ['solve', ...args, '--time-limit', String(limit), '--json'],
    limit + 30,
  );
  if (measured.code === 0) return measured;
  fail(`${name} ended with code ${measured.code}: ${measured.stderr.slice(-500)}`);
  return null;
}

function cellsOf({ stdout, stderr, seconds, megabytes }: Measured, limit: number) {
  const { pairings, uncovered, cost, bound, gap } = JSON.parse(stdout);
  const flown = pairings.flatMap(({ legs }) => legs).filter(({ deadhead }) => !deadhead).length;
  return [
    fixed(flown + uncovered.length),
    uncovered.length,
    fixed(cost),
    fixed(bound),
    gap === null ? null : `${fixed(100 * gap, 2)}%`,
    /([\d.]+) s +cost \d/.exec(stderr)?.[1] ?? null,
    limit,
    fixed(seconds, 1),
    fixed(megabytes),
  ];
}

async function runMonths(options: BenchOptions): Promise<void> {
  const printRow = startTable('Pairings for the months', [
    'month',
    ...HEADINGS,
    'cost / LP bound',
    'cost / published plan',
  ]);
  for (const { name, seconds, published, relaxation } of MONTHS.filter((month) =>
    options.wants(month.name),
  )) {
    const folder = dataPath('months', name);
    const limit = options.timeLimit ?? seconds;
    const measured = await solve(name, [folder, '--rules', 'benchmark'], limit);
    if (measured === null) continue;
    const file = path.join(scratch, `${name}.json`);
    writeFileSync(file, measured.stdout);
    const audit = spawnSync(process.execPath, [dataPath('../tools/check-month.mjs'), folder, file], {
      encoding: 'utf8',
    });
    if (audit.status !== 0) fail(`${name}: ${audit.stdout}${audit.stderr}`);
    const { cost } = JSON.parse(measured.stdout);
    printRow([
      name,
      ...cellsOf(measured, limit),
      fixed(relaxation && cost / relaxation, 4),
      fixed(cost / published, 3),
    ]);
  }
}

async function runWeek(options: BenchOptions): Promise<void> {
  const presets = (['faa-117', 'easa'] as const).filter((preset) => options.wants(`week-${preset}`));
  if (presets.length === 0) return;
  const printRow = startTable(`Pairings for ${WEEK.aircraft} aircraft over a week, in local time`, [
    'rules',
    ...HEADINGS,
  ]);
  const [heading, ...rows] = readFileSync(dataPath('schedules/bts-one-day.csv'), 'utf8')
    .trim()
    .split(/\r?\n/);
  const file = path.join(scratch, 'week.csv');
  writeFileSync(file, [heading, ...rows.filter((row) => Number.parseInt(row) <= WEEK.aircraft)].join('\n'));
  const { from, to } = WEEK;
  const { schedule } = await importFiles(readFiles([file]), { times: 'local', from, to });
  for (const preset of presets) {
    const limit = options.timeLimit ?? WEEK.seconds;
    const measured = await solve(
      preset,
      [file, '--rules', preset, '--times', 'local', '--from', from, '--to', to],
      limit,
    );
    if (measured === null) continue;
    const settings = { rules: PRESETS[preset], bases: [], locked: [], banned: [] };
    for (const fault of auditSchedulePlan(JSON.parse(measured.stdout), schedule, settings).slice(0, 5))
      fail(`${preset}: ${fault}`);
    printRow([preset, ...cellsOf(measured, limit)]);
  }
}

export async function run(options: BenchOptions): Promise<void> {
  await runMonths(options);
  await runWeek(options);
}
