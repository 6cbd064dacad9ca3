import { fork } from 'node:child_process';
import { solverChildUrl } from '../solver/entries.ts';
import type { SolverListener, SolverProcess } from '../solver/protocol.ts';

export function forkSolver(listener: SolverListener): SolverProcess {
  const child = fork(solverChildUrl(), {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  let hasEnded = false;
  function end(cause: string): void {
    if (!hasEnded) listener.exit(cause);
    hasEnded = true;
  }
  child.on('message', (message) => listener.message(message));
  child.on('error', (error) => end(`could not be run: ${error.message}`));
  // Unlike `exit`, `close` comes after the last message, which may hold a plan.
  child.on('close', (code, signal) => end(signal ? `was killed by ${signal}` : `exited with code ${code}`));
  return {
    // A send fails only when the child has gone, and `close` gives the better cause.
    send: (message) => void (child.connected && child.send(message, () => {})),
    kill: () => void child.kill('SIGKILL'),
  };
}
