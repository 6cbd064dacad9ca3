import { boundFrom, type Certificate } from './bound.ts';
import { relax } from './dive.ts';
import { EVERY_DUTY } from './duties.ts';
import type { Relaxation } from './relaxation.ts';

const MOST_CERTIFICATES = 8;
/** The bound is good enough within this fraction of the relaxation. */
const CLOSE = 5e-4;

/** Solves the relaxation closely, and hands over a certificate after each exact pricing. */
export function proveBound(
  relaxation: Relaxation,
  certified: (certificate: Certificate) => void,
  onRound: () => void,
): void {
  const { meter, prices, problem } = relaxation;
  relax(relaxation, 1e-3, 0.4, onRound);
  for (let turn = 0; turn < MOST_CERTIFICATES && !meter.halted(); turn++) {
    const isLate = meter.spent() > 0.7;
    if (!isLate) relaxation.converge(8, 240, 1e-4);
    relaxation.solve(isLate ? 120 : 600);
    const central = prices.slice();
    for (let pass = 0; pass < 4; pass++) {
      relaxation.repairPrices();
      relaxation.generate();
      if (relaxation.promise === 0) break;
    }
    relaxation.repairPrices();
    const certificate = relaxation.rebuild(EVERY_DUTY);
    prices.set(central);
    if (certificate === null) return;
    certified(certificate);
    onRound();
    const { estimate } = relaxation.relaxed;
    if (
      meter.spent() > 0.85 ||
      estimate - boundFrom(certificate, 0) <= CLOSE * Math.max(estimate, problem.unit)
    )
      return;
  }
}
