// The benchmark: `npm run bench -- [SUITE...] [--only A,B] [--time-limit SECONDS]`.
// Suites run one after another, and so does everything in them. Leave the machine otherwise idle.
import os from 'node:os';
import { parseArgs } from 'node:util';
import { hasData } from '../support/data.ts';
import type { BenchOptions } from './report.ts';

const SUITES = ['models', 'scale', 'all-integer', 'import', 'timeline', 'months', 'contest', 'soak'];
const WITHOUT_DATA = ['scale', 'import', 'soak'];

const { values, positionals } = parseArgs({
  options: { only: { type: 'string' }, 'time-limit': { type: 'string' } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown !== undefined) {
  console.error(`There is no suite ${unknown}. The suites are ${SUITES.join(', ')}.`);
  process.exit(2);
}

const options: BenchOptions = {
  wants: (name) => values.only?.split(',').some((part) => name.includes(part)) ?? true,
  timeLimit: values['time-limit'] === undefined ? undefined : Number(values['time-limit']),
};
const memory = Math.round(os.totalmem() / 2 ** 30);
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, ${memory} GB, Node ${process.version}`,
);

for (const suite of positionals.length > 0 ? positionals : SUITES) {
  if (hasData || WITHOUT_DATA.includes(suite)) await (await import(`./${suite}.ts`)).run(options);
  else console.log(`\nSkipped ${suite}: set TRIPWRIGHT_DATA to the folder of public data.`);
}
