import { expect, it } from 'vitest';
import { explainPlan, planStatus } from '../../src-renderer/status.ts';

const plan = { status: 'optimal', cost: 9, bound: 9, pairings: 2, uncovered: 0, openSeats: null };

it('says what an optimum was proved over', () => {
  expect(explainPlan({ kind: 'pairing', plan }, 'leg')).toBe(
    'Every leg is flown. No cheaper plan exists for this scenario.',
  );
  expect(explainPlan({ kind: 'model', plan }, 'flight')).toContain('of the model’s pairings');
});

it('does not call the best of some generated pairings optimal', () => {
  const limited = { ...plan, amongGenerated: true };
  expect(planStatus(plan).label).toBe('Proved optimal');
  expect(planStatus(limited).label).toBe('Best in the model');
  expect(planStatus({ ...limited, uncovered: 1200 }).label).toBe('Best in the model, 1,200 uncovered');
  expect(explainPlan({ kind: 'model', plan: limited }, 'leg')).toContain('only some of the legal pairings');
});
