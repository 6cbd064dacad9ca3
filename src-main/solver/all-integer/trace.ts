/** Records the textbook form on a small model: every tableau, and a sentence on what was done with it. */
import { InputError } from '../../../src-shared/failure.ts';
import { columnId, type Model } from '../../../src-shared/model/model.ts';
import type { Transformation } from '../../../src-shared/tableau/comparison.ts';
import {
  type Trace,
  TRACE_LIMITS,
  type TracePivot,
  traceRefusal,
  type TraceStep,
} from '../../../src-shared/tableau/trace.ts';
import type { SolveControl } from '../model-solver.ts';
import { greatestCommonDivisor, type Unit, unscale } from './costs.ts';
import type { Fraction } from './cut.ts';
import type { Integer } from './integer.ts';
import { PAPER_RULES, type Pivot, type Step, step } from './search.ts';
import { type StandardForm, standardForm } from './standard-form.ts';
import {
  chosenColumns,
  CUT_SLACK,
  OBJECTIVE,
  startingTableau,
  type Tableau,
  tableauBound,
} from './tableau.ts';
import { wholeModel } from './whole-model.ts';

export interface TraceJob {
  readonly model: Model;
  readonly cover: boolean;
  readonly transformation: Transformation;
  readonly mostPivots: number;
}

/** The paper's names: x1 to xn for the pairings, and the surpluses after them. */
interface Naming {
  readonly name: (variable: number) => string;
  /** Where a variable stands when a tableau is shown. */
  readonly rank: (variable: number) => number;
}

export function traceModel(job: TraceJob, control: Pick<SolveControl, 'shouldStop'>): Trace {
  const { model, cover, transformation, mostPivots } = job;
  const refusal = traceRefusal(model);
  if (refusal !== null) throw new InputError(refusal);
  const whole = wholeModel(model.matrix, cover);
  const form = standardForm(whole);
  const tableau = startingTableau(form);
  const naming = namingOf(form, whole.costs.length);
  const rules = { ...PAPER_RULES, procedureD: transformation === 'iwamura' };
  const meanings: Record<string, string> = { w0: 'objective' };
  for (const [row, original] of form.originalRows.entries())
    meanings[naming.name(row)] = `surplus of flight ${model.rowIds[original]}`;
  for (const [at, { original }] of form.columns.entries())
    meanings[naming.name(form.rowCount + at)] = `pairing ${columnId(model, original)}`;

  // By column. The tableau itself does not tell one cut's slack from another's.
  const names = tableau.nonbasic.map(naming.name);
  const steps: TraceStep[] = [];
  for (let cuts = 0, entries = 0; ;) {
    const order = shownOrder(tableau, naming, names);
    const shown = show(tableau, naming, names, order);
    const bound = unscale(tableauBound(form, tableau), whole.unit);
    const made = step(tableau, rules);
    entries += order.length * shown.rows.length;
    const isCutShort =
      steps.length >= mostPivots || entries > TRACE_LIMITS.allEntries || control.shouldStop();
    if (made.kind !== 'pivot' || isCutShort) {
      const chosen = made.kind === 'optimal' ? chosenColumns(form, tableau) : [];
      const pairings = chosen.map((column) => columnId(model, column));
      steps.push({ ...shown, pivot: null, sentence: lastSentence(made, shown, bound, pairings) });
      return {
        transformation,
        cover,
        status: made.kind === 'pivot' ? 'unfinished' : made.kind,
        cost: made.kind === 'optimal' ? bound : null,
        bound: made.kind === 'infeasible' ? null : bound,
        pairings,
        preface: preface(model, form, whole.unit, tableau.penalty),
        meanings,
        steps,
      };
    }
    const leaving = made.cut === null ? naming.name(made.source) : `s${++cuts}`;
    meanings[leaving] ??= `slack of cut ${cuts}`;
    const pivot: TracePivot = {
      source: naming.name(made.source),
      entering: names[made.column],
      leaving,
      hBar: lowestTerms(made.scale),
      cut: cutRow(made, order),
      dropped: made.dropped,
    };
    steps.push({ ...shown, pivot, sentence: pivotSentence(pivot, made, shown) });
    names[made.column] = made.dropped ? names[names.length - 1] : leaving;
    if (made.dropped) names.pop();
  }
}

function namingOf({ rowCount, originalRows, columns }: StandardForm, pairingCount: number): Naming {
  const rank = (variable: number): number => {
    if (variable === OBJECTIVE) return 0;
    if (variable === CUT_SLACK) return variable;
    return (
      1 +
      (variable < rowCount ? pairingCount + originalRows[variable] : columns[variable - rowCount].original)
    );
  };
  return { rank, name: (variable) => (variable === OBJECTIVE ? 'w0' : `x${rank(variable)}`) };
}

/** The values, the variables by number, and then the slacks of cuts, oldest first. */
function shownOrder({ nonbasic }: Tableau, { rank }: Naming, names: readonly string[]): number[] {
  const number = (column: number): number => Number(names[column].slice(1));
  return [...nonbasic.keys()].sort((a, b) => rank(nonbasic[a]) - rank(nonbasic[b]) || number(a) - number(b));
}

type Shown = Pick<TraceStep, 'columns' | 'rows'>;

function show(
  { rows }: Tableau,
  { name }: Naming,
  names: readonly string[],
  order: readonly number[],
): Shown {
  return {
    columns: order.slice(1).map((column) => names[column]),
    rows: rows.map(({ variable, entries }) => ({
      name: name(variable),
      entries: order.map((column) => String(entries[column])),
    })),
  };
}

function lowestTerms({ numerator, denominator }: Fraction): string {
  const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
  const common = greatestCommonDivisor(top, bottom);
  return bottom === common ? String(top / common) : `${top / common}/${bottom / common}`;
}

function cutRow({ cut, column }: Pivot, order: readonly number[]): string[] | null {
  if (cut === null) return null;
  const entries = new Map(cut.columns.map((at, place) => [at, cut.entries[place]])).set(column, -1);
  return order.map((at) => String(entries.get(at) ?? 0));
}

function preface(model: Model, { taken, offset }: StandardForm, unit: Unit, penalty: Integer | null): string {
  const sentences = [
    penalty === null
      ? 'A flight may be covered more than once, so a surplus costs nothing.'
      : `Each surplus costs M = ${penalty}, more than any plan.`,
  ];
  if (unscale(1n, unit) !== 1) {
    const over = unit.denominator === null ? '' : `/${unit.denominator}`;
    sentences.push(`Costs are counted in units of ${unscale(1n, { ...unit, denominator: null })}${over}.`);
  }
  if (taken.length > 0) {
    const ids = taken.map((column) => columnId(model, column)).join(', ');
    sentences.push(`These pairings add no cost and are taken outright: ${ids}.`);
  }
  if (offset !== 0n)
    sentences.push(`Negative costs are worked out of the tableau, so a plan costs ${-offset} less than −w0.`);
  return sentences.join(' ');
}

function pivotSentence(
  { source, entering, leaving, hBar, cut, dropped }: TracePivot,
  made: Pivot,
  shown: Shown,
): string {
  const value = shown.rows.find(({ name }) => name === source)?.entries[0].replace('-', '−');
  return [
    `${source} = ${value} is the topmost negative value, so its row is the source.`,
    `Of the columns that are negative there, that of ${entering} is lexicographically least.`,
    cut === null
      ? `h̄ = 1, so no cut is needed: ${entering} enters and ${leaving} leaves.`
      : `h̄ = ${hBar}, so the row is multiplied by h̄ and rounded down to give the cut ${leaving}, whose pivot is −1: ${entering} enters and ${leaving} leaves.`,
    ...(made.entering === CUT_SLACK
      ? [`${entering} is the slack of an earlier cut, so it gets no row.`]
      : []),
    ...(dropped ? [`${leaving} is a surplus, so Procedure d drops its column for good.`] : []),
  ].join(' ');
}

function lastSentence(made: Step, { rows }: Shown, bound: number, pairings: readonly string[]): string {
  if (made.kind === 'pivot')
    return `The trace ends here, but the method has not finished. No plan costs less than ${bound}.`;
  if (made.kind === 'optimal') {
    const plan = pairings.length === 0 ? 'no pairings' : pairings.join(', ');
    return `No variable is negative, so the tableau is optimal. The plan is ${plan}, at a cost of ${bound}.`;
  }
  if (made.proof === 'objective')
    return 'w0 has fallen to −M or below, which proves that no exact partition exists.';
  const source = rows.slice(1).find(({ entries }) => entries[0].startsWith('-'))?.name;
  return `${source} is negative and its row has no negative entry, so nothing can raise it. No plan exists.`;
}
