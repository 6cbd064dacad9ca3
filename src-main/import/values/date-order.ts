// Day first or month first: decided over a whole file, or failing that over the files that came with it.
import type { DateOrder } from '../../../src-shared/import/choices.ts';
import { dateText, DAY } from '../../../src-shared/schedule/clock.ts';
import { quote, type Report } from '../report.ts';
import type { Cell } from '../table/numbers.ts';
import { dayNumber, type Moment, type OpenDate } from './moment.ts';

const WORDS = { dmy: 'day first', mdy: 'month first', ymd: 'year first' } as const;

export function dayIn(order: DateOrder, date: Moment['date']): number | null {
  if (date === null || typeof date === 'number') return date;
  const [first, second, third] = date.parts;
  if (order === 'ymd') return date.hasShortYear ? dayNumber(first, second, third) : null;
  return order === 'dmy' ? dayNumber(third, second, first) : dayNumber(third, first, second);
}

/** What the dates of one file say about their order. */
export class DateEvidence {
  readonly #counts = { dmy: 0, mdy: 0 };
  readonly #proofs: Partial<Record<DateOrder, Cell>> = {};
  #doubt: (Cell & { date: OpenDate }) | null = null;
  #isDotted = true;
  #hasShortYears = true;
  #hint: readonly [order: DateOrder, reason: string] | null = null;

  add(line: number, text: string, date: Moment['date'] | undefined): void {
    if (typeof date !== 'object' || date === null) return;
    const [first, second] = date.parts;
    this.#isDotted &&= date.isDotted;
    this.#hasShortYears &&= date.hasShortYear;
    if (first > 12 !== second > 12) {
      const order = first > 12 ? 'dmy' : 'mdy';
      if (dayIn(order, date) === null) return;
      this.#counts[order]++;
      this.#proofs[order] ??= { line, text };
    } else if (first !== second && first <= 12) this.#doubt ??= { line, text, date };
  }

  /** What speaks for an order where no date proves one. The first hint stands. */
  hint(order: DateOrder, reason: string): void {
    this.#hint ??= [order, reason];
  }

  /** A header may give the pattern, as in "Date (MM/DD/YYYY)". */
  addHeader(name: string): void {
    const reason = `the header ${quote(name)} says`;
    if (/(yy|jj|aa)[-/._]?mm[-/._]?(dd|tt|jj)/i.test(name)) this.hint('ymd', reason);
    else if (/(dd|tt|jj)[-/._]?mm[-/._]?(yy|jj|aa)/i.test(name)) this.hint('dmy', reason);
    else if (/mm[-/._]?dd[-/._]?yy/i.test(name)) this.hint('mdy', reason);
  }

  /** The order that the file proves, if it does. */
  get proved(): DateOrder | null {
    const { dmy, mdy } = this.#counts;
    return dmy + mdy === 0 ? null : dmy >= mdy ? 'dmy' : 'mdy';
  }

  /** States the order or asks for it. While the question is open, day first stands in. */
  settle(report: Report, others: readonly DateEvidence[]): DateOrder {
    if (report.choices.dateOrder !== undefined) return report.choices.dateOrder;
    const { dmy, mdy } = this.#proofs;
    const own = this.proved;
    // 26/03/02 seems to prove day first, so a stated year first goes before any proof.
    const isHinted = own === null ? this.#doubt !== null : this.#hint?.[0] === 'ymd' && this.#hasShortYears;
    if (this.#hint !== null && isHinted) {
      const [order, reason] = this.#hint;
      report.decide('dateOrder', null, `Dates are ${WORDS[order]}, as ${reason}.`);
      return order;
    }
    if (own !== null) {
      const proof = dmy ?? mdy;
      if (dmy && mdy) {
        const clash = `${quote(dmy.text)} is day first, but ${quote(mdy.text)} on line ${mdy.line} is month first.`;
        report.ask('dateOrder', dmy.line, clash);
      } else if (proof) {
        report.decide('dateOrder', proof.line, `Dates are ${WORDS[own]}, as ${quote(proof.text)} shows.`);
      }
      return own;
    }
    if (this.#doubt === null) return 'dmy';
    const { line, text, date } = this.#doubt;
    const orders = new Set(others.flatMap((other) => other.proved ?? []));
    if (this.#isDotted) report.decide('dateOrder', line, 'Dates with dots were read day first.');
    else if (orders.size === 1) {
      const [order] = orders;
      report.decide('dateOrder', null, `Dates were read ${WORDS[order]}, as in the other files.`);
      return order;
    } else {
      const [one, other] = [dayIn('dmy', date), dayIn('mdy', date)];
      if (one === null || other === null) return 'dmy';
      const readings = `${dateText(one * DAY)} (day first) or ${dateText(other * DAY)} (month first)`;
      report.ask(
        'dateOrder',
        line,
        `The date ${quote(text)} could be ${readings}, and no other date settles it.`,
      );
    }
    return 'dmy';
  }
}
