import { gapOf, type Plan, type PlanStatus } from '../../src-shared/plan/plan.ts';

const HEADLINES: Record<PlanStatus, string> = {
  optimal: 'Optimal: proved that no plan costs less.',
  feasible: 'Feasible: a legal plan, not proved optimal.',
  infeasible: 'Infeasible: these pairings cannot fly every flight. This plan flies what it can.',
  illegal: 'Illegal: this plan breaks the rules.',
  stopped: 'Stopped: no plan was found.',
};

export const figure = (value: number | null): string =>
  value === null ? '-' : String(Number(value.toFixed(Math.abs(value) < 1000 ? 6 : 2)));

/** Rounded up, so that a gap is never shown as none. */
export const percent = (share: number | null): string =>
  share === null ? '-' : `${(Math.ceil(share * 1e4) / 100).toFixed(2)}%`;

export function planText({ status, cost, bound, pairings, uncovered, notes, roster }: Plan): string {
  const lines = [
    HEADLINES[status],
    `Cost ${figure(cost)}, bound ${figure(bound)}, gap ${percent(gapOf(cost, bound))}`,
  ];
  lines.push(...notes);
  const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, text.length), 0);
  const idWidth = widest(pairings.map(({ id }) => id));
  const costWidth = widest(pairings.map((pairing) => figure(pairing.cost)));
  if (pairings.length > 0) lines.push('', `Pairings (${pairings.length}):`);
  for (const pairing of pairings) {
    const route = pairing.legs.map(({ id, deadhead }) => (deadhead ? `${id} (deadhead)` : id)).join(', ');
    lines.push(`  ${pairing.id.padEnd(idWidth)}  ${figure(pairing.cost).padStart(costWidth)}  ${route}`);
  }
  if (uncovered.length > 0) lines.push('', `Uncovered (${uncovered.length}):`);
  for (const { id, reason } of uncovered) lines.push(`  ${id}  ${reason}`);
  if (roster) lines.push('', `Rosters (${roster.rosters.length}):`);
  for (const { crew, pairings: work } of roster?.rosters ?? [])
    lines.push(`  ${crew}  ${work.map(({ id, seat }) => `${id} (${seat})`).join(', ') || 'no work'}`);
  if (roster?.open.length) lines.push('', `Open seats (${roster.open.length}):`);
  for (const { pairing, seat, reason } of roster?.open ?? []) lines.push(`  ${pairing} ${seat}  ${reason}`);
  return lines.join('\n');
}
