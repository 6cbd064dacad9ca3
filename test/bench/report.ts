// What a suite is given, and how it reports: Markdown tables on standard output, a row at a time.
export interface BenchOptions {
  /** Whether an instance with this name was asked for. */
  wants(name: string): boolean;
  /** Seconds, in place of the suite's own limits. */
  readonly timeLimit: number | undefined;
}

type Cell = string | number | null;

/** Prints a table's heading, and returns the function that prints a row. */
export function startTable(title: string, headings: readonly string[]): (cells: readonly Cell[]) => void {
  const printRow = (cells: readonly Cell[]): void =>
    console.log(`| ${cells.map((cell) => cell ?? '–').join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  printRow(headings);
  printRow(headings.map(() => '---'));
  return printRow;
}

export const fixed = (value: number | null, digits = 0): string | null =>
  value?.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }) ?? null;

/** For a wrong result, which fails the whole benchmark. A missed target is only reported. */
export function fail(message: string): void {
  console.error(`WRONG: ${message}`);
  process.exitCode = 1;
}
