import { describe, expect, it } from 'vitest';
import { applyEdit } from '../../src-shared/edit.ts';
import { buildModel, pairingAt } from '../../src-shared/model/model.ts';
import { EMPTY_PROJECT } from '../../src-shared/project.ts';

const pairing = (id, cost, ...legs) => ({
  id,
  cost,
  base: null,
  legs: legs.map((leg) => ({ id: leg.replace('*', ''), deadhead: leg.endsWith('*') })),
});
const pairingsOf = ({ model }) => Array.from(model.matrix.costs, (_, column) => pairingAt(model, column));
const [a, b, c] = [pairing('A', 1, 'F1'), pairing('B', 2, 'F1*', 'F2', 'F3'), pairing('C', 3, 'F3', 'F1')];
const side = {
  name: 'hours',
  lower: 0,
  upper: 9,
  columns: Int32Array.of(0, 2),
  values: Float64Array.of(4, 5),
};
const data = { ...EMPTY_PROJECT, model: { ...buildModel([a, b, c]), sideRows: [side] } };

describe('applyEdit', () => {
  it('adds a pairing at the end and changes one in its place', () => {
    const d = pairing('D', 4, 'F2');
    const longer = pairing('A2', 9, 'F1', 'F2');
    expect(pairingsOf(applyEdit(data, { kind: 'put-pairing', pairing: d, replaces: null }))).toEqual([
      a,
      b,
      c,
      d,
    ]);
    expect(pairingsOf(applyEdit(data, { kind: 'put-pairing', pairing: longer, replaces: 'A' }))).toEqual([
      longer,
      b,
      c,
    ]);
    expect(pairingsOf(data)).toEqual([a, b, c]);
  });

  it('keeps side rows and deadheads with their pairings when one is deleted', () => {
    const after = applyEdit(data, { kind: 'delete-pairings', ids: ['A'] });
    expect(pairingsOf(after)).toEqual([b, c]);
    expect(after.model.sideRows).toEqual([
      { ...side, columns: Int32Array.of(1), values: Float64Array.of(5) },
    ]);
  });

  it('takes a deleted flight out of every pairing, and drops a pairing left empty', () => {
    const after = applyEdit(data, { kind: 'delete-flights', ids: ['F1'] });
    expect(after.model.rowIds).toEqual(['F2', 'F3']);
    expect(pairingsOf(after)).toEqual([pairing('B', 2, 'F2', 'F3'), pairing('C', 3, 'F3')]);
  });

  it('renames a flight wherever it is flown or ridden', () => {
    const after = applyEdit(data, { kind: 'put-flight', id: 'G', replaces: 'F1' });
    expect(pairingsOf(after).map(({ legs }) => legs.map(({ id }) => id).join())).toEqual([
      'G',
      'G,F2,F3',
      'F3,G',
    ]);
  });

  it.each([
    [{ kind: 'put-flight', id: 'F1', replaces: null }, 'already a flight F1'],
    [{ kind: 'put-flight', id: 'G', replaces: 'F9' }, 'no flight F9'],
    [{ kind: 'delete-flights', ids: ['F1', 'F9'] }, 'no flight F9'],
    [{ kind: 'delete-pairings', ids: ['Z'] }, 'no pairing Z'],
    [{ kind: 'put-pairing', pairing: b, replaces: 'A' }, 'already a pairing B'],
    [{ kind: 'put-pairing', pairing: pairing('D', 1, 'F9'), replaces: null }, 'not a flight of this model'],
    [{ kind: 'put-pairing', pairing: pairing('D', 1, 'F1', 'F1'), replaces: null }, 'names F1 twice'],
    [{ kind: 'put-pairing', pairing: pairing('D', 1, 'F1*'), replaces: null }, 'at least one flight'],
  ])('refuses %j', (edit, message) => {
    expect(() => applyEdit(data, edit)).toThrow(message);
  });
});
