import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/app.ts';
import { root } from '../../support/data.ts';

/** Far more than a pipe holds, in characters of several bytes. */
const EXPECTED = `${'Zürich→'.repeat(300_000)}end`;

const writer = (before = '') => [
  '--input-type=module',
  '--eval',
  `import { stderr, stdout } from '${pathToFileURL(path.join(root, 'src-main/cli/outlet.ts'))}';
   ${before}
   stdout.write('Zürich→'.repeat(300_000));
   stdout.write('end');
   stderr.write('written');
   await stdout.flushed();
   process.exit();`,
];

test('a pipe gets everything', async () => {
  expect((await text(spawn(process.execPath, writer()).stdout)) === EXPECTED).toBe(true);
});

test.skipIf(process.platform === 'win32')(
  'a full pipe that does not block gets everything, in order',
  async () => {
    const child = spawn(process.execPath, writer('process.stdout._handle.setBlocking(false);'));
    // Nothing is read until both writes have returned.
    await once(child.stderr, 'data');
    expect((await text(child.stdout)) === EXPECTED).toBe(true);
  },
);

test('a file gets everything', () => {
  const file = path.join(scratchFolder(), 'out.txt');
  const descriptor = openSync(file, 'w');
  spawnSync(process.execPath, writer(), { stdio: ['ignore', descriptor, 'ignore'] });
  closeSync(descriptor);
  expect(readFileSync(file, 'utf8') === EXPECTED).toBe(true);
});

test('a reader that leaves early is no fault', async () => {
  const child = spawn(process.execPath, writer());
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ errors, code }).toEqual({ errors: 'written', code: 0 });
});
