// Shares batches of dives between this thread and one long-lived worker. Each claims the next task
// through shared memory. A task's outcome depends on the task alone, so it is the same on any thread.
import { setTimeout as pause } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { entryUrl } from '../entries.ts';
import { dive, type Task } from './dive.ts';
import type { Problem, ProblemData, Route } from './problem.ts';
import { createMeter } from './work.ts';

/** `steps` is the most that each task may take, and `seconds` the time in which it should finish. */
export interface Batch {
  readonly tasks: readonly Task[];
  readonly steps: number;
  readonly seconds: number;
  /** One counter: how many tasks are claimed. */
  readonly claims: Int32Array;
}

export interface Outcome {
  readonly index: number;
  readonly routes: readonly Route[] | null;
  readonly steps: number;
}

export interface WorkerSetup {
  readonly data: ProblemData;
  readonly port: MessagePort;
  readonly stopFlag: Int32Array;
}

const sharedInteger = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

export function workThrough(
  problem: Problem,
  batch: Batch,
  stopped: () => boolean,
  done: (outcome: Outcome) => void,
): void {
  for (let index; (index = Atomics.add(batch.claims, 0, 1)) < batch.tasks.length;) {
    const meter = createMeter(stopped, batch.steps, batch.seconds);
    done({ index, routes: dive(problem, batch.tasks[index], meter), steps: meter.steps });
  }
}

export interface Running {
  /** The outcomes so far, by index. */
  peek(): readonly (Outcome | undefined)[];
  /** Takes on the unclaimed tasks and waits for the rest. Some are missing if the run was stopped. */
  finish(): Promise<readonly (Outcome | undefined)[]>;
}

export interface Team {
  readonly isShared: boolean;
  start(tasks: readonly Task[], steps: number, seconds: number): Running;
  close(): void;
}

export function createTeam(
  problem: Problem,
  data: ProblemData,
  threads: number,
  stopped: () => boolean,
): Team {
  const stopFlag = sharedInteger();
  const channel = threads > 1 ? new MessageChannel() : null;
  let failure: unknown = null;
  let worker: Worker | null = null;
  if (channel !== null) {
    const workerData: WorkerSetup = { data, port: channel.port2, stopFlag };
    worker = new Worker(entryUrl('pairing-worker', 'solver/pairing/worker.ts'), {
      workerData,
      transferList: [channel.port2],
    });
    worker.on('error', (error) => (failure = error));
  }

  return {
    isShared: channel !== null,
    start(tasks, steps, seconds) {
      const batch = { tasks, steps, seconds, claims: sharedInteger() };
      const outcomes: (Outcome | undefined)[] = tasks.map(() => undefined);
      const record = (outcome: Outcome): void => void (outcomes[outcome.index] = outcome);
      const peek = (): typeof outcomes => {
        for (let next; channel !== null && (next = receiveMessageOnPort(channel.port1));)
          record(next.message as Outcome);
        return outcomes;
      };
      channel?.port1.postMessage(batch);
      return {
        peek,
        async finish() {
          workThrough(problem, batch, stopped, record);
          while (peek().includes(undefined) && !stopped()) {
            await pause(1);
            if (failure !== null) throw failure;
          }
          return outcomes;
        },
      };
    },
    close() {
      Atomics.store(stopFlag, 0, 1);
      channel?.port1.close();
      void worker?.terminate();
    },
  };
}
