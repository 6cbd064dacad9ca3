// What the all-integer method did on one model, under each of its two transformations.
import type { AllIntegerSettings } from '../scenario.ts';

export type Transformation = AllIntegerSettings['transformation'];

export const TRANSFORMATION_NAMES: Record<Transformation, string> = {
  iwamura: 'Iwamura',
  'salkin-koncal': 'Salkin–Koncal',
};

/** Sums over every tableau of a run. A size is rows × columns, with the objective and the values. */
export interface Work {
  pivots: number;
  cuts: number;
  columnsDropped: number;
  entriesUpdated: number;
  peakEntries: number;
  /** The size of the last tableau. */
  finalEntries: number;
  /** The textbook form has one tableau and no branching. */
  tableaux: number;
  branchings: number;
}

export interface Attempt extends Readonly<Work> {
  readonly transformation: Transformation;
  readonly status: 'optimal' | 'infeasible' | 'unfinished';
  readonly cost: number | null;
  readonly bound: number | null;
  readonly seconds: number;
}

export interface Comparison {
  readonly form: AllIntegerSettings['form'];
  readonly cover: boolean;
  /** Iwamura's, then Salkin and Koncal's. */
  readonly attempts: readonly [Attempt, Attempt];
}

export const DEFAULT_COMPARISON_SECONDS = 10;

export interface ComparisonRow {
  readonly label: string;
  readonly cells: readonly string[];
  /** Iwamura's figure against the other, such as "−12%". Empty where that would mean nothing. */
  readonly change: string;
}

const figure = (value: number | null, digits = 0): string =>
  value?.toLocaleString('en', { maximumFractionDigits: digits }) ?? '–';

const isFinished = ({ attempts }: Comparison): boolean =>
  attempts.every(({ status }) => status !== 'unfinished');

function changeOf(ours: number, theirs: number): string {
  if (ours === theirs) return 'same';
  if (theirs === 0) return '';
  return `${ours < theirs ? '−' : '+'}${figure(Math.abs(ours / theirs - 1) * 100, 1)}%`;
}

/** The table that the screen and the command line both show. */
export function comparisonRows(comparison: Comparison): ComparisonRow[] {
  const { attempts, form } = comparison;
  const plain = (label: string, cell: (attempt: Attempt) => string): ComparisonRow => ({
    label,
    cells: attempts.map(cell),
    change: '',
  });
  const counted = (label: string, key: keyof Work): ComparisonRow => ({
    ...plain(label, (attempt) => figure(attempt[key])),
    change: isFinished(comparison) ? changeOf(attempts[0][key], attempts[1][key]) : '',
  });
  return [
    plain('Outcome', ({ status }) => (status === 'unfinished' ? 'not finished' : `proved ${status}`)),
    plain('Cost', ({ cost }) => figure(cost, 6)),
    plain('Bound', ({ bound }) => figure(bound, 6)),
    counted('Pivots', 'pivots'),
    counted('Cuts', 'cuts'),
    plain('Columns dropped', ({ columnsDropped }) => figure(columnsDropped)),
    counted('Entries updated', 'entriesUpdated'),
    counted('Peak tableau entries', 'peakEntries'),
    counted('Final tableau entries', 'finalEntries'),
    ...(form === 'robust' ? [counted('Tableaux', 'tableaux'), counted('Branchings', 'branchings')] : []),
    plain('Time', ({ seconds }) => `${figure(seconds * 1000, 1)} ms`),
  ];
}

export function comparisonVerdict(comparison: Comparison): string {
  if (comparison.cover)
    return 'In a covering model a surplus may stay, so no column is dropped and the two take the same path.';
  if (!isFinished(comparison)) {
    const advice = comparison.form === 'textbook' ? ' The robust form is made for models that stall.' : '';
    return `Not both runs finished, so their counts are of different amounts of progress.${advice}`;
  }
  const [ours, theirs] = comparison.attempts.map(({ entriesUpdated }) => entriesUpdated);
  if (ours === theirs) return 'Procedure d made no difference to the entries updated on this model.';
  const share = figure(Math.abs(ours / theirs - 1) * 100, 1);
  return `With Procedure d the method updated ${share}% ${ours < theirs ? 'fewer' : 'more'} entries on this model.`;
}
