// Tripwright, CBC and HiGHS on the published models. The peers cannot read OR-Library's layouts, so they
// get each model as plain MPS, which is written before the clock starts.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { exportModel } from '../../src-main/export/export-model.ts';
import { readOrLibrary } from '../../src-main/import/or-library.ts';
import { dataPath, fileAt, publishedOptima } from '../support/data.ts';
import { scratch } from './measure.ts';
import { hasCbc, isSameCost, runCbc, runHighs, runTripwright, type Result } from './models-peers.ts';
import { fail, fixed, startTable, type BenchOptions } from './report.ts';

/** The speed targets are over the spp models with this many columns or more. */
const LARGE = 5000;

export async function run({ wants, timeLimit }: BenchOptions): Promise<void> {
  const solvers = ['Tripwright', 'CBC', 'HiGHS'].flatMap((name) => [name, 's', 'MB']);
  const print = startTable('Given models', [
    'model',
    'rows × columns',
    ...solvers,
    'faster peer ÷ Tripwright',
  ]);
  const ratios: number[] = [];
  for (const { file, rows, columns, optimum } of publishedOptima().filter((model) => wants(model.file))) {
    const limit = timeLimit ?? (file.startsWith('spp') ? 60 : 20);
    const mps = writeMps(file);
    const own = await runTripwright(dataPath('models', file), limit);
    const cbc = hasCbc ? await runCbc(mps, limit) : null;
    // Only the faster peer counts, so the second is stopped once it has lost.
    const highs = await runHighs(mps, cbc?.status === 'optimal' ? Math.min(limit, cbc.seconds + 1) : limit);
    if (own.status !== 'optimal' && timeLimit === undefined) fail(`${file} was not proved`);
    for (const [name, result] of Object.entries({ Tripwright: own, CBC: cbc, HiGHS: highs })) {
      if (result?.status === 'failed') fail(`${name} failed on ${file}`);
      if (result?.status === 'optimal' && !isSameCost(result.cost, optimum)) {
        fail(`${name} calls ${result.cost} optimal for ${file}, whose optimum is ${optimum}`);
      }
    }
    const peer = cbc !== null && cbc.seconds < highs.seconds ? cbc : highs;
    const ratio = own.status === 'optimal' ? peer.seconds / own.seconds : null;
    if (file.startsWith('spp') && columns >= LARGE) ratios.push(ratio ?? 0);
    const shown = ratio === null ? null : `${peer.status === 'optimal' ? '' : '> '}${fixed(ratio, 1)}`;
    print([
      file.split('.')[0],
      `${fixed(rows)} × ${fixed(columns)}`,
      ...[own, cbc, highs].flatMap(cellsOf),
      shown,
    ]);
  }
  if (ratios.length === 0) return;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(
    `\nOver the ${ratios.length} spp models with ${fixed(LARGE)} columns or more, the geometric mean of the ratios is ` +
      `${fixed(mean, 1)} and the least is ${fixed(Math.min(...ratios), 1)}. A stopped peer counts at the time shown.`,
  );
}

function writeMps(name: string): string {
  const file = fileAt(dataPath('models', name));
  const mps = path.join(scratch, 'model.mps');
  if (name.endsWith('.mps.gz')) writeFileSync(mps, gunzipSync(file.bytes));
  else {
    const { model, cover } = readOrLibrary(file);
    writeFileSync(mps, exportModel(model, { cover, locked: [], banned: [] }, 'mps'));
  }
  return mps;
}

function cellsOf(result: Result | null): (string | null)[] {
  if (result === null) return [null, null, null];
  const { status, cost, seconds, megabytes } = result;
  const answer = cost === null ? status : `${status} ${Number(cost.toFixed(6))}`;
  return [answer, `${status === 'stopped' ? '> ' : ''}${fixed(seconds, 2)}`, fixed(megabytes)];
}
