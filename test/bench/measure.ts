// Times a whole process, start-up and reading included, and takes its peak memory from GNU time.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../support/data.ts';

export interface Measured {
  /** Null if it was killed. */
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly seconds: number;
  /** Null where GNU time is missing, or the process was killed. */
  readonly megabytes: number | null;
}

export const scratch = mkdtempSync(path.join(os.tmpdir(), 'tripwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const hasGnuTime = spawnSync('time', ['-f', '%M', 'true']).status === 0;
const memoryFile = path.join(scratch, 'memory');

/** `killAfter` is in seconds, for a program that overruns its own time limit. */
export function measure(command: string, args: readonly string[], killAfter = Infinity): Promise<Measured> {
  rmSync(memoryFile, { force: true });
  const line = [...(hasGnuTime ? ['time', '-q', '-f', '%M', '-o', memoryFile] : []), command, ...args];
  const began = performance.now();
  const child = spawn(line[0], line.slice(1), { stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const kill = (): void => {
    if (hasGnuTime) spawnSync('pkill', ['-KILL', '-P', String(child.pid)]);
    child.kill('SIGKILL');
  };
  const timer = Number.isFinite(killAfter) ? setTimeout(kill, killAfter * 1000) : undefined;
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => {
      const seconds = (performance.now() - began) / 1000;
      clearTimeout(timer);
      const kilobytes = hasGnuTime && !child.killed ? Number(readFileSync(memoryFile, 'utf8')) : 0;
      resolve({ code: child.killed ? null : code, ...output, seconds, megabytes: kilobytes / 1024 || null });
    });
  });
}

/** Runs the built `tripwright` command. */
export function measureTripwright(args: readonly string[], killAfter?: number): Promise<Measured> {
  return measure(process.execPath, [path.join(root, 'dist/cli.js'), ...args], killAfter);
}
