import type { Database } from '../store/database.ts';
import type { OpenData } from './open-data.ts';

/** What a task has to work with. Tasks run one at a time, on a thread with its own connection. */
export interface TaskContext {
  readonly database: Database;
  readonly data: OpenData;
  /** Shows the user what is going on. `fraction` is null where unknown. Cheap to call. */
  progress(label: string, fraction: number | null): void;
}
