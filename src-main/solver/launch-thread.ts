import { Worker } from 'node:worker_threads';
import { solverThreadUrl } from './entries.ts';
import type { SolverListener, SolverProcess } from './protocol.ts';

/** Starts the solver on a thread of this process, leaving this thread free to listen. */
export function launchThread(listener: SolverListener): SolverProcess {
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(solverThreadUrl(), { workerData: stopFlag });
  let cause = 'ended without a result';
  worker.on('message', (message) => listener.message(message));
  worker.on('error', (error: NodeJS.ErrnoException) => {
    cause = error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `crashed: ${error.message}`;
  });
  worker.on('exit', () => listener.exit(cause));
  return {
    send(message) {
      if (message.type === 'stop') Atomics.store(stopFlag, 0, 1);
      else worker.postMessage(message.order);
    },
    kill: () => void worker.terminate(),
  };
}
