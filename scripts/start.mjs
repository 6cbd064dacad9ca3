// `npm start`: sets up what is missing and opens the Electron window, or else serves the app on
// loopback. Arguments, such as `--port 8080`, are those of `tripwright serve` and ask for loopback.
import path from 'node:path';
import { findElectron, hasDisplay, ownNode, root } from './setup/binaries.mjs';
import { ensureBuild, ensureDependencies } from './setup/project.mjs';
import { supervise } from './setup/run.mjs';
import { ensureElectron } from './setup/tools.mjs';

/** Milliseconds within which a failure means that Electron cannot run here, as for want of a library. */
const START_UP = 10_000;

/** Exits when the window closes. Returns only if there can be no window, with the reason. */
async function runElectron() {
  if (!hasDisplay()) return 'There is no display for Electron';
  if (!ensureElectron()) return 'Electron could not be downloaded';
  // Editors built on Electron set this in their terminals, and it would turn ours into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const startedAt = Date.now();
  const { code, wasInterrupted } = await supervise(findElectron(), [root], { env });
  if (code === 0 || wasInterrupted || Date.now() - startedAt > START_UP) process.exit(code);
  return 'Electron could not start';
}

ensureDependencies();
ensureBuild();
const parameters = process.argv.slice(2);
if (parameters.length === 0) console.log(`${await runElectron()}, so open the address below in a browser.`);
const { code } = await supervise(ownNode, [path.join(root, 'dist/cli.js'), 'serve', ...parameters], {
  cwd: process.env.INIT_CWD,
  // With a channel to us, the server also stops if we are killed.
  stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
});
process.exit(code);
