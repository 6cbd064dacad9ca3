// The project and scenario that a command's files and flags describe.
import { InputError } from '../../src-shared/failure.ts';
import { buildModel, findColumn, pairingAt } from '../../src-shared/model/model.ts';
import type { Pairing } from '../../src-shared/plan/plan.ts';
import type { ProjectData } from '../../src-shared/project.ts';
import {
  DEFAULT_SETTINGS,
  type AllIntegerSettings,
  type Method,
  type ScenarioSettings,
} from '../../src-shared/scenario.ts';
import { baseAt, basesInUse } from '../../src-shared/schedule/bases.ts';
import { EMPTY_SCHEDULE, type Base } from '../../src-shared/schedule/schedule.ts';
import type { Imported } from '../import/input-file.ts';
import { tell } from './terminal.ts';

export interface ScenarioOptions extends Partial<AllIntegerSettings> {
  readonly rules?: string;
  readonly bases?: readonly string[];
  readonly baseShare?: readonly Base[];
  readonly cover?: boolean;
  readonly method?: Method;
  readonly timeLimit?: number;
  readonly workLimit?: number;
  readonly seed?: number;
  readonly lock?: readonly string[];
  readonly ban?: readonly string[];
}

export function projectOf({ model, flightIds, schedule, crew }: Imported): ProjectData {
  return {
    model: model ?? buildModel([], flightIds),
    schedule: schedule ?? EMPTY_SCHEDULE,
    crew: crew ?? [],
  };
}

/** The settings for solving a given model. */
export function modelSettings(imported: Imported, options: ScenarioOptions): ScenarioSettings {
  const { form, transformation } = DEFAULT_SETTINGS.allInteger;
  return {
    ...DEFAULT_SETTINGS,
    method: options.method ?? DEFAULT_SETTINGS.method,
    allInteger: { form: options.form ?? form, transformation: options.transformation ?? transformation },
    cover: options.cover ?? imported.cover,
    timeLimit: options.timeLimit ?? null,
    workLimit: options.workLimit ?? null,
    seed: options.seed ?? DEFAULT_SETTINGS.seed,
    locked: named(imported, options.lock),
    banned: named(imported, options.ban),
  };
}

/** The settings for work on a schedule, which adds rules and bases. */
export async function scheduleSettings(
  imported: Imported,
  options: ScenarioOptions,
): Promise<ScenarioSettings> {
  if (imported.schedule === null)
    throw new InputError('These files hold no schedule: flights with stations and times.');
  const { readRules } = await import('./rule-book.ts');
  const rules = await readRules(options.rules ?? 'default');
  if (options.rules === undefined) tell('note: Using the default rules; choose others with --rules.');

  const listed = imported.bases ?? [];
  const asked = [...new Set(options.bases)].map(
    (station) => listed.find((base) => base.station === station) ?? baseAt(station),
  );
  const given = asked.length > 0 ? asked : listed;
  const bases = basesInUse(imported.schedule, given, imported.crew ?? []);
  if (given.length === 0)
    tell(
      `note: Using the bases ${bases.map(({ station }) => station).join(', ')}; choose others with --bases.`,
    );
  return { ...modelSettings(imported, options), rules, bases: withShares(bases, options.baseShare ?? []) };
}

function withShares(bases: readonly Base[], shares: readonly Base[]): Base[] {
  const stray = shares.find(({ station }) => !bases.some((base) => base.station === station));
  if (stray) throw new InputError(`--base-share names ${stray.station}, which is not a base.`);
  return bases.map((base) => shares.findLast(({ station }) => station === base.station) ?? base);
}

/** Pairings by id: those of the model, or of the plan among the files. */
function named({ model, plan }: Imported, ids: readonly string[] = []): Pairing[] {
  return ids.map((id) => {
    const column = model === null ? -1 : findColumn(model, id);
    const pairing = model && column >= 0 ? pairingAt(model, column) : plan?.find((each) => each.id === id);
    if (pairing === undefined) throw new InputError(`The files hold no pairing ${id} to lock or ban.`);
    return pairing;
  });
}
