import type { Margin, RuleName, Violation } from './report.ts';

interface Limit {
  readonly label: string;
  readonly value: number;
  /** Null is no limit. */
  readonly limit: number | null;
  readonly unit?: Margin['unit'];
  /** Called only where the limit is broken. */
  readonly explain: (limit: number) => string;
}

/** How a rule says what it found. `duty` is an index, or null for the pairing as a whole. */
export interface Verdicts {
  fail(duty: number | null, message: string): void;
  atMost(duty: number | null, limit: Limit): void;
  atLeast(duty: number | null, limit: Limit): void;
}

/** Collects what the rules find in one pairing, under the name of the `rule` being tried. */
export class Findings implements Verdicts {
  rule: RuleName = 'known-legs';
  readonly violations: Violation[] = [];
  readonly ofPairing: Margin[] = [];
  readonly ofDuty: Margin[][];

  constructor(duties: number) {
    this.ofDuty = Array.from({ length: duties }, () => []);
  }

  fail(duty: number | null, message: string): void {
    this.violations.push({ rule: this.rule, duty, message });
  }

  atMost(duty: number | null, limit: Limit): void {
    this.#measure(duty, 'max', limit);
  }

  atLeast(duty: number | null, limit: Limit): void {
    this.#measure(duty, 'min', limit);
  }

  /** Of several measures with one label, such as a duty's connections, the margin keeps the closest. */
  #measure(duty: number | null, kind: Margin['kind'], { label, value, limit, unit, explain }: Limit): void {
    if (limit === null) return;
    const spare = kind === 'max' ? limit - value : value - limit;
    if (spare < 0) this.fail(duty, explain(limit));
    const margins = duty === null ? this.ofPairing : this.ofDuty[duty];
    const margin = { rule: this.rule, label, value, limit, kind, unit: unit ?? 'minutes', spare };
    const last = margins.at(-1);
    if (last?.label !== label) margins.push(margin);
    else if (spare < last.spare) margins[margins.length - 1] = margin;
  }
}
