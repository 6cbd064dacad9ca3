// The entry of a thread that expands nodes for a pool (pool.ts), which ends it when the search is over.
import { workerData } from 'node:worker_threads';
import { Meter } from './goal.ts';
import type { Report, WorkerSetup } from './pool.ts';
import { spaceOf, type Node } from './relaxation.ts';
import { childrenOf, expanderOf } from './tree.ts';

const { program, history, ceiling, signal, port } = workerData as WorkerSetup;

function send(report: Report): void {
  port.postMessage(report);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

// Atomics take no floating-point numbers, so the ceiling travels as its bits.
const bits = new BigInt64Array(1);
const number = new Float64Array(bits.buffer);

const space = spaceOf(program, {
  meter: new Meter(() => false),
  ceiling() {
    bits[0] = Atomics.load(ceiling, 0);
    return number[0];
  },
  offer: (solution) => send({ solution }),
});
const expand = expanderOf(space, history);
port.on('message', (node: Node) => send({ children: childrenOf(expand(node)) }));
send('ready');
