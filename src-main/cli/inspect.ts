import { describeNotice } from '../../src-shared/failure.ts';
import { pairingAt } from '../../src-shared/model/model.ts';
import { clockText, dateText, DAY, isoTime } from '../../src-shared/schedule/clock.ts';
import type { CrewMember } from '../../src-shared/crew/crew.ts';
import type { Imported } from '../import/input-file.ts';
import { samplesOf } from '../import/samples.ts';
import { EXIT } from './exit.ts';
import type { ImportOptions } from './import-options.ts';
import { stdout } from './outlet.ts';
import { readInputs } from './read-files.ts';
import { print } from './terminal.ts';

export async function inspect(
  names: readonly string[],
  options: ImportOptions & { json?: boolean },
): Promise<number> {
  const imported = await readInputs(names, options);
  if (options.json) stdout.write(`${JSON.stringify(documentOf(imported))}\n`);
  else printSamples(imported);
  return EXIT.ok;
}

function legsOf({ timetable, schedule, model, flightIds }: Imported): readonly object[] {
  if (timetable !== null) return timetable;
  const legs = new Map(schedule?.legs.map((leg) => [leg.id, leg]));
  return (model?.rowIds ?? flightIds).map((id) => {
    const leg = legs.get(id);
    if (leg === undefined) return { id, flight: id, from: null, to: null, departure: null, arrival: null };
    return {
      ...leg,
      departure: isoTime(leg.departure),
      arrival: isoTime(leg.arrival),
      minutes: leg.arrival - leg.departure,
    };
  });
}

/** A person's days and times are on the clock of their base, and so have no zone. */
function memberOf(member: CrewMember): object {
  const day = (number: number | null): string | null => (number === null ? null : dateText(number * DAY));
  const time = (minute: number): string => `${dateText(minute)}T${clockText(minute)}`;
  return {
    ...member,
    firstDay: day(member.firstDay),
    lastDay: day(member.lastDay),
    activities: member.activities.map((activity) => ({
      ...activity,
      from: time(activity.from),
      to: time(activity.to),
    })),
    requestedOff: member.requestedOff.map(day),
  };
}

function documentOf(imported: Imported): object {
  const { model, plan, crew, bases, schedule, warnings, decisions } = imported;
  return {
    legs: legsOf(imported),
    pairings:
      model === null ? (plan ?? []) : Array.from(model.matrix.costs, (_, column) => pairingAt(model, column)),
    crew: crew?.map(memberOf) ?? [],
    bases: bases ?? [],
    stations: schedule?.stations ?? [],
    warnings: warnings.map(describeNotice),
    decisions: decisions.map(describeNotice),
  };
}

function printSamples(imported: Imported): void {
  const samples = samplesOf(imported, 5);
  print(
    samples.map(({ title, count }) => `${count} ${title.toLowerCase()}`).join(', ') +
      (imported.cover ? ', covering' : ''),
  );
  for (const { headers, rows, count } of samples) {
    const table = [headers, ...rows];
    const widths = headers.map((_, column) => Math.max(...table.map((row) => row[column].length)));
    print('');
    for (const row of table)
      print(
        row
          .map((cell, column) => cell.padEnd(widths[column]))
          .join('  ')
          .trimEnd(),
      );
    if (count > rows.length) print(`… and ${count - rows.length} more`);
  }
}
