import type { AppEvent, ReplyOf, RequestName, RequestOf } from '../../src-shared/api.ts';
import type { Database } from '../store/database.ts';
import type { Host } from './host.ts';
import type { RunQueue } from './run-queue.ts';
import type { RunTask } from './task-client.ts';

/** What a handler has to work with. Handlers run on main's thread, so anything slow goes to `task`. */
export interface Context {
  readonly database: Database;
  readonly host: Host;
  readonly task: RunTask;
  readonly runs: RunQueue;
  readonly emit: (event: AppEvent) => void;
}

export type Handlers<Names extends RequestName> = {
  readonly [Name in Names]: (
    context: Context,
    input: RequestOf<Name>,
  ) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};
