// Main's end of the task thread. One thread lives for as long as the app, and is replaced if it dies.
import { Worker } from 'node:worker_threads';
import type { AppEvent } from '../../src-shared/api.ts';
import { fromFailure } from '../../src-shared/failure.ts';
import { taskThreadUrl } from './paths.ts';
import type { FromTaskThread, TaskInput, TaskName, TaskResult, ToTaskThread } from './tasks.ts';

export type RunTask = <Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
) => Promise<TaskResult<Name>>;

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
  isShown: boolean;
}

export function createTaskClient(
  databaseFile: string,
  emit: (event: AppEvent) => void,
): { run: RunTask; close: () => Promise<void> } {
  const waiting = new Map<number, Waiting>();
  let lastTask = 0;
  let isClosed = false;
  let worker: Worker | null = start();

  function end(task: number): Waiting | undefined {
    const entry = waiting.get(task);
    waiting.delete(task);
    if (entry?.isShown) emit({ type: 'task-ended', task });
    return entry;
  }

  function receive(message: FromTaskThread): void {
    const { task } = message;
    if (message.type === 'done') end(task)?.resolve(message.result);
    else if (message.type === 'failed') end(task)?.reject(fromFailure(message.failure));
    else {
      const entry = waiting.get(task);
      if (entry) entry.isShown = true;
      emit({ type: 'task-progress', task, label: message.label, fraction: message.fraction });
    }
  }

  function start(): Worker {
    let cause = 'it ended early';
    return new Worker(taskThreadUrl, { workerData: databaseFile })
      .on('message', receive)
      .on('error', (error) => (cause = error.message))
      .on('exit', () => {
        worker = null;
        for (const task of waiting.keys())
          end(task)?.reject(new Error(`The work could not be finished: ${cause}.`));
      });
  }

  return {
    run: <Name extends TaskName>(name: Name, input: TaskInput<Name>) =>
      new Promise<TaskResult<Name>>((resolve, reject) => {
        if (isClosed) throw new Error('Tripwright is closing.');
        const task = ++lastTask;
        (worker ??= start()).postMessage({ task, name, input } satisfies ToTaskThread);
        waiting.set(task, { resolve, reject, isShown: false });
      }),
    close: () =>
      new Promise((resolve) => {
        isClosed = true;
        if (worker === null) resolve();
        else worker.once('exit', () => resolve()).postMessage('close' satisfies ToTaskThread);
      }),
  };
}
