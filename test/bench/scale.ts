// One generated airline at growing widths. It has about as many legs as OR-Library's widest real model,
// sppus01 (145 × 1,053,137). Each model holds the one before, so its optimum can be no higher.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { airlineColumns } from '../support/airline-model.ts';
import { scratch } from './measure.ts';
import { runTripwright } from './models-peers.ts';
import { fail, fixed, startTable, type BenchOptions } from './report.ts';

const AIRCRAFT = 24;
const WIDTHS = [100_000, 200_000, 500_000, 1_000_000];

export async function run({ wants, timeLimit }: BenchOptions): Promise<void> {
  const headings = ['rows × columns', 'non-zeros', 'status', 'cost', 's', 's per million non-zeros', 'MB'];
  const print = startTable('A generated airline', headings);
  const columns = airlineColumns(1, AIRCRAFT);
  const file = path.join(scratch, 'spp-generated.txt');
  const lines: string[] = [];
  let nonZeros = 0;
  let ceiling = Infinity;
  for (const width of WIDTHS.filter((each) => wants(`scale-${each}`))) {
    while (lines.length < width) {
      const [cost, rows] = columns.next().value;
      lines.push([cost, rows.length, ...rows.map((row) => row + 1)].join(' '));
      nonZeros += rows.length;
    }
    writeFileSync(file, `${6 * AIRCRAFT} ${width}\n${lines.join('\n')}\n`);
    const { status, cost, seconds, megabytes } = await runTripwright(file, timeLimit ?? 30);
    if (status === 'failed' || (status === 'optimal' && cost > ceiling))
      fail(`${width} columns: ${status} at ${cost}`);
    ceiling = Math.min(ceiling, cost ?? Infinity);
    const pace = fixed(seconds / (nonZeros / 1e6), 2);
    print([
      `${6 * AIRCRAFT} × ${fixed(width)}`,
      fixed(nonZeros),
      status,
      fixed(cost),
      fixed(seconds, 2),
      pace,
      fixed(megabytes),
    ]);
  }
}
