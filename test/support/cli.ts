import { spawn } from 'node:child_process';
import path from 'node:path';
import { root } from './data.ts';

/** Starts the command from its source. `result` has its exit code, its output, and that output as JSON. */
export function startCli(...args) {
  const child = spawn(process.execPath, [path.join(root, 'src-main/cli/main.ts'), ...args]);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const result = new Promise((resolve) =>
    child.on('close', (code) => resolve({ code, ...output, json: () => JSON.parse(output.stdout) })),
  );
  return { child, output, result };
}

export const cli = (...args) => startCli(...args).result;
