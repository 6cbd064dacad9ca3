import { expect, it } from 'vitest';
import { buildModel } from '../../../src-shared/model/model.ts';
import { auditModelPlan } from '../../../src-shared/plan/audit-model.ts';

const pairing = (id, cost, ...legs) => ({
  id,
  cost,
  base: null,
  legs: legs.map((leg) => ({ id: leg, deadhead: false })),
});
const [a, b, c] = [pairing('A', 1, 'F1'), pairing('B', 2, 'F2'), pairing('C', 4, 'F1', 'F2')];
const model = buildModel([a, b, c]);
const settings = { cover: false, locked: [], banned: [] };
const good = { status: 'optimal', cost: 3, bound: 3, pairings: [a, b], uncovered: [], notes: [] };
const ridden = { ...c, legs: [{ id: 'F1', deadhead: true }, c.legs[1]] };

it('passes a right plan', () => {
  expect(auditModelPlan(good, model, settings)).toEqual([]);
  const covering = { ...good, cost: 5, bound: 5, pairings: [a, ridden] };
  expect(auditModelPlan(covering, model, { ...settings, cover: true })).toEqual([]);
});

it.each([
  ['F2 is accounted for 0 times', { pairings: [a] }],
  ['F1 is accounted for 2 times', { pairings: [a, c] }],
  ['its pairings cost 3', { cost: 2 }],
  ['the bound 4 exceeds', { bound: 4 }],
  ['optimal with a gap', { bound: 2 }],
  ['pairing Z is not in the model', { pairings: [a, { ...b, id: 'Z' }] }],
  ['pairing B costs 2, not 1', { pairings: [a, { ...b, cost: 1 }] }],
  ['pairing A does not fly', { pairings: [{ ...a, legs: c.legs }] }],
  ['pairing C does not fly', { pairings: [a, ridden] }],
  ['uncovered in a complete plan', { pairings: [a], uncovered: [{ id: 'F2' }] }],
])('finds that %s', (fault, change) => {
  expect(auditModelPlan({ ...good, ...change }, model, settings).join()).toContain(fault);
});

it('finds broken locks, bans and side rows', () => {
  const side = { name: 'hours', lower: 0, upper: 1, columns: Int32Array.of(1), values: Float64Array.of(2) };
  expect(
    auditModelPlan(good, { ...model, sideRows: [side] }, { ...settings, locked: [c], banned: [a] }),
  ).toEqual([
    'the locked pairing C is missing',
    'the banned pairing A is used',
    'hours is 2, outside 0 to 1',
  ]);
});

it('allows for rounding where large terms of a side row cancel, and for no more', () => {
  const faultsAt = (limit) => {
    const values = Float64Array.of(98_765_432.1, -98_765_432);
    const side = { name: 'balance', lower: limit, upper: limit, columns: Int32Array.of(0, 1), values };
    return auditModelPlan(good, { ...model, sideRows: [side] }, settings);
  };
  expect(faultsAt(0.1)).toEqual([]);
  expect(faultsAt(0.11)).toHaveLength(1);
});
