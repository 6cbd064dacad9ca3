// The two ways to run the built app. Each gives a page, its solver processes, a way to receive an export,
// and a way to quit.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { _electron, expect } from '@playwright/test';
import { findElectron } from '../../scripts/setup/binaries.mjs';
import { root } from '../support/data.ts';
import { serveBuilt } from '../support/serve.ts';

function childrenOf(pid) {
  const [command, ...parameters] =
    process.platform === 'win32'
      ? [
          'powershell',
          '-Command',
          `(Get-CimInstance Win32_Process -Filter "ParentProcessId=${pid} AND Name='node.exe'").ProcessId`,
        ]
      : ['pgrep', '-P', String(pid)];
  return execFileSync(command, parameters, { encoding: 'utf8' }).match(/\d+/g).map(Number);
}

export async function launchLoopback({ context, dataFolder, watch }) {
  const server = await serveBuilt(dataFolder);
  const page = await context.newPage();
  watch(page);
  await page.goto(server.address);
  return {
    page,
    solverIds: async () => childrenOf(server.child.pid),
    async receiveExport(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async quit() {
      await page.close();
      expect(await server.stop(), server.output()).toBe(0);
    },
  };
}

export async function launchElectron({ dataFolder, scratchFolder, watch }) {
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const electron = await _electron.launch({
    executablePath: findElectron(),
    args: [root],
    env: { ...env, TRIPWRIGHT_HOME: dataFolder },
  });
  const page = await electron.firstWindow();
  watch(page);
  return {
    page,
    solverIds: () =>
      electron.evaluate(({ app }) =>
        app
          .getAppMetrics()
          .filter(({ name }) => name?.startsWith('Tripwright solver'))
          .map(({ pid }) => pid),
      ),
    async receiveExport(trigger) {
      const folder = mkdtempSync(path.join(scratchFolder, 'export-'));
      // A native dialog cannot be driven, so this one accepts the offered name in a folder of ours.
      await electron.evaluate(({ dialog }, into) => {
        dialog.showSaveDialog = async (...parameters) => ({
          canceled: false,
          filePath: `${into}/${parameters.at(-1).defaultPath.split(/[\\/]/).at(-1)}`,
        });
      }, folder);
      await trigger();
      await expect(page.getByText(`Saved ${folder}`)).toBeVisible();
      const [name] = readdirSync(folder);
      return { name, bytes: readFileSync(path.join(folder, name)) };
    },
    quit: () => electron.close(),
  };
}
