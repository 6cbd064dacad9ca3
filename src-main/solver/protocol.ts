// What passes between the app and the solver, whether that is a process or a thread.
import type { Failure } from '../../src-shared/failure.ts';
import type { Job } from './jobs.ts';

export interface Order {
  readonly job: Job;
  /** Milliseconds since 1970, or null for no time limit. */
  readonly deadline: number | null;
  readonly threads: number;
}

export type ToSolver = { readonly type: 'start'; readonly order: Order } | { readonly type: 'stop' };

export type FromSolver<Result = unknown> =
  | { readonly type: 'progress'; readonly phase: string; readonly bound: number | null }
  | { readonly type: 'improved'; readonly result: Result }
  | { readonly type: 'done'; readonly result: Result }
  | { readonly type: 'failed'; readonly failure: Failure };

export interface SolverListener {
  message(message: unknown): void;
  /** Called once. `cause` completes the sentence "The solver process …", as in "was killed by SIGKILL". */
  exit(cause: string): void;
}

export interface SolverProcess {
  /** May be called straight after the launch. */
  send(message: ToSolver): void;
  /** May be called at any moment, and more than once. */
  kill(): void;
}

export type LaunchSolver = (listener: SolverListener) => SolverProcess;
