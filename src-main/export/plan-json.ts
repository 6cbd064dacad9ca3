import { gapOf, type Plan } from '../../src-shared/plan/plan.ts';

/** The JSON of `tripwright solve`. Programs depend on it: fields may be added, never changed or removed. */
export function planJson({ status, cost, bound, pairings, uncovered, notes, roster }: Plan): string {
  const document = {
    status,
    cost,
    bound,
    gap: gapOf(cost, bound),
    pairings: pairings.map(({ id, cost, base, legs }) => ({ id, cost, base, legs })),
    uncovered: uncovered.map(({ id, reason, cause }) => ({ id, reason, cause })),
    notes,
    ...(roster && {
      rosters: roster.rosters.map(({ crew, pairings: own }) => ({
        crew,
        pairings: own.map(({ id, seat }) => ({ id, seat })),
      })),
      open: roster.open.map(({ pairing, seat, reason }) => ({ pairing, seat, reason })),
      seatBound: roster.seatBound,
      legBound: roster.legBound,
    }),
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
