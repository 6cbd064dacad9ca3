import { expect, test } from 'vitest';
import { isTyped } from '../../../../src-main/solver/all-integer/row.ts';
import { mostlyDeepestRow, PAPER_RULES, step } from '../../../../src-main/solver/all-integer/search.ts';
import { standardForm } from '../../../../src-main/solver/all-integer/standard-form.ts';
import { CUT_SLACK, OBJECTIVE, startingTableau } from '../../../../src-main/solver/all-integer/tableau.ts';
import { wholeModel } from '../../../../src-main/solver/all-integer/whole-model.ts';
import { randomMatrix, seeded } from '../../../support/models.ts';
import { paperMatrix } from './paper.ts';

/** The paper numbers the eight columns first and the five surpluses after them. */
const paperName = (variable) => `x${variable < 5 ? variable + 9 : variable - 4}`;

function describeRow({ nonbasic }, { entries }) {
  const columns = [...nonbasic.keys()].slice(1).toSorted((a, b) => nonbasic[a] - nonbasic[b]);
  return `${entries[0]} | ${columns.map((j) => `${paperName(nonbasic[j])} ${entries[j]}`).join(', ')}`;
}

test("follows the paper's example pivot by pivot", () => {
  const tableau = startingTableau(standardForm(wholeModel(paperMatrix, false)));
  expect(tableau.penalty).toBe(53);
  for (const [objective, leaves, enters, dropped] of [
    ['265 | x1 56, x2 113, x3 58, x4 114, x5 116, x6 110, x7 112, x8 62', 'x9', 'x1', true],
    ['209 | x2 57, x3 58, x4 114, x5 116, x6 110, x7 112, x8 62', 'x10', 'x3', true],
    ['151 | x2 57, x4 56, x5 58, x6 110, x7 112, x8 62', 'x11', 'x5', true],
    ['93 | x2 57, x4 56, x6 52, x7 54, x8 62', 'x12', 'x7', true],
    ['39 | x2 57, x4 56, x6 52, x8 8', 'x13', 'x6', true],
    ['-13 | x2 5, x4 4, x8 8', 'x5', 'x4', false],
  ]) {
    expect(describeRow(tableau, tableau.rows[0])).toBe(objective);
    const made = step(tableau, PAPER_RULES);
    expect([paperName(made.source), paperName(made.entering), made.dropped, made.cut]).toEqual([
      leaves,
      enters,
      dropped,
      null,
    ]);
  }
  expect(step(tableau, PAPER_RULES)).toEqual({ kind: 'optimal' });
  const [objective, ...basic] = tableau.rows;
  expect(describeRow(tableau, objective)).toBe('-17 | x2 1, x5 4, x8 4');
  expect(basic.map((row) => `${paperName(row.variable)} = ${describeRow(tableau, row)}`)).toEqual([
    'x1 = 1 | x2 1, x5 0, x8 0',
    'x3 = 0 | x2 -1, x5 2, x8 -1',
    'x4 = 1 | x2 1, x5 -1, x8 1',
    'x6 = 0 | x2 0, x5 1, x8 -1',
    'x7 = 1 | x2 0, x5 0, x8 1',
  ]);
});

/** Column j in full, from the objective down, with the unit row that is not stored. */
function fullColumn({ rows, nonbasic }, j) {
  const column = new Map(rows.map(({ variable, entries }) => [variable, BigInt(entries[j])]));
  if (j > 0 && nonbasic[j] !== CUT_SLACK) column.set(nonbasic[j], -1n);
  return column;
}

/** Recomputes, in BigInt, that a column satisfies the model's equations and is dual feasible. */
function faultIn(form, tableau, j) {
  const column = fullColumn(tableau, j);
  const at = (variable) => column.get(variable) ?? 0n;
  const balances = Array.from({ length: form.rowCount }, (_, row) => -at(row));
  let objective = balances.reduce((sum, balance) => sum + balance * BigInt(tableau.penalty ?? 0), 0n);
  for (const [index, { cost, rows }] of form.columns.entries()) {
    objective -= cost * at(form.rowCount + index);
    for (const row of rows) balances[row] += at(form.rowCount + index);
  }
  if (objective !== at(OBJECTIVE)) return 'objective';
  if (balances.some((balance) => balance !== (j === 0 ? 1n : 0n))) return 'row';
  const leading = Math.min(...[...column.keys()].filter((variable) => at(variable) !== 0n));
  return j === 0 || at(leading) > 0n ? null : 'sign';
}

test.each([true, false])('every pivot is exact and dual feasible, Procedure d %s', (procedureD) => {
  const met = { cuts: 0, movesToBigInt: 0 };
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    const largest = [3, 50, 2 ** 45, 2 ** 46, 2 ** 47, 2 ** 53][seed % 6];
    const matrix = randomMatrix(random, { maxRows: 10, maxColumns: 30, cost: () => random.int(1, largest) });
    const form = standardForm(wholeModel(matrix, seed % 5 === 0));
    const tableau = startingTableau(form);
    const startedTyped = tableau.rows.every(isTyped);
    const sourceRow = seed % 7 < 2 ? mostlyDeepestRow() : PAPER_RULES.sourceRow;
    for (let pivots = 0; pivots < 60; pivots++) {
      const made = step(tableau, { sourceRow, procedureD });
      if (made.kind !== 'pivot') break;
      if (made.cut !== null) met.cuts++;
      const faults = tableau.nonbasic.map((_, j) => faultIn(form, tableau, j)).filter(Boolean);
      expect(faults, `seed ${seed}`).toEqual([]);
    }
    if (startedTyped && !tableau.rows.every(isTyped)) met.movesToBigInt++;
  }
  expect(met.cuts).toBeGreaterThan(50);
  expect(met.movesToBigInt).toBeGreaterThan(10);
});
