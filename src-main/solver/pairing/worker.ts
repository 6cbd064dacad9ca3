// The entry of the second thread that builds pairings.
import { workerData } from 'node:worker_threads';
import { createProblem } from './problem.ts';
import { workThrough, type Batch, type WorkerSetup } from './team.ts';

const { data, port, stopFlag } = workerData as WorkerSetup;
const problem = createProblem(data);
port.on('message', (batch: Batch) =>
  workThrough(
    problem,
    batch,
    () => Atomics.load(stopFlag, 0) !== 0,
    (outcome) => port.postMessage(outcome),
  ),
);
