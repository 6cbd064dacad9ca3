// Legs that look hopeless to a shortcut, and that a legal pairing can fly. Giving one up would make a
// false `optimal`, which no audit can see.
import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-shared/rules/presets.ts';
import { changed, leg, scheduleOf, solve } from './pairing/support.ts';

const CASES = {
  'its crew must ride a leg that a rolling limit lets nobody operate': {
    rules: changed(PRESETS.benchmark, { rolling: [{ measure: 'flying', window: 1440, limit: 150 }] }),
    legs: [leg('L0', 'A', 'B', 8, 2), leg('L1', 'B', 'C', 11, 3), leg('L2', 'C', 'A', 15, 2)],
    unflown: ['L1'],
  },
  'only an earlier report, for a deadhead, reads a row of Table A that allows the leg': {
    rules: changed(PRESETS['faa-117'], { augmentation: null }),
    legs: [leg('L0', 'A', 'B', 20, 0.75), leg('L1', 'B', 'A', 21.25, 8.5)],
  },
  'the only hotel has a prohibitive price': {
    rules: changed(PRESETS.benchmark, { cost: { hotels: [{ station: 'B', price: 1e8 }], creditRate: 1 } }),
    legs: [leg('L0', 'A', 'B', 8, 2), leg('L1', 'B', 'A', 60, 2)],
  },
};

test.each(Object.entries(CASES))('flies a leg where %s', async (_, { rules, legs, unflown = [] }) => {
  const { plan } = await solve(scheduleOf(legs), { rules });
  expect(plan.uncovered.map(({ id }) => id)).toEqual(unflown);
  expect(plan.status).toBe('optimal');
});
