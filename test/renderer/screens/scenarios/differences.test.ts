import { expect, test } from 'vitest';
import { settingDifferences } from '../../../../src-renderer/screens/scenarios/differences.ts';
import { DEFAULT_SETTINGS } from '../../../../src-shared/scenario.ts';

const pairing = (id, leg) => ({ id, cost: 1, base: null, legs: [{ id: leg, deadhead: false }] });
const CHANGES = {
  method: 'all-integer',
  allInteger: { form: 'textbook', transformation: 'iwamura' },
  cover: true,
  timeLimit: 30,
  locked: [pairing('P1', 'a')],
  banned: [pairing('P1', 'a')],
  rules: { ...DEFAULT_SETTINGS.rules, cost: { ...DEFAULT_SETTINGS.rules.cost, hotel: 1 } },
  bases: [{ station: 'OSL', minShare: 0.25, maxShare: 1 }],
  seed: 2,
  workLimit: 5,
  crewLocks: [{ crew: 'C1', seat: 'captain', legs: [] }],
};

test.each(Object.keys(DEFAULT_SETTINGS))('a change of %s is listed, and nothing else', (key) => {
  expect(settingDifferences(DEFAULT_SETTINGS, { ...DEFAULT_SETTINGS, [key]: CHANGES[key] })).toHaveLength(1);
});

test('locks differ by what they fly, whatever their ids', () => {
  const locking = (...locked) => ({ ...DEFAULT_SETTINGS, locked });
  expect(
    settingDifferences(
      locking(pairing('P1', 'a'), pairing('P2', 'b')),
      locking(pairing('P7', 'a'), pairing('P2', 'c')),
    ),
  ).toEqual([{ label: 'Locked here only', before: 'P2', after: 'P2' }]);
});
