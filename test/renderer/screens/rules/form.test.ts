import { describe, expect, test } from 'vitest';
import {
  innerFields,
  searchForm,
  valueAt,
  withAddedRow,
  withValueAt,
} from '../../../../src-renderer/screens/rules/form.ts';
import { renamed, ruleDifferences } from '../../../../src-renderer/screens/rules/origin.ts';
import { sectionsFor } from '../../../../src-renderer/screens/rules/sections.ts';
import {
  withLimit,
  withNewRow,
  withoutRow,
  withStart,
} from '../../../../src-renderer/screens/rules/start-table.ts';
import { PRESETS } from '../../../../src-shared/rules/presets.ts';
import { ruleBookSchema } from '../../../../src-shared/rules/rule-schema.ts';

const NAMES = { stations: ['BGO', 'OSL'], fleets: ['320', '321'] };

function fieldsOf(rules) {
  const withInner = (field) => [field, ...innerFields(field, rules).flatMap(withInner)];
  return sectionsFor(rules, NAMES).flatMap(({ fields }) => fields.flatMap(withInner));
}

function leavesOf(part, path) {
  if (typeof part !== 'object' || part === null) return [path];
  const leaves = Object.entries(part).flatMap(([key, inner]) =>
    leavesOf(inner, path ? `${path}.${key}` : key),
  );
  return leaves.length > 0 ? leaves : [path];
}

/** The book with a row added to every list, as the Add buttons would. */
function withRows(rules) {
  const lists = fieldsOf(rules).filter(({ kind }) => kind === 'list');
  return lists.reduce(
    (book, list) => withValueAt(book, list.path, withAddedRow(list, valueAt(book, list.path))),
    rules,
  );
}

describe.each(Object.entries(PRESETS))('the form for %s', (_, preset) => {
  const rules = withRows(preset);
  const controls = fieldsOf(rules).flatMap((field) =>
    field.kind === 'list'
      ? valueAt(rules, field.path).flatMap((__, row) =>
          field.columns.map((column) => ({
            ...column,
            path: [field.path, row, column.path].join('.').replace(/\.$/, ''),
          })),
        )
      : [field],
  );

  test('has a control for every value in the book', () => {
    const reaches = (leaf, { kind, path }) =>
      kind === 'variant' ? leaf === path || leaf === `${path}.kind` : `${leaf}.`.startsWith(`${path}.`);
    const missing = leavesOf(rules, '').filter((leaf) => !controls.some((control) => reaches(leaf, control)));
    expect(missing).toEqual(['name']);
  });

  test('reads back each value that it shows', () => {
    for (const { unit, path } of controls.filter(({ kind }) => kind === 'value'))
      expect(unit.parse(unit.format(valueAt(rules, path))), path).toEqual(valueAt(rules, path));
  });

  test('adds rows and switches parts only to what the schema takes', () => {
    expect(ruleBookSchema.safeParse(rules).error).toBeUndefined();
    for (const { path, variants } of controls.filter(({ kind }) => kind === 'variant'))
      for (const { initial } of variants)
        expect(ruleBookSchema.safeParse(withValueAt(preset, path, initial)).error, path).toBeUndefined();
  });
});

test('a changed preset says so in its name, until it is changed back', () => {
  const changed = renamed(withValueAt(PRESETS.easa, 'rest.minimum', 615));
  expect(changed.name).toBe('easa, changed');
  expect(ruleDifferences(PRESETS.easa, changed)).toEqual([
    { label: 'Rest › Shortest rest', before: '10:00', after: '10:15' },
  ]);
  expect(renamed(withValueAt(changed, 'rest.minimum', 600))).toEqual(PRESETS.easa);
  expect(renamed({ ...changed, name: 'Winter' }).name).toBe('Winter');
});

test('of a table, only the rows that differ are listed', () => {
  const flying = (limit) =>
    withValueAt(PRESETS.default, 'duty.maxFlying', [
      { from: 0, limits: [480] },
      { from: 300, limits: [limit] },
    ]);
  expect(ruleDifferences(flying(540), flying(510))).toEqual([
    { label: 'Duty › Most flying in a duty', before: 'from 05:00: 9:00', after: 'from 05:00: 8:30' },
  ]);
});

test('a search finds a field inside a part that is switched off', () => {
  const found = searchForm(sectionsFor(PRESETS.default), 'Local nights');
  expect(found.map(({ title, fields }) => [title, fields.map(({ path }) => path)])).toEqual([
    ['Rest', ['rest.recovery']],
  ]);
});

test('a table of limits stays in order and starts at midnight', () => {
  const table = [
    { from: 0, limits: [540] },
    { from: 300, limits: [720, 690, 660] },
  ];
  expect(withLimit(table, 0, 1, 500)[0].limits).toEqual([540, 500, 540]);
  const three = withNewRow(table);
  expect(three[2]).toEqual({ from: 840, limits: [720, 690, 660] });
  expect(withStart(three, 2, 60).map(({ from }) => from)).toEqual([0, 60, 300]);
  expect(() => withStart(three, 2, 300)).toThrow('Another row starts at 05:00.');
  expect(withoutRow(table, 0)).toEqual([{ from: 0, limits: [720, 690, 660] }]);
});
