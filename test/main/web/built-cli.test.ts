// The built command, under the project's Node and under an older one where the machine has it.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../support/data.ts';
import { oldNode } from '../../support/old-node.ts';
import { builtCli, serveBuilt } from '../../support/serve.ts';

const run = (node, ...parameters) => spawnSync(node, parameters, { encoding: 'utf8' });

const scratch = mkdtempSync(path.join(tmpdir(), 'tripwright-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A copy with no node_modules above it, from which better-sqlite3 cannot be loaded. */
function bareCli() {
  const folder = mkdtempSync(path.join(scratch, 'bare-'));
  for (const name of ['dist', 'package.json'])
    cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  return path.join(folder, 'dist/cli.js');
}

async function serve(folder, node) {
  const server = await serveBuilt(folder, node);
  onTestFinished(server.stop);
  return server;
}

for (const [name, node] of Object.entries({ "the project's Node": process.execPath, 'Node 20': oldNode })) {
  describe.skipIf(node === undefined)(`under ${name}`, () => {
    test('solve and inspect need no package', () => {
      const cli = bareCli();
      const example = path.join(root, 'examples/five-flights.csv');
      const out = path.join(path.dirname(cli), 'plan.json');
      const solved = run(node, cli, 'solve', example, '--out', out);
      expect(solved.status, solved.stderr).toBe(0);
      expect(JSON.parse(readFileSync(out, 'utf8')).status).toBe('optimal');
      expect(JSON.parse(run(node, cli, 'inspect', example, '--json').stdout).legs).toHaveLength(5);
    });

    test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
      'serve answers, and %s closes its database',
      async (signal) => {
        const folder = mkdtempSync(path.join(scratch, 'data-'));
        const server = await serve(folder, node);
        expect(await (await fetch(server.address)).text()).toContain('<title>Tripwright');
        server.child.kill(signal);
        expect(await server.exited, server.output()).toBe(0);
        expect(existsSync(path.join(folder, 'tripwright.db'))).toBe(true);
        expect(existsSync(path.join(folder, 'tripwright.db-wal'))).toBe(false);
      },
    );

    test('a second serve on one data folder is refused', async () => {
      const folder = mkdtempSync(path.join(scratch, 'data-'));
      await serve(folder, node);
      const second = run(node, builtCli, 'serve', '--data-folder', folder);
      expect(second.stderr).toContain('already using');
      expect(second.status).toBe(2);
    });
  });
}

test.skipIf(oldNode === undefined)('serve says what to do when it finds no newer Node', () => {
  const { status, stderr } = run(oldNode, bareCli(), 'serve', '--data-folder', scratch);
  expect(stderr).toContain('needs Node 22.14 or later');
  expect(status).toBe(2);
});
