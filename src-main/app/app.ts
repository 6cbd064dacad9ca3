import { requestSchemas, type AppEvent, type Outcome, type RequestName } from '../../src-shared/api.ts';
import { InputError } from '../../src-shared/failure.ts';
import { toStoreFailure } from '../store/faults.ts';
import { openStore } from '../store/open.ts';
import { markInterrupted } from '../store/runs.ts';
import type { Context, Handlers } from './context.ts';
import { exportHandlers } from './handlers/export.ts';
import { importHandlers } from './handlers/import.ts';
import { projectHandlers } from './handlers/project.ts';
import { runHandlers } from './handlers/run.ts';
import { planHandlers } from './handlers/plan.ts';
import { rosterHandlers } from './handlers/roster.ts';
import { rulesHandlers } from './handlers/rules.ts';
import { tableauHandlers } from './handlers/tableau.ts';
import { transferHandlers } from './handlers/transfer.ts';
import { whyHandlers } from './handlers/why.ts';
import type { App, Host } from './host.ts';
import { migrationsFolder } from './paths.ts';
import { createRunQueue } from './run-queue.ts';
import { createTaskClient } from './task-client.ts';

const handlers: Handlers<RequestName> = {
  ...projectHandlers,
  ...runHandlers,
  ...importHandlers,
  ...exportHandlers,
  ...planHandlers,
  ...rosterHandlers,
  ...rulesHandlers,
  ...tableauHandlers,
  ...transferHandlers,
  ...whyHandlers,
};

/** @throws InputError if the data folder cannot be used */
export function createApp(host: Host): App {
  const store = openStore(host.dataFolder, migrationsFolder);
  const { database } = store;
  markInterrupted(database);

  const listeners = new Set<(event: AppEvent) => void>();
  const emit = (event: AppEvent): void => listeners.forEach((listener) => listener(event));
  const tasks = createTaskClient(database.name, emit);
  const services = { database, host, emit, task: tasks.run };
  const context: Context = { ...services, runs: createRunQueue(services) };
  let closing: Promise<void> | undefined;

  return {
    async handle(name, input): Promise<Outcome<unknown>> {
      try {
        if (closing) throw new InputError('Tripwright is closing.');
        return { ok: true, value: await dispatch(context, name, input) };
      } catch (error) {
        return { ok: false, failure: toStoreFailure(error) };
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    isSolving: () => context.runs.isBusy(),
    close: () => (closing ??= context.runs.close().then(tasks.close).then(store.close)),
  };
}

function dispatch(context: Context, name: unknown, input: unknown): unknown {
  if (typeof name !== 'string' || !Object.hasOwn(requestSchemas, name))
    throw new InputError('Unknown request.');
  const parsed = requestSchemas[name as RequestName].safeParse(input);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(
      `The request ${name} was refused${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message}.`,
    );
  }
  const handler = handlers[name as RequestName] as (context: Context, input: unknown) => unknown;
  return handler(context, parsed.data);
}
