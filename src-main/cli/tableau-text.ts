// A trace and a comparison as plain text.
import {
  type Comparison,
  comparisonRows,
  comparisonVerdict,
  TRANSFORMATION_NAMES,
} from '../../src-shared/tableau/comparison.ts';
import { rowsWithCut, type Trace, type TraceStep } from '../../src-shared/tableau/trace.ts';

/** The first column is set to the left, and the others to the right. */
function aligned(rows: readonly (readonly string[])[], gap: string): string[] {
  const widths = rows[0].map((_, at) => rows.reduce((widest, row) => Math.max(widest, row[at].length), 0));
  return rows.map((row) =>
    row.map((cell, at) => (at === 0 ? cell.padEnd(widths[at]) : cell.padStart(widths[at]))).join(gap),
  );
}

function stepText(step: TraceStep, index: number): string {
  const { columns, pivot, sentence } = step;
  const pivotAt = pivot === null ? -1 : columns.indexOf(pivot.entering) + 1;
  const rows = rowsWithCut(step);
  const [heading, ...lines] = aligned(
    [
      ['', 'value ', ...columns.map((name) => `-${name} `)],
      ...rows.map(({ name, entries }) => [
        name,
        ...entries.map((entry, at) =>
          name === pivot?.leaving && at === pivotAt ? `[${entry}]` : `${entry} `,
        ),
      ]),
    ],
    ' ',
  );
  const marked = lines.map((line, at) => {
    if (rows[at].name === pivot?.source) return `${line}  < source`;
    return rows[at].name === pivot?.leaving ? `${line}  < cut` : line.trimEnd();
  });
  return [`Tableau ${index + 1}`, heading.trimEnd(), ...marked, sentence].join('\n');
}

export function traceText({ transformation, preface, meanings, steps }: Trace): string {
  return [
    `${TRANSFORMATION_NAMES[transformation]}'s transformation, textbook form. ${preface}`,
    Object.entries(meanings)
      .map(([name, meaning]) => `${name}: ${meaning}`)
      .join('\n'),
    ...steps.map(stepText),
  ].join('\n\n');
}

export function comparisonText(comparison: Comparison): string {
  const names = comparison.attempts.map(({ transformation }) => TRANSFORMATION_NAMES[transformation]);
  const rows = comparisonRows(comparison).map(({ label, cells, change }) => [label, ...cells, change]);
  const lines = aligned([[`The ${comparison.form} form`, ...names, 'With Procedure d'], ...rows], '   ');
  return [...lines.map((line) => line.trimEnd()), '', comparisonVerdict(comparison)].join('\n');
}
