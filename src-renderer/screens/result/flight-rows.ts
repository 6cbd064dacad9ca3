import type { Plan } from '../../../src-shared/plan/plan.ts';

export interface FlightRow {
  readonly id: string;
  /** Null for an uncovered flight. */
  readonly operatedBy: string | null;
  readonly riddenBy: readonly string[];
}

/** Each flight with the pairing that operates it and those that ride it as a deadhead. */
export function flightRows(flightIds: readonly string[], plan: Pick<Plan, 'pairings'>): FlightRow[] {
  const rows = new Map(
    flightIds.map((id) => [id, { id, operatedBy: null as string | null, riddenBy: [] as string[] }]),
  );
  for (const pairing of plan.pairings) {
    for (const { id, deadhead } of pairing.legs) {
      const row = rows.get(id);
      if (!row) continue;
      if (deadhead) row.riddenBy.push(pairing.id);
      else row.operatedBy = pairing.id;
    }
  }
  return [...rows.values()];
}
