// Checks a plan against the schedule and the rule book, with none of a solver's code.
import { createChecker, type PairingReport } from '../rules/checker.ts';
import type { RuleBook } from '../rules/rule-book.ts';
import type { ScenarioSettings } from '../scenario.ts';
import { RANKS, type Base, type Schedule } from '../schedule/schedule.ts';
import { auditCoverage } from './audit-coverage.ts';
import { routeKey, type Plan } from './plan.ts';

/** A plan that misses the bases' shares passes its audit only with a note that begins with these words. */
export const SHARES_NOT_MET = 'The base shares are not met';

const percent = (share: number): string => `${Number((100 * share).toFixed(2))}%`;

export function shareFaults(reports: readonly PairingReport[], bases: readonly Base[]): string[] {
  const blockOf = (some: readonly PairingReport[]): number => some.reduce((sum, { block }) => sum + block, 0);
  const total = blockOf(reports);
  if (total === 0) return [];
  return bases.flatMap(({ station, minShare, maxShare }) => {
    const share = blockOf(reports.filter(({ base }) => base === station)) / total;
    if (share >= minShare - 1e-9 && share <= maxShare + 1e-9) return [];
    return `${station} flies ${percent(share)} of the block time, outside ${percent(minShare)} to ${percent(maxShare)}`;
  });
}

/** The limits on deadheads that no single pairing shows. Every seat of a pairing rides with it. */
export function deadheadFaults(reports: readonly PairingReport[], { deadhead }: RuleBook): string[] {
  if (deadhead.maxPerLeg === null && !deadhead.needsCrew) return [];
  const riders = new Map<string, number>();
  const operated = new Set<string>();
  for (const { duties, seats } of reports) {
    const people = RANKS.reduce((sum, rank) => sum + seats[rank], 0);
    for (const leg of duties.flatMap(({ legs }) => legs)) {
      if (leg.deadhead) riders.set(leg.id, (riders.get(leg.id) ?? 0) + people);
      else operated.add(leg.id);
    }
  }
  return [...riders].flatMap(([id, people]) => {
    if (deadhead.needsCrew && !operated.has(id))
      return `${id} is ridden as a deadhead, but nobody operates it`;
    if (people <= (deadhead.maxPerLeg ?? Infinity)) return [];
    return `${people} people ride ${id} as a deadhead; the limit is ${deadhead.maxPerLeg}`;
  });
}

/** `settings.bases` should be the bases in use. With none, any station passes as one. */
export function auditSchedulePlan(
  plan: Plan,
  schedule: Schedule,
  { rules, bases, locked, banned }: Pick<ScenarioSettings, 'rules' | 'bases' | 'locked' | 'banned'>,
): string[] {
  const faults = auditCoverage(
    plan,
    schedule.legs.map(({ id }) => id),
  );
  const { check } = createChecker(schedule, rules, bases);
  const reports = plan.pairings.map((pairing) => {
    const report = check(pairing);
    for (const { rule, message } of report.violations)
      faults.push(`pairing ${pairing.id} breaks ${rule}: ${message.slice(0, -1)}`);
    // A solver may round each cost to the cent.
    if (!(Math.abs(report.cost - pairing.cost) <= 0.005 + 1e-9 * Math.max(1, report.cost)))
      faults.push(`pairing ${pairing.id} costs ${report.cost}, not ${pairing.cost}`);
    return report;
  });

  if (locked.length + banned.length > 0) {
    const routes = new Set(plan.pairings.map(({ legs }) => routeKey(legs)));
    for (const { id, legs } of locked)
      if (!routes.has(routeKey(legs))) faults.push(`the locked pairing ${id} is missing`);
    for (const { id, legs } of banned)
      if (routes.has(routeKey(legs))) faults.push(`the banned pairing ${id} is used`);
  }
  return [
    ...faults,
    ...(plan.notes.some((note) => note.startsWith(SHARES_NOT_MET)) ? [] : shareFaults(reports, bases)),
    // With a roster it is known who really rides, and the roster's audit counts them.
    ...(plan.roster ? [] : deadheadFaults(reports, rules)),
  ];
}
