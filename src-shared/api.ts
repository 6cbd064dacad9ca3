// The one contract between the renderer and main: requests, replies and events. Each feature
// declares its requests as schemas, which main validates, and its replies as types.
import type { z } from 'zod';
import { exportRequests, type ExportReplies } from './api/export.ts';
import { importRequests, type ImportReplies } from './api/import.ts';
import { projectRequests, type ProjectReplies } from './api/project.ts';
import { runRequests, type RunReplies } from './api/run.ts';
import { planRequests, type PlanReplies } from './api/plan.ts';
import { rosterRequests, type RosterReplies } from './api/roster.ts';
import { rulesRequests, type RulesReplies } from './api/rules.ts';
import { tableauRequests, type TableauReplies } from './api/tableau.ts';
import { transferRequests, type TransferReplies } from './api/transfer.ts';
import { whyRequests, type WhyReplies } from './api/why.ts';
import type { Failure } from './failure.ts';
import type { Progress, Run } from './run.ts';

export const requestSchemas = {
  ...projectRequests,
  ...runRequests,
  ...importRequests,
  ...exportRequests,
  ...planRequests,
  ...rosterRequests,
  ...rulesRequests,
  ...tableauRequests,
  ...transferRequests,
  ...whyRequests,
};
interface Replies
  extends
    ProjectReplies,
    RunReplies,
    ImportReplies,
    ExportReplies,
    PlanReplies,
    RosterReplies,
    RulesReplies,
    TableauReplies,
    TransferReplies,
    WhyReplies {}

export type RequestName = keyof typeof requestSchemas;
export type RequestOf<Name extends RequestName> = z.infer<(typeof requestSchemas)[Name]>;
export type ReplyOf<Name extends RequestName> = Replies[Name];

/** Errors lose their fields on the way through Electron, so a failure travels as a value. */
export type Outcome<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };

/** What the native menu, or its shortcut, asks the renderer to do. */
export type Command =
  | 'new-project'
  | 'show-projects'
  | 'open-project-file'
  | 'save-project-file'
  | 'import'
  | 'export'
  | 'undo'
  | 'redo'
  | 'find'
  | 'solve'
  | 'stop'
  | 'toggle-theme'
  | 'shortcuts';

export type AppEvent =
  | { readonly type: 'run-changed'; readonly run: Run }
  | { readonly type: 'run-progress'; readonly runId: number; readonly progress: Progress }
  /** The data changed other than by `project.edit`: open the project again. */
  | { readonly type: 'project-replaced'; readonly projectId: number }
  /** Long work other than a run. `fraction` is null where unknown. */
  | {
      readonly type: 'task-progress';
      readonly task: number;
      readonly label: string;
      readonly fraction: number | null;
    }
  | { readonly type: 'task-ended'; readonly task: number }
  | { readonly type: 'command'; readonly command: Command }
  | { readonly type: 'open-project'; readonly projectId: number };

/** What a host gives the renderer. Values cross it by structured clone. */
export interface Bridge {
  request<Name extends RequestName>(name: Name, input: RequestOf<Name>): Promise<Outcome<ReplyOf<Name>>>;
  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: AppEvent) => void): () => void;
}
