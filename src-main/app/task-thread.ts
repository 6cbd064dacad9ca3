// The entry of the task thread. It takes its tasks in order, one at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { connect } from '../store/database.ts';
import { toStoreFailure } from '../store/faults.ts';
import { createOpenData } from './open-data.ts';
import type { TaskContext } from './task-context.ts';
import { tasks, type FromTaskThread, type ToTaskThread } from './tasks.ts';

const PROGRESS_INTERVAL = 100;
const database = connect(workerData as string);
const data = createOpenData(database);
const post = (message: FromTaskThread): void => parentPort?.postMessage(message);

async function perform(message: ToTaskThread): Promise<void> {
  if (message === 'close') {
    database.close();
    parentPort?.close();
    return;
  }
  const { task, name, input } = message;
  let last = { label: '', at: 0 };
  const progress = (label: string, fraction: number | null): void => {
    if (label === last.label && Date.now() - last.at < PROGRESS_INTERVAL) return;
    last = { label, at: Date.now() };
    post({ task, type: 'progress', label, fraction });
  };
  try {
    const run = tasks[name] as (context: TaskContext, input: unknown) => unknown;
    post({ task, type: 'done', result: await run({ database, data, progress }, input) });
  } catch (error) {
    post({ task, type: 'failed', failure: toStoreFailure(error) });
  }
}

let queue = Promise.resolve();
parentPort?.on('message', (message: ToTaskThread) => {
  queue = queue.then(() => perform(message));
});
