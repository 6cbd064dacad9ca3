import { blockBound, boundFrom, type Certificate } from './bound.ts';
import { isBetter, scoreOf, type Part, type Score } from './part.ts';
import type { Problem, Route } from './problem.ts';

/** The proved least cost of a plan with this many legs unflown, which is the fewest possible. */
export interface Optimum {
  readonly unflown: number;
  readonly cost: number;
  readonly needsShares: boolean;
}

/** The best plan for a part, and all that is proved about it. Costs leave out the pairings settled before. */
export class Incumbent {
  readonly problem: Problem;
  readonly part: Part;
  /** False where the shares are our own guess at what the crew can fly, so that no bound may rest on them. */
  readonly sharesBind: boolean;
  /** Legs that must be flown, since settled pairings ride them. */
  readonly required: readonly number[];
  routes: readonly Route[] = [];
  score: Score | null = null;
  readonly certificates: Certificate[] = [];
  readonly optima: Optimum[] = [];

  constructor(problem: Problem, part: Part, required: readonly number[], sharesBind: boolean) {
    this.problem = problem;
    this.part = part;
    this.required = required;
    this.sharesBind = sharesBind;
  }

  /** Whether the routes became the best plan. */
  offer(routes: readonly Route[]): boolean {
    const score = scoreOf(this.problem, this.part, routes);
    if (score === null || (this.score !== null && !isBetter(score, this.score))) return false;
    if (this.required.some((leg) => !routes.some(({ steps }) => steps.includes(leg)))) return false;
    this.routes = routes;
    this.score = score;
    return true;
  }

  unflown(): number[] {
    const open = this.part.open.slice();
    for (const { steps } of this.routes) for (const step of steps) if (step >= 0) open[step] = 0;
    return Array.from(open.keys()).filter((leg) => open[leg]);
  }

  /** The one that gives the highest bound for a plan with this score. */
  certificateFor(score: Score): Certificate | null {
    let best: Certificate | null = null;
    for (const each of this.certificates) {
      if (!this.applies(each, score)) continue;
      if (best === null || boundFrom(each, score.unflown) > boundFrom(best, score.unflown)) best = each;
    }
    return best;
  }

  boundFor(score: Score): number {
    const certificate = this.certificateFor(score);
    const optima = this.optima.filter((each) => this.applies(each, score) && each.unflown === score.unflown);
    return Math.max(
      blockBound(this.problem, this.part, score.unflown),
      certificate === null ? 0 : boundFrom(certificate, score.unflown),
      ...optima.map(({ cost }) => cost),
    );
  }

  /** The margin only allows for the order in which the same costs were added. */
  isOptimal(): boolean {
    const { score } = this;
    if (score === null || (score.excess > 0 && this.sharesBind)) return false;
    const isFewest =
      score.unflown === 0 ||
      this.optima.some(({ unflown, needsShares }) => !needsShares && unflown === score.unflown);
    return isFewest && this.boundFor(score) >= score.cost * (1 - 2e-11);
  }

  private applies({ needsShares }: { readonly needsShares: boolean }, score: Score): boolean {
    return !needsShares || (this.sharesBind && score.excess === 0);
  }
}
