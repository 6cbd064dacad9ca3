// The entry of the thread that computes. Its loops never yield, so Stop comes through shared memory.
import { parentPort, workerData } from 'node:worker_threads';
import { execute } from './execute.ts';
import type { Order } from './protocol.ts';

const stopFlag = workerData as Int32Array;
const port = parentPort;
port?.on('message', (order: Order) => {
  void execute(
    order,
    () => Atomics.load(stopFlag, 0) !== 0,
    (message) => port.postMessage(message),
  );
});
