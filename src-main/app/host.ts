import type { AppEvent, Outcome } from '../../src-shared/api.ts';
import type { OutputFile, SavedFile } from '../../src-shared/api/export.ts';
import type { LaunchSolver } from '../solver/protocol.ts';

/** What the app needs from Electron or the loopback server. */
export interface Host {
  /** Holds the database. Made if it is missing. */
  readonly dataFolder: string;
  /** Starts the solver child in a process of its own. */
  readonly launchSolver: LaunchSolver;
  saveFile(file: OutputFile): Promise<SavedFile>;
}

/** What the app offers its host. */
export interface App {
  /** Validates and answers a request from the renderer. Never rejects. */
  handle(name: unknown, input: unknown): Promise<Outcome<unknown>>;
  subscribe(listener: (event: AppEvent) => void): () => void;
  /** Whether a run is going or queued. */
  isSolving(): boolean;
  /** Ends any run, keeping its best plan, and closes the database. */
  close(): Promise<void>;
}
