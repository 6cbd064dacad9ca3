import type { Pairing, Plan } from '../../src-shared/plan/plan.ts';
import { toCsv } from './csv.ts';

/** One row for each flight, with the pairing that flies it or the reason that none does. */
export function assignmentsCsv(plan: Plan, flightIds: readonly string[]): Uint8Array {
  const flownBy = new Map<string, Pairing>();
  const riddenBy = new Map<string, string[]>();
  for (const pairing of plan.pairings) {
    for (const { id, deadhead } of pairing.legs) {
      if (deadhead) riddenBy.set(id, [...(riddenBy.get(id) ?? []), pairing.id]);
      else flownBy.set(id, pairing);
    }
  }
  const reasons = new Map(plan.uncovered.map(({ id, reason }) => [id, reason]));
  return toCsv([
    ['Flight', 'Pairing', 'Pairing cost', 'Deadheading pairings', 'Uncovered because'],
    ...flightIds.map((id) => [
      id,
      flownBy.get(id)?.id ?? null,
      flownBy.get(id)?.cost ?? null,
      riddenBy.get(id)?.join(' | ') ?? null,
      reasons.get(id) ?? null,
    ]),
  ]);
}
