// Small random models and the brute force that every solver is compared with.

/** A seeded generator: `random()` is in [0, 1), and `random.int(low, high)` includes both ends. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 0;
  const random = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  return Object.assign(random, { int: (low, high) => low + Math.floor(random() * (high - low + 1)) });
}

/** `columns` is a list of [cost, rows]. */
export function matrixOf(rowCount, columns) {
  const starts = [0];
  for (const [, rows] of columns) starts.push(starts.at(-1) + rows.length);
  return {
    rowCount,
    costs: Float64Array.from(columns, ([cost]) => cost),
    starts: Int32Array.from(starts),
    rows: Int32Array.from(columns.flatMap(([, rows]) => rows)),
  };
}

export const problemOf = (matrix, more = {}) => ({
  matrix,
  cover: false,
  sideRows: [],
  warmStart: null,
  ...more,
});

export function randomMatrix(random, { maxRows = 7, maxColumns = 13, cost = () => random.int(1, 20) } = {}) {
  const rowCount = random.int(2, maxRows);
  const columns = Array.from({ length: random.int(2, maxColumns) }, () => {
    const rows = Array.from({ length: random.int(1, 4) }, () => random.int(0, rowCount - 1));
    return [cost(), [...new Set(rows)]];
  });
  return matrixOf(rowCount, columns);
}

export const costOf = ({ matrix }, columns) => columns.reduce((sum, column) => sum + matrix.costs[column], 0);

export function timesHeld({ matrix }, columns) {
  const held = Array.from({ length: matrix.rowCount }, () => 0);
  for (const column of columns) {
    for (let at = matrix.starts[column]; at < matrix.starts[column + 1]; at++) held[matrix.rows[at]]++;
  }
  return held;
}

function meetsSideRows({ sideRows }, columns) {
  return sideRows.every((side) => {
    const sum = side.values.reduce(
      (total, value, at) => total + (columns.includes(side.columns[at]) ? value : 0),
      0,
    );
    return sum >= side.lower - 1e-9 && sum <= side.upper + 1e-9;
  });
}

export const isSolution = (problem, columns) =>
  new Set(columns).size === columns.length &&
  timesHeld(problem, columns).every((times) => (problem.cover ? times >= 1 : times === 1)) &&
  meetsSideRows(problem, columns);

export function* subsets(count) {
  const all = Array.from({ length: count }, (_, column) => column);
  for (let mask = 0; mask < 2 ** count; mask++) yield all.filter((column) => (mask >> column) & 1);
}

/** The optimum and how many solutions reach it; a null cost where there is no solution. */
export function bruteForce(problem) {
  let best = { cost: null, ties: 0 };
  for (const columns of subsets(problem.matrix.costs.length)) {
    if (!isSolution(problem, columns)) continue;
    const cost = costOf(problem, columns);
    if (best.cost === null || cost < best.cost - 1e-9) best = { cost, ties: 1 };
    else if (cost <= best.cost + 1e-9) best.ties++;
  }
  return best;
}

/** A control that never stops and records what it is told. */
export function recordingControl(more = {}) {
  const bounds = [];
  const solutions = [];
  return {
    bounds,
    solutions,
    threads: 1,
    shouldStop: () => false,
    secondsLeft: () => Infinity,
    progress: (_phase, bound) => bound !== null && bounds.push(bound),
    improved: (columns) => solutions.push([...columns]),
    ...more,
  };
}

/** Pairings as CSV for a model whose first plan is easy to find, and whose proof is out of reach. */
export function hardCoverCsv() {
  const random = seeded(7);
  const lines = Array.from({ length: 3000 }, (_, column) => {
    const rows = new Set([column % 300, ...Array.from({ length: 11 }, () => random.int(0, 299))]);
    return `P${column},${random.int(100, 102)},${[...rows].map((row) => `F${row}`).join(' ')}`;
  });
  return ['pairing,cost,flights', ...lines].join('\n');
}
