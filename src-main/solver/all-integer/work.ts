/** What both forms of the method are given, and how they count their work. */
import type { Work } from '../../../src-shared/tableau/comparison.ts';
import { type Rules, type Step, step } from './search.ts';
import type { StandardForm } from './standard-form.ts';
import { startingTableau, type Tableau } from './tableau.ts';

/** Costs and bounds are in the model's units. */
export interface Effort {
  readonly procedureD: boolean;
  /** The most bytes that a tableau may take. */
  readonly memoryLimit: number;
  readonly work: Work;
  shouldStop(): boolean;
  progress(phase: string, bound: bigint): void;
  improved(columns: readonly number[]): void;
}

export interface Ending {
  readonly cause: 'proved' | 'stopped' | 'memory';
  /** The best plan. Null with a proof means that there is none. */
  readonly columns: readonly number[] | null;
  readonly bound: bigint;
}

export const noWork = (): Work => ({
  pivots: 0,
  cuts: 0,
  columnsDropped: 0,
  entriesUpdated: 0,
  peakEntries: 0,
  finalEntries: 0,
  tableaux: 0,
  branchings: 0,
});

function measure({ rows, nonbasic }: Tableau, work: Work): void {
  work.finalEntries = rows.length * nonbasic.length;
  work.peakEntries = Math.max(work.peakEntries, work.finalEntries);
}

export function countedTableau(form: StandardForm, work: Work): Tableau {
  const tableau = startingTableau(form);
  work.tableaux++;
  measure(tableau, work);
  return tableau;
}

export function countedStep(tableau: Tableau, rules: Rules, work: Work): Step {
  const made = step(tableau, rules);
  if (made.kind !== 'pivot') return made;
  work.pivots++;
  if (made.cut !== null) work.cuts++;
  if (made.dropped) work.columnsDropped++;
  work.entriesUpdated += made.entriesUpdated;
  measure(tableau, work);
  return made;
}
