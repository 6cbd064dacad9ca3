// bytes → sources → the reader of each kind → one schedule, model, list of bases, crew list and plan.
import { InputError, type Notice } from '../../src-shared/failure.ts';
import type { ImportChoices } from '../../src-shared/import/choices.ts';
import type { Preview, Remark } from '../../src-shared/import/preview.ts';
import { buildModel } from '../../src-shared/model/model.ts';
import { dateText, DAY, dayOf, toLocal } from '../../src-shared/schedule/clock.ts';
import type { Schedule } from '../../src-shared/schedule/schedule.ts';
import { assemble } from './assemble.ts';
import { groupBy } from './group-by.ts';
import type { Imported, InputFile, Progress } from './input-file.ts';
import type { Content } from './kinds/content.ts';
import { joinBases, joinCrew } from './people.ts';
import { resolvePlan } from './plan/resolve-plan.ts';
import { readSource, type Parts } from './read-source.ts';
import { quote, Report } from './report.ts';
import { findAirports } from './schedule/airports.ts';
import { buildSchedule, stationsOf, type Built } from './schedule/build.ts';
import type { Period } from './schedule/flight-row.ts';
import { openFiles, type Opened, type Recall } from './sources.ts';
import { readZone, stationCode } from './values/codes.ts';
import { DateEvidence } from './values/date-order.ts';
import { readWholeModel } from './whole-model.ts';

/** What an import knows apart from its files. */
export interface Setting {
  /** The project's schedule, to which a plan, bases and crew refer if the files bring none. */
  readonly schedule?: Schedule;
  /** Whether the project has candidate pairings. */
  readonly hasPairings?: boolean;
  readonly recall?: Recall;
  /** Days since 1970. */
  readonly today?: number;
}

export interface Reading extends Omit<Preview, 'samples' | 'revision' | 'replaces'> {
  /** Null while there are errors or questions. */
  readonly imported: Imported | null;
  /** What could be read even so. */
  readonly partial: Imported | null;
  readonly errorCount: number;
  /** The whole header of each source that is a table. */
  readonly headers: ReadonlyMap<string, readonly string[]>;
}

export async function readAll(
  files: readonly InputFile[],
  choices: ImportChoices,
  progress: Progress,
  setting: Setting,
): Promise<Reading> {
  const whole = new Report(null, choices);
  const sources = openFiles(files, choices, setting.recall ?? (() => null), progress);
  const used = sources.filter(({ kind }) => kind !== 'skip');
  if (used.length === 0) whole.error(null, 'Every file is left out, so there is nothing to import.');

  const evidence = sources.map(() => new DateEvidence());
  const read = sources.map((source, at) => {
    progress(`Reading ${source.name}`, 0.3 + (0.1 * at) / sources.length);
    return readSource(source, evidence[at]);
  });
  const parts = read.map(({ finish }, at) => {
    progress(`Reading ${sources[at].name}`, 0.4 + (0.2 * at) / sources.length);
    // A crew list and a schedule seldom come from one system, so neither speaks for the other's dates.
    const alike = evidence.filter((_, other) => sources[other].kind === sources[at].kind);
    return finish(evidence[at].settle(sources[at].report, alike));
  });
  const reports = [whole, ...sources.map(({ report }) => report)];
  const isOpen = reports.some(({ questions }) => questions.length > 0);

  const hasLegs = used.some(({ kind }) => kind === 'schedule') || Boolean(setting.schedule?.legs.length);
  for (const { kind, content, report } of hasLegs ? [] : used) {
    if (kind !== 'plan' || typeof content === 'string' || content === null || content.meanings.has('cost'))
      continue;
    report.error(
      content.header.line,
      'No column holds the pairings\' costs: name it "cost". If this is an existing plan, import it with its schedule.',
    );
  }

  progress('Working out the times', 0.6);
  const built = await buildFrom(parts, isOpen, whole, setting);
  progress('Checking', 0.9);
  const model = await readModel(used);
  const partial = model ?? whole.attempt(() => join(parts, built, whole, setting));

  const questions = once(reports.flatMap((report) => report.questions));
  const decisions = once(reports.flatMap((report) => report.decisions));
  const warnings = reports.flatMap((report) => report.notices('warning'));
  const errorCount = reports.reduce((sum, report) => sum + report.errorCount, 0);
  return {
    imported:
      partial && errorCount + questions.length === 0
        ? { ...partial, warnings: [...partial.warnings, ...warnings], decisions }
        : null,
    partial,
    sources: read.map(({ view }) => view),
    headers: new Map(
      sources.flatMap(({ name, content }) =>
        typeof content === 'object' && content ? [[name, content.header.cells]] : [],
      ),
    ),
    decisions,
    questions,
    topics: [...new Set(reports.flatMap(({ topics }) => [...topics]))],
    errors: reports.flatMap((report): Notice[] => report.notices('error')),
    errorCount,
    warnings,
    hasBadRows: reports.some((report) => report.hasBadRows),
    stations: built?.stations ?? [],
    period: built?.period ? [dateText(built.period[0] * DAY), dateText(built.period[1] * DAY)] : null,
  };
}

/** Thirty-one day files need not each say the same. */
const once = (remarks: readonly Remark[]): Remark[] =>
  Array.from(groupBy(remarks, ({ message }) => message).values(), ([first]) => first);

async function readModel(used: readonly Opened[]): Promise<Imported | null> {
  for (const { kind, name, content, report } of used) {
    if (kind !== 'model' || typeof content !== 'string') continue;
    try {
      if (used.length === 1) return await readWholeModel({ name, bytes: new TextEncoder().encode(content) });
      report.error(null, 'An OR-Library or MPS file is a whole model. Import it on its own.');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { line, message } of error.notices) report.error(line, message);
    }
  }
  return null;
}

function periodOf({ legs, stations }: Schedule): Period | null {
  const zones = new Map(stations.map(({ code, zone }) => [code, zone]));
  const days = legs.map((leg) => dayOf(toLocal(zones.get(leg.from) ?? 'UTC', leg.departure)));
  return days.length === 0
    ? null
    : [days.reduce((a, b) => Math.min(a, b)), days.reduce((a, b) => Math.max(a, b))];
}

async function buildFrom(
  parts: readonly Parts[],
  isOpen: boolean,
  report: Report,
  setting: Setting,
): Promise<Built | null> {
  const rows = parts.flatMap((part) => part.rows ?? []);
  // Dates in an order that is only a guess would give errors that are not there.
  if (rows.length === 0 || isOpen) return null;
  const zones = new Map<string, string>();
  for (const { station, zone } of parts.flatMap((part) => part.stations ?? []))
    if (zone !== null) zones.set(station, zone);
  for (const [station, text] of report.choices.zones ?? []) {
    const zone = readZone(text);
    if (zone === null)
      report.error(
        null,
        `${quote(text)}, given for ${station}, is not a time zone such as Europe/Oslo or +02:00.`,
      );
    else zones.set(stationCode(station), zone);
  }
  const airports = report.choices.times === 'one-clock' ? new Map() : await findAirports(stationsOf(rows));
  const today = setting.today ?? dayOf(Date.now() / 60_000);
  const period = setting.schedule ? periodOf(setting.schedule) : null;
  return report.attempt(() => buildSchedule(rows, { airports, zones, period, today, report }));
}

function join(parts: readonly Parts[], built: Built | null, whole: Report, setting: Setting): Imported {
  const contents: Content[] = parts.flatMap((part) => part.contents ?? []);
  const hasRows = parts.some((part) => part.rows !== undefined);
  // Candidate pairings name the rows of an undated timetable, and not its legs of some week.
  const isList =
    contents.some(({ kind }) => kind === 'pairings') && built !== null && built.timetable !== null;
  const schedule = isList ? null : (built?.schedule ?? null);
  const flights = isList ? built.timetable : schedule?.legs;
  if (flights && contents.length > 0)
    contents.unshift({ kind: 'flights', flights: flights.map(({ id }) => ({ id, report: whole, line: 0 })) });
  const assembled = assemble(contents);
  if (schedule?.legs.length === 0 && whole.choices.skipBadRows) whole.error(null, 'No leg could be read.');

  const known = hasRows ? schedule : setting.schedule?.legs.length ? setting.schedule : null;
  const has = (part: keyof Parts): boolean => parts.some((each) => each[part] !== undefined);
  const plan = has('plan')
    ? resolvePlan(
        parts.flatMap((part) => part.plan ?? []),
        known,
      )
    : null;
  // With nothing else to stand on, a plan that states its costs is a model of its own pairings.
  const standsAlone =
    plan?.some(({ cost }) => cost !== 0) && known === null && !hasRows && !setting.hasPairings;
  return {
    model:
      assembled.model ??
      (plan && standsAlone
        ? buildModel(plan, [
            ...new Set([...assembled.flightIds, ...plan.flatMap(({ legs }) => legs.map(({ id }) => id))]),
          ])
        : null),
    flightIds: contents.length > 0 ? assembled.flightIds : (schedule?.legs.map(({ id }) => id) ?? []),
    cover: false,
    schedule,
    timetable: built?.timetable ?? null,
    bases: joinBases(
      parts.flatMap((part) => part.stations ?? []),
      known,
    ),
    crew: has('crew')
      ? joinCrew(
          parts.flatMap((part) => part.crew ?? []),
          known,
        )
      : null,
    plan,
    warnings: [],
    decisions: [],
  };
}
