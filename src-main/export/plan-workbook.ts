import { summaryOf, type Figure } from './plan-summary.ts';
import { deadheadsTable, hotelsTable, legsTable, pairingsTable, uncoveredTable } from './plan-tables.ts';
import type { PlanView } from './plan-view.ts';
import { byFlightTable, byPersonTable, hoursTable, openSeatsTable, rosterFigures } from './roster-tables.ts';
import { rosterViewOf } from './roster-view.ts';
import { tableOf } from './table.ts';
import { toXlsx } from './xlsx.ts';

/** A workbook has all its sheets, even where one is empty, so that a user's references to them hold. */
export function planWorkbook(view: PlanView): Promise<Uint8Array> {
  const rostered = view.plan.roster && rosterViewOf(view);
  const figures: Figure[] = [
    ['Plan', view.title],
    ...summaryOf(view),
    ...(rostered ? rosterFigures(rostered) : []),
    ...view.plan.notes.map((note): Figure => ['Note', note]),
  ];
  const summary = tableOf(figures, [
    ['Figure', ([label]) => label],
    ['Value', ([, value]) => value, 'money'],
  ]);
  return toXlsx([
    { name: 'Summary', ...summary, rowKinds: figures.map(([, , kind = 'plain']) => kind) },
    ...(rostered
      ? [
          { name: 'By person', ...byPersonTable(rostered) },
          { name: 'By flight', ...byFlightTable(rostered) },
          { name: 'Hours', ...hoursTable(rostered) },
          { name: 'Open seats', ...openSeatsTable(rostered) },
        ]
      : []),
    { name: 'Pairings', ...pairingsTable(view) },
    { name: 'Legs', ...legsTable(view) },
    { name: 'Hotel nights', ...hotelsTable(view) },
    { name: 'Deadheads', ...deadheadsTable(view) },
    { name: 'Uncovered', ...uncoveredTable(view) },
  ]);
}
