// Installs the package as a stranger would: outside the checkout, and on Node 20 where the machine has it.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../support/app.ts';
import { root } from '../support/data.ts';
import { oldNode } from '../support/old-node.ts';
import { connectTo } from '../support/remote.ts';
import { serveBuilt } from '../support/serve.ts';

const node = oldNode ?? process.execPath;
// Nothing of the checkout may be within reach: neither its tools nor the variables of the npm that runs us.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  ),
  PATH: [
    path.dirname(node),
    ...process.env.PATH.split(path.delimiter).filter((part) => !part.includes('node_modules')),
  ].join(path.delimiter),
};
const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();

/** The working tree's own files, as a clone would have them. */
async function copyOfSource() {
  const folder = scratchFolder();
  const listed = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listed.split('\0').filter((name) => name && existsSync(path.join(root, name))))
    cpSync(path.join(root, file), path.join(folder, file));
  return folder;
}

async function expectToWork(source) {
  const folder = path.join(scratchFolder(), 'user');
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{}');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source);
  const cli = path.join(folder, 'node_modules/.bin/tripwright');
  const example = 'node_modules/tripwright/examples/five-flights.csv';
  expect(JSON.parse(await run(folder, cli, 'solve', example, '--json'))).toMatchObject({
    status: 'optimal',
    cost: 17,
  });

  const server = await serveBuilt(path.join(folder, 'data'), node, { cli, env });
  onTestFinished(server.stop);
  expect(await (await fetch(server.address)).text()).toContain('<title>Tripwright');
  const { ask } = connectTo(server.address);
  const { scenarios } = await ask('project.open', await ask('example.open', { id: 'five-flights' }));
  const { id: runId } = await ask('run.start', { scenarioId: scenarios[0].id, kind: 'model' });
  await expect
    .poll(async () => (await ask('run.detail', { runId })).plan?.cost, { timeout: 60_000 })
    .toBe(17);
}

describe.skipIf(process.platform === 'win32' || !existsSync(path.join(root, '.git')))(
  'the command works when installed',
  () => {
    it('from the tarball', { timeout: 400_000 }, async () => {
      // Packing builds, which must not disturb the dist/ that other tests are using.
      const folder = await copyOfSource();
      cpSync(path.join(root, 'dist'), path.join(folder, 'dist'), { recursive: true });
      await run(folder, 'npm', 'pkg', 'delete', 'scripts.prepare');
      await expectToWork(path.join(folder, await run(folder, 'npm', 'pack', '--silent')));
    });

    it('from a git URL', { timeout: 400_000 }, async () => {
      const folder = await copyOfSource();
      const author = [
        '-c',
        'user.name=Test',
        '-c',
        'user.email=test@example.invalid',
        '-c',
        'commit.gpgsign=false',
      ];
      await run(folder, 'git', 'init', '--quiet');
      await run(folder, 'git', 'add', '--all');
      await run(folder, 'git', ...author, 'commit', '--quiet', '--message=Source');
      await expectToWork(`git+${pathToFileURL(folder)}`);
    });
  },
);
