/** The method as the paper gives it: one tableau of every column, and the topmost source row. */
import { PAPER_RULES } from './search.ts';
import { hasEmptyRow, standardForm } from './standard-form.ts';
import { chosenColumns, tableauBound, tableauBytes } from './tableau.ts';
import type { WholeModel } from './whole-model.ts';
import { countedStep, countedTableau, type Effort, type Ending } from './work.ts';

export function solveTextbook(model: WholeModel, effort: Effort): Ending {
  const form = standardForm(model);
  if (hasEmptyRow(form)) return { cause: 'proved', columns: null, bound: form.offset };
  const tableau = countedTableau(form, effort.work);
  const rules = { ...PAPER_RULES, procedureD: effort.procedureD };
  for (;;) {
    const bound = tableauBound(form, tableau);
    effort.progress('Pivoting', bound);
    if (tableauBytes(tableau) > effort.memoryLimit) return { cause: 'memory', columns: null, bound };
    if (effort.shouldStop()) return { cause: 'stopped', columns: null, bound };
    const { kind } = countedStep(tableau, rules, effort.work);
    if (kind === 'infeasible') return { cause: 'proved', columns: null, bound };
    if (kind === 'optimal') {
      const columns = chosenColumns(form, tableau);
      effort.improved(columns);
      return { cause: 'proved', columns, bound };
    }
  }
}
