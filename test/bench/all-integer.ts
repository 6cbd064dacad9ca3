// The all-integer method on the sppnw models: the robust form as a whole process, and then the work
// of the two transformations in the textbook form.
import type { Attempt, Comparison } from '../../src-shared/tableau/comparison.ts';
import { dataPath, publishedOptima } from '../support/data.ts';
import { measureTripwright } from './measure.ts';
import { type BenchOptions, fail, fixed, startTable } from './report.ts';

const TARGET = { seconds: 10, columns: 11_000 };
/** Enough for every textbook run but those that stall and the widest. */
const COMPARISON_SECONDS = 2;

type Instance = ReturnType<typeof publishedOptima>[number];

const nameOf = ({ file }: Instance): string => file.replace('.txt', '');

function check(
  instance: Instance,
  { status, cost, bound }: Pick<Attempt, 'cost' | 'bound'> & { status: string },
): void {
  const { optimum } = instance;
  const isWrong =
    status === 'infeasible' ||
    (status === 'optimal' && cost !== optimum) ||
    (cost ?? Infinity) < optimum ||
    (bound ?? -Infinity) > optimum;
  if (isWrong)
    fail(`${nameOf(instance)} is ${status} at ${cost} with bound ${bound}, but its optimum is ${optimum}`);
}

/** Null, and a failed benchmark, if the command gave no answer. */
async function answerOf(command: string, instance: Instance, flags: string[], seconds: number) {
  const file = dataPath('models', instance.file);
  const measured = await measureTripwright(
    [command, file, ...flags, '--time-limit', `${seconds}`, '--json'],
    2 * seconds + 20,
  );
  if (measured.code === 0 || measured.code === 3) return { ...measured, answer: JSON.parse(measured.stdout) };
  fail(`${command} ${nameOf(instance)} ended with ${measured.code}: ${measured.stderr}`);
  return null;
}

async function solveEach(instances: Instance[], seconds: number): Promise<void> {
  const printRow = startTable(`All-integer method, robust form, ${seconds} s limit`, [
    'model',
    'rows × columns',
    'status',
    'cost',
    'bound',
    'published',
    'seconds',
    'MB',
  ]);
  let met = 0;
  for (const instance of instances) {
    const result = await answerOf('solve', instance, ['--method', 'all-integer'], seconds);
    if (result === null) continue;
    const { status, cost, bound } = result.answer;
    check(instance, result.answer);
    const { rows, columns, optimum } = instance;
    if (columns <= TARGET.columns && status === 'optimal' && result.seconds <= TARGET.seconds) met++;
    const figures = [
      fixed(cost),
      fixed(bound),
      fixed(optimum),
      fixed(result.seconds, 2),
      fixed(result.megabytes),
    ];
    printRow([nameOf(instance), `${rows} × ${fixed(columns)}`, status, ...figures]);
  }
  const wanted = instances.filter(({ columns }) => columns <= TARGET.columns).length;
  console.log(
    `\nProved within ${TARGET.seconds} s: ${met} of the ${wanted} with up to ${fixed(TARGET.columns)} columns.`,
  );
}

async function compareEach(instances: Instance[], seconds: number): Promise<void> {
  const printRow = startTable(`Iwamura / Salkin–Koncal, textbook form, ${seconds} s limit each`, [
    'model',
    'proved',
    'pivots',
    'cuts',
    'entries updated',
    'peak entries',
    'final entries',
    'ms',
  ]);
  const finished: Comparison['attempts'][] = [];
  for (const instance of instances) {
    const result = await answerOf('compare', instance, [], seconds);
    if (result === null) continue;
    const { attempts }: Comparison = result.answer;
    for (const attempt of attempts) check(instance, attempt);
    if (attempts.every(({ status }) => status === 'optimal')) finished.push(attempts);
    const both = (cell: (attempt: Attempt) => string | null): string => attempts.map(cell).join(' / ');
    const counts = ['pivots', 'cuts', 'entriesUpdated', 'peakEntries', 'finalEntries'] as const;
    printRow([
      nameOf(instance),
      both(({ status }) => (status === 'optimal' ? 'yes' : 'no')),
      ...counts.map((key) => both((attempt) => fixed(attempt[key]))),
      both((attempt) => fixed(attempt.seconds * 1000, 1)),
    ]);
  }
  if (finished.length > 0) summarise(finished);
}

function summarise(finished: Comparison['attempts'][]): void {
  const printRow = startTable(`Iwamura ÷ Salkin–Koncal on the ${finished.length} models that both proved`, [
    'measure',
    'least',
    'median',
    'most',
  ]);
  const measures = [
    ['pivots', 'pivots'],
    ['entries updated', 'entriesUpdated'],
    ['peak entries', 'peakEntries'],
    ['final entries', 'finalEntries'],
    ['time', 'seconds'],
  ] as const;
  for (const [label, key] of measures) {
    const ratios = finished.map(([ours, theirs]) => ours[key] / theirs[key]).sort((a, b) => a - b);
    const last = ratios.length - 1;
    const median = (ratios[Math.floor(last / 2)] + ratios[Math.ceil(last / 2)]) / 2;
    printRow([label, ...[ratios[0], median, ratios[last]].map((ratio) => fixed(ratio, 3))]);
  }
}

export async function run({ wants, timeLimit }: BenchOptions): Promise<void> {
  const instances = publishedOptima()
    .filter(({ file }) => file.startsWith('sppnw') && wants(file))
    .sort((a, b) => a.columns - b.columns);
  await solveEach(instances, timeLimit ?? TARGET.seconds);
  await compareEach(instances, timeLimit ?? COMPARISON_SECONDS);
}
