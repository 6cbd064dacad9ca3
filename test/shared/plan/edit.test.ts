import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  deadheadOptions,
  joinOptions,
  moveOptions,
  startOptions,
  swapOptions,
} from '../../../src-shared/plan/edit-options.ts';
import { applyChange, changeOf, reversed } from '../../../src-shared/plan/edit.ts';
import { legCosts } from '../../../src-shared/plan/leg-costs.ts';
import { withPin } from '../../../src-shared/plan/pins.ts';
import { DEFAULT_SETTINGS } from '../../../src-shared/scenario.ts';
import { route, shuttleLegs } from '../../support/shuttle.ts';

const planOf = (...pairings) => ({ pairings, legs: shuttleLegs, bases: ['HUB', 'NTH'] });
const [P, Q] = [route('P', 'A1 A2 A3 A4'), route('Q', '(A1) B2')];
const plan = planOf(P, Q);
const after = (edit) => applyChange(plan.pairings, changeOf(plan, edit));

describe('an edit', () => {
  test.each([
    [{ kind: 'move', leg: 'A3', from: 'P', to: 'Q' }, [route('P', 'A1 A2 A4'), route('Q', '(A1) A3 B2')]],
    [{ kind: 'move', leg: 'A1', from: 'P', to: 'Q' }, [route('P', '(A1) A2 A3 A4'), route('Q', 'A1 B2')]],
    [{ kind: 'move', leg: 'B1', from: null, to: 'Q' }, [P, route('Q', '(A1) B1 B2')]],
    [{ kind: 'split', pairing: 'P', before: 'A2' }, [route('P', 'A1'), Q, route('M1', 'A2 A3 A4', 'NTH')]],
    [{ kind: 'split', pairing: 'P', before: 'A4' }, [route('P', 'A1 A2 A3'), Q, route('M1', 'A4')]],
    [{ kind: 'join', pairing: 'Q', other: 'P' }, [route('Q', 'A1 A2 A3 A4 B2')]],
    [
      { kind: 'swap', pairing: 'P', leg: 'A2', other: 'Q', otherLeg: 'B2' },
      [route('P', 'A1 B2'), route('Q', '(A1) A2 A3 A4')],
    ],
    [{ kind: 'deadhead', pairing: 'Q', leg: 'A2' }, [P, route('Q', '(A1) (A2) B2')]],
    [{ kind: 'remove', pairing: 'Q', leg: 'A1' }, [P, route('Q', 'B2')]],
    [{ kind: 'dissolve', pairing: 'P' }, [Q]],
    [{ kind: 'start', ...route('', 'B2 B1') }, [P, route('Q', '(A1)'), route('M1', 'B1 B2')]],
  ])('%j', (edit, expected) => expect(after(edit)).toEqual(expected));

  test.each([
    [{ kind: 'split', pairing: 'P', before: 'A1' }, /first leg/],
    [{ kind: 'join', pairing: 'P', other: 'P' }, /itself/],
    [{ kind: 'deadhead', pairing: 'P', leg: 'A2' }, /already holds A2/],
    [{ kind: 'move', leg: 'B1', from: 'P', to: 'Q' }, /does not hold B1/],
    [{ kind: 'dissolve', pairing: 'Z' }, /no pairing Z/],
  ])('%j is refused', (edit, message) => expect(() => after(edit)).toThrow(message));

  test('of those offered never has a leg operated twice, and is undone by its reverse', () => {
    const kinds = new Set();
    const sorted = (pairings) => pairings.toSorted((a, b) => a.id.localeCompare(b.id));
    const operated = (pairings) =>
      pairings.flatMap(({ legs }) => legs.filter((leg) => !leg.deadhead).map(({ id }) => id));
    fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 8 }), (picks) => {
        let now = plan;
        for (const pick of picks) {
          const open = new Set([...shuttleLegs.keys()].filter((id) => !operated(now.pairings).includes(id)));
          const offered = [
            ...[...shuttleLegs.keys()].flatMap((id) => startOptions(now, id, open)),
            ...[...open].flatMap((id) => moveOptions(now, { id, deadhead: false }, null)),
            ...now.pairings.flatMap((pairing) => [
              ...joinOptions(now, pairing),
              ...deadheadOptions(now, pairing),
              ...pairing.legs.flatMap(({ id }) => swapOptions(now, pairing, id)),
              ...pairing.legs.flatMap((leg) => moveOptions(now, leg, pairing.id)),
            ]),
          ];
          const edit = offered[pick % offered.length];
          const change = changeOf(now, edit);
          const next = applyChange(now.pairings, change);
          kinds.add(edit.kind);
          expect(new Set(operated(next)).size).toBe(operated(next).length);
          expect(sorted(applyChange(next, reversed(change)))).toEqual(sorted(now.pairings));
          now = planOf(...next);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
    expect([...kinds].sort()).toEqual(['deadhead', 'join', 'move', 'start', 'swap']);
  });
});

test('a new pairing rides out on a flown leg and operates an uncovered one', () => {
  const offered = startOptions(plan, 'B2', new Set(['B1'])).filter(({ base }) => base === 'HUB');
  expect(offered.map(({ legs }) => legs)).toEqual(
    ['B2', 'B1 B2', '(A1) B2'].map((legs) => route('', legs).legs),
  );
});

test('cost is shared by block time among operated legs, unless the solver priced them', () => {
  const pairings = [{ ...route('P', '(A1) A2 L2'), cost: 900 }];
  const shared = legCosts({ pairings, uncovered: [] }, shuttleLegs);
  expect(shared).toEqual({ source: 'shared', costs: new Map(Object.entries({ A2: 100, L2: 800 })) });
  expect([...legCosts({ pairings, uncovered: [] }, new Map()).costs.values()]).toEqual([450, 450]);
  const legPrices = Object.entries({ A2: 7, L1: 1e6 });
  expect([...legCosts({ pairings, uncovered: [{ id: 'L1' }], legPrices }, shuttleLegs).costs]).toEqual([
    ['A2', 7],
  ]);
});

test('a pin goes by route, replaces the other pin, and displaces a lock on the same leg', () => {
  const settings = { ...DEFAULT_SETTINGS, locked: [P, Q], banned: [route('old', 'A3 A4')] };
  const part = route('new', 'A3 A4');
  expect(withPin(settings, part, 'locked', false)).toMatchObject({ locked: [Q, part], banned: [] });
  expect(withPin(settings, part, 'banned', true).banned).toHaveLength(2);
  expect(withPin(settings, { ...P, id: 'renamed' }, null, false).locked).toEqual([Q]);
});
