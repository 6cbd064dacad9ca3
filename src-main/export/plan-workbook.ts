import { summaryOf, type Figure } from './plan-summary.ts';
import { deadheadsTable, hotelsTable, legsTable, pairingsTable, uncoveredTable } from './plan-tables.ts';
import type { PlanView } from './plan-view.ts';
import { tableOf } from './table.ts';
import { toXlsx } from './xlsx.ts';

/** Every workbook has the same sheets, even where one is empty, so that a user's references to them hold. */
export function planWorkbook(view: PlanView): Promise<Uint8Array> {
  const figures: Figure[] = [
    ['Plan', view.title],
    ...summaryOf(view),
    ...view.plan.notes.map((note): Figure => ['Note', note]),
  ];
  const summary = tableOf(figures, [
    ['Figure', ([label]) => label],
    ['Value', ([, value]) => value, 'money'],
  ]);
  return toXlsx([
    { name: 'Summary', ...summary, rowKinds: figures.map(([, , kind = 'plain']) => kind) },
    { name: 'Pairings', ...pairingsTable(view) },
    { name: 'Legs', ...legsTable(view) },
    { name: 'Hotel nights', ...hotelsTable(view) },
    { name: 'Deadheads', ...deadheadsTable(view) },
    { name: 'Uncovered', ...uncoveredTable(view) },
  ]);
}
