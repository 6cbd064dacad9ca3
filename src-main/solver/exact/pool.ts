// Threads that expand nodes. The frontier stays on the calling thread, which is busy with nodes of its
// own and looks at its messages only between them; so each worker is kept a few nodes ahead.

import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { entryUrl } from '../entries.ts';
import type { Frontier } from './frontier.ts';
import type { Goal } from './goal.ts';
import type { History } from './history.ts';
import type { Program } from './program.ts';
import type { Node } from './relaxation.ts';

export interface WorkerSetup {
  readonly program: Program;
  readonly history: History;
  /** Shared: the goal's ceiling, and a count of reports on which to wait. */
  readonly ceiling: BigInt64Array;
  readonly signal: Int32Array;
  readonly port: MessagePort;
}

/** A worker first says that it is ready. It answers each node with its children, in order. */
export type Report = 'ready' | { readonly solution: readonly number[] } | { readonly children: Node[] };

interface Member {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly nodes: Node[];
  isReady: boolean;
}

const NODES_AHEAD = 4;
/** Each thread holds its own copy of the program, and one frontier can feed only so many. */
const MOST_WORKERS = 15;
const ENTRIES_ALLOWED = 5e7;

export class Pool {
  readonly #members: Member[] = [];
  readonly #ceiling = new BigInt64Array(new SharedArrayBuffer(8));
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  readonly #goal: Goal;
  readonly #frontier: Frontier;
  #reportsSeen = 0;

  constructor(size: number, program: Program, history: History, goal: Goal, frontier: Frontier) {
    this.#goal = goal;
    this.#frontier = frontier;
    const count = Math.min(size, MOST_WORKERS, Math.ceil(ENTRIES_ALLOWED / program.rows.length));
    while (this.#members.length < count) {
      const { port1, port2 } = new MessageChannel();
      const workerData: WorkerSetup = {
        program,
        history,
        ceiling: this.#ceiling,
        signal: this.#signal,
        port: port2,
      };
      const worker = new Worker(entryUrl('exact-worker', 'solver/exact/worker.ts'), {
        workerData,
        transferList: [port2],
      });
      const member: Member = { worker, port: port1, nodes: [], isReady: false };
      // The search goes on without a worker that fails. A fault in the code will recur on this thread.
      worker.on('error', () => {
        member.isReady = false;
        port1.close();
        frontier.add(member.nodes.splice(0));
      });
      this.#members.push(member);
    }
  }

  isBusy(): boolean {
    return this.#members.some(({ nodes }) => nodes.length > 0);
  }

  /** Over the nodes that are out with workers. */
  bound(): number {
    return Math.min(...this.#members.flatMap(({ nodes }) => nodes.map((node) => node.bound)));
  }

  collect(): void {
    this.#reportsSeen = Atomics.load(this.#signal, 0);
    for (const member of this.#members) {
      for (let got = receiveMessageOnPort(member.port); got; got = receiveMessageOnPort(member.port)) {
        const report = got.message as Report;
        if (report === 'ready') member.isReady = true;
        else if ('solution' in report) this.#goal.offer(report.solution);
        else {
          member.nodes.shift();
          this.#frontier.add(report.children);
        }
      }
    }
  }

  handOut(): void {
    const ceiling = this.#goal.ceiling();
    Atomics.store(this.#ceiling, 0, new BigInt64Array(Float64Array.of(ceiling).buffer)[0]);
    for (let ahead = 0; ahead < NODES_AHEAD; ahead++) {
      for (const { isReady, nodes, port } of this.#members) {
        // While nodes are scarce, none waits in a queue.
        while (isReady && nodes.length <= ahead && this.#frontier.size > 2 * ahead) {
          const node = this.#frontier.take();
          if (node === undefined || node.bound > ceiling) continue;
          nodes.push(node);
          port.postMessage(node);
        }
      }
    }
  }

  /** Until a report comes, or for a moment. */
  wait(): void {
    Atomics.wait(this.#signal, 0, this.#reportsSeen, 20);
    // Waiting counts as work, so that the meter looks for Stop.
    this.#goal.meter.work += 1e4;
  }

  close(): void {
    for (const { worker, port } of this.#members) {
      port.close();
      void worker.terminate();
    }
  }
}
