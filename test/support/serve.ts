import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { root } from './data.ts';

export const builtCli = path.join(root, 'dist/cli.js');

/** Starts the built `tripwright serve` and waits for its address. `options` go to `fork`. */
export async function serveBuilt(dataFolder, node = process.execPath, { cli = builtCli, ...options } = {}) {
  const child = fork(cli, ['serve', '--data-folder', dataFolder], {
    execPath: node,
    execArgv: [],
    silent: true,
    ...options,
  });
  const exited = once(child, 'exit').then(([code]) => code);
  let output = '';
  const address = await new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      const found = /(http:\S+)\n/.exec((output += text));
      if (found) resolve(found[1]);
    });
    child.on('error', reject).on('close', () => reject(new Error(`The app did not start:\n${output}`)));
  });
  return {
    address,
    child,
    /** The exit code. */
    exited,
    output: () => output,
    stop() {
      if (child.connected) child.disconnect();
      return exited;
    },
  };
}
