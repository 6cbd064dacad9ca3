import { describe, expect, test } from 'vitest';
import { readFiles } from '../../../../src-main/cli/read-files.ts';
import { importFiles } from '../../../../src-main/import/import-files.ts';
import { InputError } from '../../../../src-shared/failure.ts';
import { findColumn, pairingAt } from '../../../../src-shared/model/model.ts';
import { PRESETS } from '../../../../src-shared/rules/presets.ts';
import { baseAt } from '../../../../src-shared/schedule/bases.ts';
import { casePath } from '../../../support/data.ts';
import { changed, leg, randomSchedule, scheduleOf, solve } from './support.ts';

const text = ({ legs }) => legs.map(({ id, deadhead }) => (deadhead ? `(${id})` : id)).join(' ');
const pairing = (id, route) => ({
  id,
  cost: 0,
  base: 'A',
  legs: route.split(' ').map((name) => ({ id: name.replace(/[()]/g, ''), deadhead: name.startsWith('(') })),
});
const causes = ({ uncovered }) => Object.fromEntries(uncovered.map(({ id, cause }) => [id, cause]));

const TURNS = [
  leg('o1', 'A', 'B', 8, 1),
  leg('b1', 'B', 'A', 10, 1),
  leg('o2', 'A', 'B', 12, 1),
  leg('b2', 'B', 'A', 14, 1),
];
const NO_DEADHEADS = changed(PRESETS.benchmark, { deadhead: { maxPerPairing: 0 } });

test('shuttle.csv', async () => {
  const { schedule } = await importFiles(readFiles([casePath('shuttle.csv')]));
  const { plan } = await solve(schedule, { bases: [baseAt('HUB')] });
  expect(plan).toMatchObject({ status: 'optimal', cost: 980, bound: 980 });
  expect(plan.pairings.map(text).filter((route) => route.endsWith('(S3)'))).toHaveLength(1);
  expect(plan.uncovered).toEqual([
    { id: 'S4', cause: 'unreachable', reason: expect.stringContaining('FAR') },
  ]);
});

test('pricing keeps the dearer of two partial trips when it alone can get home', async () => {
  const schedule = scheduleOf([
    leg('a', 'A', 'X', 8, 1),
    leg('b', 'B', 'X', 4, 5),
    leg('on', 'X', 'Y', 10, 1),
    leg('home', 'Y', 'B', 12, 1),
  ]);
  const { plan } = await solve(schedule, { bases: [baseAt('A'), baseAt('B')] });
  expect(plan.pairings.map(text)).toEqual(['b on home']);
  expect(plan).toMatchObject({ cost: 420, bound: 420 });
  expect(causes(plan)).toEqual({ a: 'no-way-home' });
});

describe('legs that cannot be flown', () => {
  test('each gets its own cause', async () => {
    const schedule = scheduleOf([
      leg('early', 'B', 'A', 6, 1),
      ...TURNS,
      leg('late', 'A', 'B', 20, 1),
      leg('long', 'A', 'B', 1, 8.5),
      leg('stray', 'Z', 'A', 9, 1),
      leg('gone', 'A', 'Y', 9, 1),
      leg('out', 'A', 'C', 8, 5),
      leg('back', 'C', 'A', 14, 5),
    ]);
    const { plan } = await solve(schedule, { rules: NO_DEADHEADS });
    expect(plan.status).toBe('optimal');
    expect(causes(plan)).toEqual({
      early: 'period-edge',
      late: 'period-edge',
      long: 'too-long',
      stray: 'unreachable',
      gone: 'no-way-home',
      out: 'no-pairing',
      back: 'no-pairing',
    });
  });

  test('the cap on riders leaves one crew without a seat home', async () => {
    const schedule = scheduleOf(
      [8, 9, 10].map((hour) => leg(`o${hour}`, 'A', 'B', hour, 1)).concat(leg('b', 'B', 'A', 12, 1)),
    );
    const withCap = async (maxPerLeg) =>
      (await solve(schedule, { rules: changed(PRESETS.benchmark, { deadhead: { maxPerLeg } }) })).plan;
    expect(Object.values(causes(await withCap(3)))).toEqual(['conflict']);
    expect(causes(await withCap(4))).toEqual({});
  });

  test('a schedule with none that can be flown still gives a plan', async () => {
    const { plan } = await solve(scheduleOf([leg('gone', 'A', 'Y', 9, 1)]));
    expect(plan).toMatchObject({ status: 'optimal', cost: 0, pairings: [], uncovered: [{ id: 'gone' }] });
  });
});

describe('locks', () => {
  const schedule = scheduleOf(TURNS);

  test('a lock keeps its id, and the legs that it cuts off are lost to a conflict', async () => {
    const { plan } = await solve(schedule, { rules: NO_DEADHEADS, locked: [pairing('Mine', 'o1 b2')] });
    expect(plan).toMatchObject({ status: 'optimal', cost: 240, pairings: [{ id: 'Mine' }] });
    expect(causes(plan)).toEqual({ b1: 'conflict', o2: 'conflict' });
  });

  test.each([
    [{ locked: [pairing('X', 'o1')] }, /X cannot be kept.*ends at B/],
    [{ locked: [pairing('X', 'o1 nope')] }, /X cannot be kept.*nope is not a leg/],
    [{ locked: [pairing('X', 'o1 b1'), pairing('Y', 'o1 b2')] }, /Y cannot be kept.*X also operates o1/],
    [{ locked: [pairing('X', 'o1 b1')], banned: [pairing('Z', 'o1 b1')] }, /X cannot be kept.*banned/],
  ])('a lock that cannot be kept is refused by name: %#', async (settings, message) => {
    const error = await solve(schedule, settings).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });
});

describe('repair', () => {
  const earlier = {
    pairings: [pairing('P1', 'o1 b1'), pairing('P2', 'o2 b2'), pairing('P3', 'cancelled b2')],
  };

  test('keeps the earlier pairings though a fresh plan is cheaper, and claims no optimum', async () => {
    const schedule = scheduleOf([...TURNS, leg('o3', 'A', 'B', 16, 1), leg('b3', 'B', 'A', 18, 1)]);
    const { plan } = await solve(schedule, {}, { earlier, repair: true });
    expect(plan.pairings.map((each) => [each.id, text(each)])).toEqual([
      ['P1', 'o1 b1'],
      ['P2', 'o2 b2'],
      ['P4', 'o3 b3'],
    ]);
    expect(plan).toMatchObject({
      status: 'feasible',
      cost: 720,
      bound: null,
      notes: [expect.stringContaining('2 of the 3')],
    });
    expect((await solve(schedule, {}, { earlier })).plan).toMatchObject({ status: 'optimal', cost: 480 });
  });

  test('gives up only the pairing that stands in the way of new legs', async () => {
    const schedule = scheduleOf([
      ...TURNS.slice(0, 3),
      leg('b2', 'B', 'A', 18, 1),
      leg('x', 'B', 'C', 14, 1),
      leg('y', 'C', 'B', 16, 1),
    ]);
    const { plan } = await solve(schedule, { rules: NO_DEADHEADS }, { earlier, repair: true });
    expect(plan.pairings.map((each) => [each.id, text(each)])).toEqual([
      ['P1', 'o1 b1'],
      ['P4', 'o2 x y b2'],
    ]);
  });
});

describe('a schedule of 160 legs', { timeout: 120_000 }, () => {
  const schedule = randomSchedule(2, 8, 20);
  const settings = { rules: PRESETS.default, bases: [baseAt('A'), baseAt('B')], workLimit: 1, seed: 7 };

  test('the same seed and work limit give the same plan, on one thread or two', async () => {
    const { plan, generated, shown } = await solve(schedule, settings);
    expect((await solve(schedule, settings, { threads: 2 })).plan).toEqual(plan);
    expect(shown[0].cost).toBeGreaterThan(plan.cost);
    expect(plan.bound).toBeGreaterThan(0.97 * plan.cost);
    expect(plan.legPrices).toHaveLength(schedule.legs.length - plan.uncovered.length);
    expect(generated.rowIds).toEqual(schedule.legs.map(({ id }) => id));
    expect(generated.columnIds.length).toBeGreaterThan(2 * plan.pairings.length);
    for (const each of plan.pairings)
      expect(pairingAt(generated, findColumn(generated, each.id))).toEqual(each);
  });

  test('Stop keeps the first plan, or says that there is none', async () => {
    let first;
    const { plan } = await solve(schedule, settings, {
      improved: (result) => (first ??= result.plan),
      progress: () => {},
      shouldStop: () => first !== undefined,
    });
    expect(plan).toMatchObject({ status: 'feasible', pairings: first.pairings });
    expect((await solve(schedule, settings, { shouldStop: () => true })).plan.status).toBe('stopped');
  });
});
