import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { ownNode, root } from './binaries.mjs';

/** Runs a program in the project's folder, and says whether it succeeded. */
export function run(program, parameters, options = {}) {
  return spawnSync(program, parameters, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

/** Set-up talks on standard error, which leaves standard output to the result. */
export const ASIDE = { stdio: ['ignore', 2, 2] };

/** On Windows npm is a batch file, which only a shell can start. */
export function npm(parameters, options) {
  if (process.platform !== 'win32') return run('npm', parameters, options);
  return run(['npm', ...parameters].join(' '), [], { ...options, shell: true });
}

/** Puts the project's Node first on PATH, as npm does only if it was installed beforehand. */
export function preferOwnNode() {
  process.env.PATH = `${path.dirname(ownNode)}${path.delimiter}${process.env.PATH ?? ''}`;
}

/** Runs a long-lived program and passes signals on to it. Gives its exit code, and whether we ended it. */
export function supervise(program, parameters, options = {}) {
  const child = spawn(program, parameters, { cwd: root, stdio: 'inherit', ...options });
  let wasInterrupted = false;
  function interrupt(signal) {
    wasInterrupted = true;
    if (child.connected) child.disconnect();
    else child.kill(signal);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, interrupt);
  // A signal sent to npm alone ends the shell between it and us, and goes no further.
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && !wasInterrupted && interrupt('SIGTERM'), 250).unref();
  return new Promise((resolve) => {
    child.on('error', () => resolve({ code: 1, wasInterrupted }));
    child.on('exit', (code) => resolve({ code: code ?? 1, wasInterrupted }));
  });
}

export function giveUp(message) {
  console.error(message);
  process.exit(1);
}
