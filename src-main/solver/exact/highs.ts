import { readFile } from 'node:fs/promises';
import createHighs, { type Highs, type SparseMatrix } from 'highs';
import type { Columns } from './program.ts';

let loading: Promise<Highs> | undefined;

/** One instance for each thread. The build puts highs.wasm beside the bundle. */
export function loadHighs(): Promise<Highs> {
  const file = import.meta.url.endsWith('.ts')
    ? '../../../node_modules/highs/build/highs.wasm'
    : './highs.wasm';
  loading ??= readFile(new URL(file, import.meta.url)).then((wasmBinary) => createHighs({ wasmBinary }));
  return loading;
}

export function sparseMatrix({ costs, starts, rows, values }: Columns, rowCount: number): SparseMatrix {
  return { format: 'csc', numRows: rowCount, numCols: costs.length, starts, indices: rows, values };
}
