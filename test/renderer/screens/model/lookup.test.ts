import { expect, test } from 'vitest';
import {
  columnsHolding,
  columnsOf,
  countHolders,
  freshId,
  search,
  toggleFlight,
} from '../../../../src-renderer/screens/model/lookup.ts';
import { buildModel } from '../../../../src-shared/model/model.ts';

const flown = (id) => ({ id, deadhead: false });
const pairing = (id, ...flights) => ({ id, cost: 1, base: null, legs: flights.map(flown) });
const model = buildModel([pairing('A10', 'XA1'), pairing('A1', 'XA1', 'F2')], ['XA1', 'F2', 'F3']);

test('counts and lists the pairings that hold each flight', () => {
  expect([...countHolders(model)]).toEqual([2, 1, 0]);
  expect([0, 1, 2].map((row) => columnsHolding(model, row))).toEqual([[0, 1], [1], []]);
});

test('finds columns by name or by number, and passes over those that have gone', () => {
  expect(columnsOf(model, [{ id: 'A1' }, { id: 'gone' }, { id: 'A10' }])).toEqual([0, 1]);
  expect(columnsOf({ ...model, columnIds: null }, [{ id: '2' }, { id: '3' }, { id: '1' }])).toEqual([0, 1]);
});

test('a search puts the whole name first, however many partial matches come before it', () => {
  const whole = { row: -1, column: 1 };
  expect(search(model, ' a1')).toEqual([whole, { row: 0, column: -1 }, { row: -1, column: 0 }]);
  expect(search(model, 'a1', 0)).toEqual([whole]);
});

test('toggling adds a flight, removes one, or operates a deadhead in its place', () => {
  const riding = { ...pairing('P'), legs: [{ id: 'F1', deadhead: true }, flown('F2')] };
  expect(toggleFlight(riding, 'F1').legs).toEqual([flown('F1'), flown('F2')]);
  expect(toggleFlight(riding, 'F2').legs).toEqual([riding.legs[0]]);
  expect(toggleFlight(riding, 'F3').legs).toEqual([...riding.legs, flown('F3')]);
});

test('a fresh name skips those that are taken', () => {
  expect(freshId('F', 1, (id) => model.rowIds.includes(id))).toBe('F4');
});

test('in a generated model a pairing is found by its route, since each run names its own', () => {
  const built = buildModel([pairing('P1', 'a'), pairing('P2', 'b')]);
  expect(columnsOf(built, [pairing('P1', 'b')])).toEqual([0]);
  expect(columnsOf({ ...built, generated: true }, [pairing('P1', 'b')])).toEqual([1]);
});
