import { z } from 'zod';
import { crewMemberSchema } from '../crew/crew-schema.ts';
import type { Edit } from '../edit.ts';
import type { ProjectData } from '../project.ts';
import type { Run } from '../run.ts';
import type { Scenario } from '../scenario.ts';
import { key, legSchema, pairingSchema, stationSchema, text, title } from './schemas.ts';
import { settingsSchema } from './settings-schema.ts';

export interface ProjectSummary {
  readonly id: number;
  readonly name: string;
  /** Milliseconds since 1970. */
  readonly openedAt: number;
  readonly flights: number;
  readonly pairings: number;
}

export interface OpenProject {
  readonly id: number;
  readonly name: string;
  /** Rises with each change to `data`. */
  readonly revision: number;
  readonly data: ProjectData;
  /** Never empty. */
  readonly scenarios: readonly Scenario[];
  /** Newest first. */
  readonly runs: readonly Run[];
}

export interface Deleted {
  readonly kind: 'project' | 'scenario' | 'run';
  readonly id: number;
  readonly name: string;
  readonly deletedAt: number;
}

/** An earlier state of a project's data, kept before each import or deletion. */
export interface Checkpoint {
  readonly revision: number;
  /** What was about to happen, such as "Delete 3 flights". */
  readonly before: string;
  readonly createdAt: number;
}

const replaces = text.nullable();
const editSchema: z.ZodType<Edit> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('put-pairing'), pairing: pairingSchema, replaces }),
  z.object({ kind: z.literal('delete-pairings'), ids: z.array(text).min(1) }),
  z.object({ kind: z.literal('put-flight'), id: text, replaces }),
  z.object({ kind: z.literal('delete-flights'), ids: z.array(text).min(1) }),
  z.object({ kind: z.literal('put-leg'), leg: legSchema, replaces }),
  z.object({ kind: z.literal('put-station'), station: stationSchema }),
  z.object({ kind: z.literal('put-crew'), member: crewMemberSchema, replaces }),
  z.object({ kind: z.literal('delete-crew'), ids: z.array(text).min(1) }),
]);
const revision = z.int().min(0);
const deletable = z.object({ kind: z.enum(['project', 'scenario', 'run']), id: key });

export const projectRequests = {
  'project.list': z.object({}),
  'project.create': z.object({ name: title }),
  'project.open': z.object({ projectId: key }),
  'project.rename': z.object({ projectId: key, name: title }),
  /** `revision` is the one that the edit was made on; the edit is refused if the project has moved on. */
  'project.edit': z.object({ projectId: key, revision, edit: editSchema }),
  'project.checkpoints': z.object({ projectId: key }),
  'project.revert': z.object({ projectId: key, revision }),
  'scenario.create': z.object({ projectId: key, name: title, settings: settingsSchema }),
  'scenario.update': z.object({ scenarioId: key, name: title, settings: settingsSchema }),
  'bin.put': deletable,
  'bin.restore': deletable,
  /** Deleted projects, and the deleted scenarios and runs of the given project. */
  'bin.list': z.object({ projectId: key.nullable() }),
  'preference.list': z.object({}),
  'preference.set': z.object({ name: text, value: z.string().max(100_000) }),
};

export interface ProjectReplies {
  /** Most recently opened first. */
  'project.list': ProjectSummary[];
  'project.create': { projectId: number };
  'project.open': OpenProject;
  'project.rename': null;
  'project.edit': { revision: number };
  /** Newest first. */
  'project.checkpoints': Checkpoint[];
  'project.revert': null;
  'scenario.create': Scenario;
  'scenario.update': Scenario;
  'bin.put': null;
  'bin.restore': null;
  'bin.list': Deleted[];
  'preference.list': Map<string, string>;
  'preference.set': null;
}
