// Work that grows with the size of a project, and so stays off main's thread.
import type { Failure } from '../../src-shared/failure.ts';
import { exportTasks } from './tasks/export.ts';
import { importTasks } from './tasks/import.ts';
import { projectTasks } from './tasks/project.ts';
import { runTasks } from './tasks/run.ts';
import { planTasks } from './tasks/plan.ts';
import { rosterTasks } from './tasks/roster.ts';
import { tableauTasks } from './tasks/tableau.ts';
import { transferTasks } from './tasks/transfer.ts';
import { whyTasks } from './tasks/why.ts';

export const tasks = {
  ...projectTasks,
  ...runTasks,
  ...importTasks,
  ...exportTasks,
  ...planTasks,
  ...rosterTasks,
  ...tableauTasks,
  ...transferTasks,
  ...whyTasks,
};

export type TaskName = keyof typeof tasks;
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;

export type ToTaskThread =
  { readonly task: number; readonly name: TaskName; readonly input: unknown } | 'close';

export type FromTaskThread = { readonly task: number } & (
  | { readonly type: 'progress'; readonly label: string; readonly fraction: number | null }
  | { readonly type: 'done'; readonly result: unknown }
  | { readonly type: 'failed'; readonly failure: Failure }
);
