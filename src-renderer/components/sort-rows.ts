const collator = new Intl.Collator('en', { numeric: true });

/** A stable sort, with numbers before text. Collating is slow, so each distinct text is ranked only once. */
export function sortRows<Row>(
  rows: readonly Row[],
  keyOf: (row: Row) => string | number,
  sign: 1 | -1,
): Row[] {
  const keys = rows.map(keyOf);
  const distinct = [...new Set(keys)];
  const inOrder = [
    ...distinct.filter((key) => typeof key === 'number').sort((one, other) => one - other),
    ...distinct.filter((key) => typeof key === 'string').sort(collator.compare),
  ];
  const rankOf = new Map(inOrder.map((key, rank) => [key, rank]));
  const ranks = keys.map((key) => sign * (rankOf.get(key) ?? 0));
  return [...rows.keys()].sort((one, other) => ranks[one] - ranks[other]).map((at) => rows[at]);
}
